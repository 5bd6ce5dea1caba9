import { monthPeriod } from '../../core/calendar.js';
import type { Point, Series } from './series.js';
import { FIRST_YEAR, STEPS_IN_TENTHS, STEPS_IN_THOUSANDTHS } from './us-cpi.generated.js';

let unpacked: Series | undefined;

/** The US consumer price index for all urban consumers, not seasonally adjusted. */
export function usCpi(): Series {
  let thousandths = 0;
  return (unpacked ??= {
    name: 'US CPI-U',
    source: 'Bureau of Labor Statistics',
    currency: 'USD',
    frequency: 'monthly',
    points: [...STEPS_IN_TENTHS.map((step) => step * 100), ...STEPS_IN_THOUSANDTHS].map((step, month): Point => [
      monthPeriod(FIRST_YEAR * 12 + month),
      String((thousandths += step) / 1000),
    ]),
    // The Bureau never published this month; the figure is the midpoint of its neighbours.
    estimates: ['2025-10'],
    // The Bureau's own average of that year's eleven published months.
    annual: [['2025', '321.943']],
  });
}
