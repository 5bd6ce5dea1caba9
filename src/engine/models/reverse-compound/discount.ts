import type { Dec } from '../../decimal.js';
import { amountSpec, growthRateSpec, yearsSpec } from '../../limits.js';
import type { Context, Mode, Outcome } from '../../model.js';
import { Growth, Path } from '../../path.js';
import { solveFactor, solveSpan, solveFor } from '../../solve.js';
import {
  type Compounding,
  compoundingSpec,
  multipleFormula,
  rateFormula,
  statedRate,
  yearlyFactor,
} from './compounding.js';

interface DiscountInputs {
  target: Dec;
  rate: Dec;
  years: Dec;
  compounding: Compounding;
  solve?: 'rate' | 'years';
  presentValue: Dec;
}

const inputs = {
  target: { ...amountSpec, example: '400000' },
  rate: { ...growthRateSpec, example: '5' },
  years: { ...yearsSpec, example: '5' },
  compounding: compoundingSpec,
};

function solved({ solve, target, rate, years, compounding, presentValue }: DiscountInputs): [Dec, formula: string] {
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

function compute(asked: DiscountInputs, context: Context): Outcome {
  const { given, steps, figures } = solveFor(asked, inputs, 'presentValue', solved, context);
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
export const discount: Mode = {
  inputs,
  solves: ['rate', 'years'],
  targets: { presentValue: { ...amountSpec, example: '300000' } },
  figures: { presentValue: 'money', interestEarned: 'money' },
  compute,
};
