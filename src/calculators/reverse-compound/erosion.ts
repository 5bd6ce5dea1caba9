import { type Dec, ONE, figure, percent } from '../../core/decimal.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { direction, productOf } from '../../engine/rates.js';
import { halfLife, solveFactor, solveSpan, solveStart, solveFor } from '../../engine/solve.js';
import { multipleFormula, rateFormula, statedRate, yearlyFactor } from './compounding.js';
import { erosionSpec as spec } from './outline.js';
import { erosionWords } from './words/en-erosion.js';

function solved({
  solve,
  principal,
  rate,
  years,
  compounding,
  finalValue,
}: Given<typeof spec>): [Dec, formula: string] {
  const ratio = '{finalValue:amount} ÷ {principal:amount}';
  if (solve === 'rate') {
    const factor = solveFactor(['principal', principal], finalValue, ['years', years]);
    return [statedRate(factor, compounding).negated(), rateFormula(compounding, '−', ratio)];
  }
  const factor = yearlyFactor(rate.negated(), compounding);
  if (solve === 'years') {
    const span = solveSpan(['principal', principal], ['finalValue', finalValue], factor);
    return [span, `ln(${ratio}) ÷ ln(${multipleFormula(compounding, '−', '{rate:rate}')})`];
  }
  const multiple = multipleFormula(compounding, '−', '{rate:rate}', '{years:number}');
  return [solveStart(finalValue, factor.pow(years)), `{finalValue:amount} ÷ ${multiple}`];
}

function compute(asked: Given<typeof spec>, context: Context): Computed<typeof spec> {
  const { given, steps, figures: found } = solveFor(asked, spec.inputs, 'finalValue', solved, context);
  const { solve, compounding, rates } = given;
  const { money } = context;

  const factor = (rate: Dec): Dec => yearlyFactor(rate.negated(), compounding);
  const growth = new Growth(rates?.map(factor) ?? factor(given.rate), given.years);
  const path = new Path(given.principal, growth, money);
  const { average } = growth;
  const half = halfLife(average);
  const [multiple, values] = rates
    ? productOf(rates, (rate) => multipleFormula(compounding, '−', rate))
    : [multipleFormula(compounding, '−', '{rate:rate}', '{years:number}')];
  if (!solve) steps.push(['finalValue', `{principal:amount} × ${multiple}`, values]);
  steps.push(['totalLoss', '{principal:amount} − {finalValue:money}']);
  const effectiveAnnualRate = percent(ONE.minus(average));

  return {
    figures: {
      ...found,
      finalValue: path.final,
      totalLoss: money.write(path.rise.negated()),
      totalLossPercent: percent(ONE.minus(growth.total)),
      effectiveAnnualRate,
      halfLife: half,
    },
    answer: [
      [
        direction(growth.total),
        {
          years: figure(growth.span),
          amount: money.write(path.rise.abs()),
          share: percent(ONE.minus(growth.total).abs()),
        },
      ],
    ],
    steps,
    notes: half === undefined ? [['noHalfLife']] : [],
    table: path.table('year', 'money'),
    plot: () => ({ axis: 'year', x: growth.positions(), format: 'money', lines: [path.line('value')] }),
  };
}

/** P(1 − r/m)^(mt): an amount that loses a share of what is left. */
export const erosion = defineMode(spec, compute, erosionWords);
