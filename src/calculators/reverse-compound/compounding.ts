import { type Dec, ONE } from '../../core/decimal.js';
import type { compoundingSpec } from './outline.js';

type Compounding = (typeof compoundingSpec.choices)[number];

const TIMES_A_YEAR = { annual: 1, semiannual: 2, quarterly: 4, monthly: 12, daily: 365, continuous: Infinity };

/** What a year does to a value, at a stated rate of growth in percent. */
export function yearlyFactor(rate: Dec, compounding: Compounding): Dec {
  const times = TIMES_A_YEAR[compounding];
  return times === Infinity ? rate.div(100).exp() : ONE.plus(rate.div(100 * times)).pow(times);
}

/** The inverse of {@link yearlyFactor}. */
export function statedRate(factor: Dec, compounding: Compounding): Dec {
  const times = TIMES_A_YEAR[compounding];
  return (times === Infinity ? factor.ln() : factor.pow(ONE.div(times)).minus(1).times(times)).times(100);
}

/** The formula of the multiple over `years`, or over one year. The arguments are placeholders. */
export function multipleFormula(compounding: Compounding, sign: '+' | '−', rate: string, years?: string): string {
  const times = TIMES_A_YEAR[compounding];
  const overYears = years ? ` × ${years}` : '';
  if (times === Infinity) return `e^(${sign === '−' ? sign : ''}${rate}${overYears})`;
  if (times === 1) return `(1 ${sign} ${rate})${years ? `^${years}` : ''}`;
  return `(1 ${sign} ${rate} ÷ ${times})^${years ? `(${times}${overYears})` : times}`;
}

/** The formula of the stated rate that gives `ratio` over `{years}`. */
export function rateFormula(compounding: Compounding, sign: '+' | '−', ratio: string): string {
  const times = TIMES_A_YEAR[compounding];
  if (times === Infinity) return `${sign === '−' ? sign : ''}ln(${ratio}) ÷ {years:number}`;
  const root = `(${ratio})^(1 ÷ ${times === 1 ? '' : `${times} ÷ `}{years:number})`;
  const rate = sign === '−' ? `1 − ${root}` : `${root} − 1`;
  return times === 1 ? rate : `${times} × (${rate})`;
}
