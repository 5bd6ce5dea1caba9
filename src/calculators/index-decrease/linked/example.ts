import { monthPeriod } from '../../../core/calendar.js';
import { span } from '../../../core/periods.js';
import { Refusal, attempt } from '../../../core/refusal.js';
import type { Series } from '../../../data/series/series.js';
import { levelsOf } from '../../../engine/series-input.js';
import { EXAMPLE_FROM } from './inputs.js';

/** The usual example if the series has its base and a review; else the earliest start that the series allows. */
export function exampleFrom(series: Series, lag: unknown): string | undefined {
  const levels = attempt(() => levelsOf(series));
  if (levels instanceof Refusal || !levels.dated) return undefined;
  // A lag that cannot be read is refused in its own field.
  const months = /^\s*\d{1,4}\s*$/.test(String(lag)) ? Number(lag) : 0;
  const first = Math.floor(span(levels.first)[0]);
  const base = span(EXAMPLE_FROM)[0] - months;
  return base >= first && base + 12 < span(levels.last)[1] ? EXAMPLE_FROM : monthPeriod(first + months);
}
