import { itemAt } from '../../../src/core/item-at.js';
import type { Plot } from '../../../src/engine/model.js';

const FILLED_SHARE = 0.7;
/** However few the bars, none is wider than one of this many would be. */
const FEWEST_SLOTS = 6;

export const hasBars = ({ lines }: Plot): boolean => lines.some(({ bars }) => bars);

/** The usual distance between points. A first or last part period must not make every bar thin. */
function pitch({ x }: Plot): number {
  const gaps = x.slice(1).map((value, index) => value - itemAt(x, index));
  return gaps.sort((a, b) => a - b)[gaps.length >> 1] ?? 1;
}

/** The x range in which the bars at both edges are whole. A schedule's opening point has none. */
export function rangeWithBars(plot: Plot): [number, number] {
  const { x, lines } = plot;
  const half = pitch(plot) / 2;
  const firstBar = lines.every(({ bars }) => bars) || lines.some(({ bars, y }) => bars && y[0]) ? 0 : 1;
  const first = x[0] ?? 0;
  return [Math.min(first, (x[firstBar] ?? first) - half), (x.at(-1) ?? 0) + half];
}

/** The left edges and the width of one line's bars, in units of x. Bars that are not stacked stand side by side. */
export function barPlaces(plot: Plot, line: number): { lefts: number[]; width: number } {
  const [low, high] = rangeWithBars(plot);
  const whole = FILLED_SHARE * Math.min(pitch(plot), (high - low) / FEWEST_SLOTS);
  const beside = plot.stacked ? [line] : plot.lines.flatMap(({ bars }, index) => (bars ? index : []));
  const width = whole / beside.length;
  return { lefts: plot.x.map((x) => x - whole / 2 + width * beside.indexOf(line)), width };
}

/** Ticks that stand under bars, at least `least` apart, so that each can bear its bar's own period. */
export function barTicks(plot: Plot, least: number): number[] {
  const { x, period } = plot;
  const needed = Math.max(1, Math.ceil(least / pitch(plot)));
  const monthly = plot.calendar && pitch(plot) === 1;
  const stride = monthly ? ([1, 2, 3, 6].find((months) => months >= needed) ?? Math.ceil(needed / 12) * 12) : needed;
  // An opening point may be a day among years.
  const dated = x.length > 1 && /^\d+(?:[-.]|$)/.test(period?.(0) ?? '');
  const first = dated && period?.(0).length !== period?.(1).length ? 1 : 0;
  return x.filter((_, index) => index >= first && (index - first) % stride === 0);
}
