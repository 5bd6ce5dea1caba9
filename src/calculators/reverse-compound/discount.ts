import type { Dec } from '../../core/decimal.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { solveFactor, solveSpan, solveFor } from '../../engine/solve.js';
import { multipleFormula, rateFormula, statedRate, yearlyFactor } from './compounding.js';
import { discountSpec as spec } from './outline.js';
import { discountWords } from './words/en-discount.js';

function solved({ solve, target, rate, years, compounding, presentValue }: Given<typeof spec>): [Dec, formula: string] {
  const ratio = '{target:amount} ÷ {presentValue:amount}';
  const start = ['presentValue', presentValue] as const;
  if (solve === 'rate') {
    return [
      statedRate(solveFactor(start, target, ['years', years]), compounding),
      rateFormula(compounding, '+', ratio),
    ];
  }
  const span = solveSpan(start, ['target', target], yearlyFactor(rate, compounding));
  return [span, `ln(${ratio}) ÷ ln(${multipleFormula(compounding, '+', '{rate:rate}')})`];
}

function compute(asked: Given<typeof spec>, context: Context): Computed<typeof spec> {
  const { given, steps, figures } = solveFor(asked, spec.inputs, 'presentValue', solved, context);
  const { solve, compounding, target } = given;
  const { money } = context;
  if (!solve)
    steps.push([
      'presentValue',
      `{target:amount} ÷ ${multipleFormula(compounding, '+', '{rate:rate}', '{years:number}')}`,
    ]);
  const growth = new Growth(yearlyFactor(given.rate, compounding), given.years);
  const path = new Path(solve ? given.presentValue : target.div(growth.total), growth, money);

  return {
    figures: {
      ...figures,
      presentValue: path.text(0),
      interestEarned: money.write(path.rise),
    },
    answer: [['needed']],
    steps: [...steps, ['interestEarned', '{target:amount} − {presentValue:money}']],
    notes: [],
    table: path.table('year', 'money'),
    plot: () => ({ axis: 'year', x: growth.positions(), format: 'money', lines: [path.line('value')] }),
  };
}

/** A/(1 + r/m)^(mt): what to put aside today to reach a target. */
export const discount = defineMode(spec, compute, discountWords);
