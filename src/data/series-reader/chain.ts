import { itemAt } from '../../core/item-at.js';
import { fold } from '../../core/text.js';
import type { Remark } from '../series/doubted.js';
import type { Point, Series } from '../series/series.js';
import { SeriesError } from '../tables/series-error.js';
import type { Built } from './build.js';
import type { Candidate } from './candidate.js';
import { MOVING_BASE } from './rates.js';
import { remark } from './remark.js';
import { PERIODS_A_YEAR, follows, mean, median, ordinal, periodAt } from './steps.js';

const OVER_A_YEAR =
  /(12|twelve|douze|doce|zwolf)[ -]?(month|mois|mes|monat|man)|annual (rate|change|growth|inflation|%|percent)|year[ -](on|over)[ -]year|(previous|preceding|last) year|year (ago|earlier)|same (month|quarter|period)|vorjahr|jahresrate|anual|annuel|sur un an|tendenzial|homolog|jaarmutatie|(?<![a-z])(yoy|y\/y|anr|rch_a|gy|pc1)(?![a-z])|года|г\/г|同比|同月|同期/;
const OVER_A_PERIOD =
  /(month|quarter)[ -](on|over|to)[ -](month|quarter)|(monthly|quarterly|\b1-month) (rate|change|%|percent)|(previous|preceding) (month|quarter|period)|vormonat|vorquartal|(variacion|tasa|inflacion) mensual|variation mensuelle|(?<![a-z])(mom|m\/m|qoq|q\/q|rch_m|pch)(?![a-z])|предыдущему месяцу|环比|前月比/;

// Fixed point, so that the reader's script need not carry a decimal library for one product.
const PLACES = 40;
const KEPT_PLACES = 18;
const HUNDRED = scaled('100');
const [LEAST, MOST] = [scaled('0.000001'), HUNDRED * 10n ** 97n];

function scaled(decimal: string): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.slice(0, PLACES).padEnd(PLACES, '0'));
}

function written(level: bigint): string {
  const unit = 10n ** BigInt(PLACES - KEPT_PLACES);
  const digits = String((level + unit / 2n) / unit).padStart(KEPT_PLACES + 1, '0');
  return `${digits.slice(0, -KEPT_PLACES)}.${digits.slice(-KEPT_PLACES)}`.replace(/\.?0*$/, '');
}

export interface Chained {
  series: Series;
  /** How the figures were taken. */
  method: Remark;
  doubts: Remark[];
}

/** Refuses rates over twelve months, which overlap. Where the signs of them are weak, it only doubts. */
function checkSpan({ name, frequency }: Series, changes: number[], { labels, titles }: Candidate): Remark[] {
  if (frequency === 'annual' || frequency === 'none') return [];
  const refusal = new SeriesError('twelve-month', { name });
  // Its own heading comes before a title that it shares with other series.
  for (const heading of [labels, titles].map((texts) => fold(texts.join(' ')))) {
    if (OVER_A_PERIOD.test(heading)) return [];
    if (OVER_A_YEAR.test(heading)) throw refusal;
  }
  const size = mean(changes.map(Math.abs));
  const yearly = mean(changes) * PERIODS_A_YEAR[frequency];
  if (frequency === 'daily' || changes.length < 6 || yearly < (frequency === 'monthly' ? 12 : 8)) return [];
  // Neighbouring twelve-month rates share eleven months, so they are large and barely move.
  const step = mean(changes.slice(1).map((change, at) => Math.abs(change - itemAt(changes, at))));
  if (step > 0 && step < 0.12 * size) throw refusal;
  return [remark('note.doubt.span', { name })];
}

/** Turns changes from each period to the next into an index that is 100 before the first. */
export function chain({ series, placeOf }: Built, candidate: Candidate): Chained {
  const { name, frequency, points } = series;
  const values = points.map(([, value]) => Number(value));
  const nearHundred = values.every((value) => value > 50) && Math.abs(median(values) - 110) < 20;
  const offset = nearHundred || MOVING_BASE.test(fold(candidate.labels.join(' '))) ? 100 : 0;
  const doubts = checkSpan(
    series,
    values.map((value) => value - offset),
    candidate,
  );

  // Numbered points start at 1, so there the base pushes the others along.
  const shift = frequency === 'none' ? 1 : 0;
  const moved = (period: string, by: number): string => periodAt(ordinal(period, frequency) + by, frequency);
  const base = moved(itemAt(points, 0)[0], shift - 1);
  let level = HUNDRED;
  const levels = points.map(([period, value], at): Point => {
    const [previous] = points[at - 1] ?? [period];
    if (!follows(previous, period, frequency)) throw new SeriesError('rate-gap', { period: moved(previous, 1) });
    level = (level * (scaled(value) + (offset ? 0n : HUNDRED))) / HUNDRED;
    if (level < LEAST || level > MOST) throw new SeriesError('rate-range', placeOf(period));
    return [moved(period, shift), written(level)];
  });
  return {
    series: { name, frequency, points: [[base, '100'], ...levels] },
    method: remark(offset ? 'read.chainIndex' : 'read.chained', { base }),
    doubts,
  };
}
