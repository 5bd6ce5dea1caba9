import { Dec, ZERO } from '../../core/decimal.js';
import { monthsIn, span } from '../../core/periods.js';
import { refuse } from '../../core/refusal.js';
import type { Levels } from './levels.js';

/** The level of one period, and how it was arrived at. */
export interface Reading {
  period: string;
  level: Dec;
  /** The points that were averaged, when they are fewer than the period has room for. */
  partial?: number;
  estimated?: boolean;
}

/** In months. Daily data may start or stop this far inside a period, over a weekend or a holiday, and still cover it. */
const DAYS_OFF = 0.2;

/** A longer period than the series' own is its published figure if there is one, else the mean of its published points. */
export function findReading(levels: Levels, period: string): Reading | undefined {
  const { annual, estimates, entries, first, last } = levels;
  const published = annual.get(period);
  if (published) return { period, level: new Dec(published) };
  const [own, asked] = [monthsIn(first), monthsIn(period)];
  if (asked < own) return undefined;
  const [start, end] = span(period);
  const used = entries
    .slice(levels.countBefore(start), levels.countBefore(end))
    .filter((entry) => asked === own || !estimates.includes(entry.period));
  if (!used.length) return undefined;
  const short = own ? used.length * own < asked : end > span(last)[1] + DAYS_OFF || start < span(first)[0] - DAYS_OFF;
  return {
    period,
    level: used.reduce((sum, entry) => sum.plus(entry.level), ZERO).div(used.length),
    partial: short ? used.length : undefined,
    estimated: estimates.includes(period),
  };
}

/** The month, quarter or year that a shorter period falls in. */
function containing(period: string, months: number): string {
  if (months === 3) return `${period.slice(0, 4)}-Q${Math.ceil(Number(period.slice(5, 7)) / 3)}`;
  return period.slice(0, months === 1 ? 7 : 4);
}

/** Like {@link findReading}, but refuses with the reason, in the name of the input `field`. */
export function requireReading(levels: Levels, field: string, period: string): Reading {
  const { entries, first, last } = levels;
  const reading = findReading(levels, period);
  if (reading) return reading.level.isZero() ? refuse(field, 'zero-level') : reading;
  levels.checkCovers(field, period);
  if (monthsIn(period) < monthsIn(first))
    refuse(field, 'finer-than-series', { period, whole: containing(period, monthsIn(first)), last });
  const at = levels.countBefore(span(period)[0]);
  return refuse(field, 'gap', { period, before: entries[at - 1]?.period ?? first, after: entries[at]?.period ?? last });
}
