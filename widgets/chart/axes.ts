import { monthPeriod } from '../../src/engine/calendar.js';
import type { Plot } from '../../src/engine/model.js';
import { cached } from '../../src/locale/cache.js';
import type { Wording } from '../../src/locale/wording.js';

/** uPlot loses its ticks not far above this, so larger values leave a gap. */
export const LARGEST_DRAWN = 1e30;
const SMALLEST_SPAN = 1e-6;

const ROUND_STEPS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000];

/** Tick distances: whole periods, or on a calendar whole months and years. */
export function xSteps({ calendar }: Plot): number[] {
  return calendar ? [1, 2, 3, 6, ...ROUND_STEPS.map((years) => years * 12)] : ROUND_STEPS;
}

export function xLabel({ calendar }: Plot, x: number, step: number, wording: Wording): string {
  if (!calendar) return wording.write(String(x), 'number');
  return step >= 12 ? String(x / 12) : wording.write(monthPeriod(x), 'period');
}

/** A range always has width: uPlot's tick loop never ends on one that has none. */
export function xRange({ x }: Plot): [number, number] {
  const first = x[0] ?? 0;
  return [first, Math.max(x.at(-1) ?? 0, first + (x.length > 1 ? SMALLEST_SPAN : 1))];
}

/** From zero, so that a fall looks as large as it is. */
export function yRange(highest: number | null): [number, number] {
  return [0, highest && highest > SMALLEST_SPAN ? highest * 1.06 : 1];
}

const tickFormat = cached(
  (locale: string, currency: string | undefined, huge: boolean) =>
    new Intl.NumberFormat(locale, {
      ...(currency && { style: 'currency', currency }),
      notation: huge ? 'scientific' : 'compact',
      maximumSignificantDigits: 4,
    }),
);

export function yLabel({ format }: Plot, y: number, wording: Wording): string {
  const { locale, currency, levelsAreMoney } = wording.options;
  const isMoney = format === 'money' || (format === 'level' && levelsAreMoney);
  return tickFormat(locale, isMoney ? currency : undefined, y >= 1e16).format(y);
}
