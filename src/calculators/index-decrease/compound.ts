import { type Dec, ONE, figure, percent } from '../../core/decimal.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { direction, grownBy, productOf, reducedBy } from '../../engine/rates.js';
import { solveFactor, solveSpan, solveStart, solveFor } from '../../engine/solve.js';
import { recovery } from './fall.js';
import { compoundSpec as spec } from './outline.js';
import { compoundWords } from './words/en-compound.js';

function factorFormula(indexRate: Dec, rate = '{rate:rate}'): string {
  return indexRate.isZero() ? `(1 − ${rate})` : `((1 + {indexRate:rate}) × (1 − ${rate}))`;
}

function solved({ solve, start, rate, periods, indexRate, finalValue }: Given<typeof spec>): [Dec, formula: string] {
  const ratio = '{finalValue:level} ÷ {start:level}';
  if (solve === 'rate') {
    const kept = solveFactor(['start', start], finalValue, ['periods', periods]).div(grownBy(indexRate));
    const index = indexRate.isZero() ? '' : ' ÷ (1 + {indexRate:rate})';
    return [ONE.minus(kept).times(100), `1 − (${ratio})^(1 ÷ {periods:number})${index}`];
  }
  const factor = grownBy(indexRate).times(reducedBy(rate));
  if (solve === 'periods') {
    const span = solveSpan(['start', start], ['finalValue', finalValue], factor);
    return [span, `ln(${ratio}) ÷ ln${factorFormula(indexRate)}`];
  }
  const formula = `{finalValue:level} ÷ ${factorFormula(indexRate)}^{periods:number}`;
  return [solveStart(finalValue, factor.pow(periods)), formula];
}

function compute(asked: Given<typeof spec>, context: Context): Computed<typeof spec> {
  const { given, steps, figures: found } = solveFor(asked, spec.inputs, 'finalValue', solved, context);
  const { solve, rates, indexRate } = given;
  const { level } = context;

  const factor = (rate: Dec): Dec => grownBy(indexRate).times(reducedBy(rate));
  const growth = new Growth(rates?.map(factor) ?? factor(given.rate), given.periods);
  const path = new Path(given.start, growth, level);
  const { recoveryPercent, answer, notes, idle } = recovery(growth.total);
  const [multiple, values] = rates
    ? productOf(rates, (rate) => factorFormula(indexRate, rate))
    : [`${factorFormula(indexRate)}^{periods:number}`];
  if (!solve) steps.push(['finalValue', `{start:level} × ${multiple}`, values]);
  steps.push(['decreasePercent', '1 − {finalValue:level} ÷ {start:level}']);
  const fallen = ONE.minus(growth.total);

  return {
    figures: {
      ...found,
      finalValue: path.final,
      decrease: level.write(path.rise.negated()),
      decreasePercent: percent(fallen),
      netRate: percent(growth.average.minus(1)),
      recoveryPercent,
    },
    answer: [[direction(growth.total), { periods: figure(growth.span), share: percent(fallen.abs()) }], ...answer],
    idle,
    steps,
    notes,
    table: path.table('period', 'level'),
    plot: () => ({ axis: 'period', x: growth.positions(), format: 'level', lines: [path.line('level')] }),
  };
}

/** V((1 + g)(1 − r))^n: repeated falls, with or without an index that lifts the value. */
export const compound = defineMode(spec, compute, compoundWords);
