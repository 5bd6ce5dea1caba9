import { type Dec, ZERO } from '../../core/decimal.js';
import { sequence } from '../../core/sequence.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { grownBy, reducedBy } from '../../engine/rates.js';
import { incomeSpec as spec } from './outline.js';
import { incomeWords } from './words/en-income.js';

function compute({ payment, rate, years, raise }: Given<typeof spec>, { money }: Context): Computed<typeof spec> {
  const count = years.toNumber();
  const kept = reducedBy(rate);
  const raised = grownBy(raise);
  const both = kept.times(raised);
  // The first payment has had a year of erosion but no raise.
  const byYear = (first: Dec, later: Dec): Dec[] => Array.from({ length: count }, (_, year) => (year ? later : first));
  const worth = new Path(payment, new Growth(byYear(kept, both)), money);
  const paid = new Path(payment, new Growth(byYear(grownBy(ZERO), raised)), money);
  const runningTotal = (first: Dec, factor: Dec): ((year: number) => string) => {
    const sums = sequence(ZERO, (sum) => first.plus(sum.times(factor)));
    return (year) => money.text(sums(year));
  };
  const totalReal = runningTotal(payment.times(kept), both);
  const raising = (years: string): string => (raise.isZero() ? '' : ` × (1 + {raise:rate})^(${years} − 1)`);
  const everyYear = ', t = 1…{years}';

  return {
    figures: {
      finalValue: worth.final,
      totalNominal: runningTotal(payment, raised)(count),
      totalReal: totalReal(count),
    },
    answer: [['last', { last: paid.final }], ['all']],
    steps: [
      ['finalValue', `{payment:amount}${raising('{years}')} × (1 − {rate:rate})^{years}`],
      [
        'totalNominal',
        raise.isZero() ? '{payment:amount} × {years}' : `Σ({payment:amount}${raising('t')}${everyYear})`,
      ],
      ['totalReal', `Σ({payment:amount}${raising('t')} × (1 − {rate:rate})^t${everyYear})`],
    ],
    notes: [],
    table: worth.table('year', 'money', { payment: (year) => paid.text(year), totalReal }),
    plot: () => ({
      axis: 'year',
      x: worth.growth.positions(),
      format: 'money',
      lines: [worth.line('worth'), paid.line('payment')],
    }),
  };
}

/** A payment at each year's end, each worth less than the one before. */
export const income = defineMode(spec, compute, incomeWords);
