import { fold } from '../../core/text.js';
import { roughValue } from '../tables/numbers.js';
import type { Table } from '../tables/table.js';
import type { Candidate } from './candidate.js';
import { isSwing, jumpsAbout, ratios, shareOf } from './steps.js';

const RATE_WORDS =
  /%|per ?cent|pour ?cent|prozent|procent|\bchanges?\b|growth|(annual|monthly|inflation|month) rate|rate of|varia[ctz]|[aä]nderung|andring|endring|mutatie|ontwikkeling|glissement|evolution|\btaux\b|\btasa\b|inflationsrate|teuerung|zmiana|muutos|\b(dec-dec|avg-avg)\b/;
// Units as SDMX and the large databases code them.
const RATE_CODES = /(^|[^A-Za-z])(ANR|AVR|RCH|PCH|PC1|PCA|PCT|ZG|GY|YOY|MOM|YoY|MoM)($|[^A-Za-z])|TOTLZG|CH000\d/;
// "Previous month = 100" is a rate of change plus 100.
export const MOVING_BASE = /(previous|preceding|vorjahr|vormonat|poprzedni|precedent|anterior).{0,30}= ?100/;
const SAMPLE = 500;
/** Rates in percent are mostly below this, and index levels mostly above. */
export const SMALL = 25;

const speaksOfRates = (text: string): boolean => RATE_CODES.test(text) || RATE_WORDS.test(fold(text));

function sample({ table, observations }: Candidate): string[] {
  const step = Math.ceil(observations.length / SAMPLE);
  return observations.filter((_, index) => index % step === 0).map(({ row, column }) => table.cell(row, column));
}

const valuesOf = (texts: string[]): number[] => texts.map(roughValue).filter((value) => !Number.isNaN(value));

/** Whether a series, taken alone, holds rates of change. Words can mislead, so the figures have a say. */
function holdsRates({ labels, titles }: Candidate, texts: string[], values: number[]): boolean {
  const share = (test: (value: number) => boolean): number => shareOf(values, test);
  const small = share((value) => Math.abs(value) < SMALL) > 0.5;
  if (texts.some((text) => text.includes('%')) || (small && share((value) => value < 0) > 0)) return true;

  const label = labels.join(' ');
  const hasBase = /= ?100/.test(label);
  if (MOVING_BASE.test(fold(label))) return true;
  // Levels given as a percentage of a base year stay near 100.
  if (label.includes('%') && !hasBase && share((value) => value > 2 * SMALL && value < 200) < 0.5) return true;
  if (speaksOfRates(label)) return small || !(hasBase || share((value) => value > 2 * SMALL) > 0.9);
  if (hasBase || !small) return false;
  const hinted = /infla[tcz]|инфляц/.test(fold(label)) || titles.some(speaksOfRates);
  return hinted && jumpsAbout(values);
}

/** `beside-rates` passes for levels, but is as small as the rates in its table. */
export type Verdict = 'levels' | 'rates' | 'beside-rates';

/** For a series that would pass for levels, in a table where others go negative. */
function amongRates({ labels }: Candidate, values: number[]): Verdict {
  if (/= ?100/.test(labels.join(' '))) return 'levels';
  if (shareOf(values, (value) => value < SMALL) > 0.5) return jumpsAbout(values) ? 'rates' : 'beside-rates';
  // The rates of a country with high inflation are as large as levels, but leap both ways.
  const swings = ratios(values).filter(isSwing);
  const bothWays = swings.some((ratio) => ratio > 1) && swings.some((ratio) => ratio < 1);
  return bothWays && swings.length * 10 > values.length ? 'rates' : 'levels';
}

/** What each series of a file holds, going by its headings, its figures and the others in its table. */
export function judge(candidates: readonly Candidate[]): Verdict[] {
  const tablesOfRates = new Set<Table>();
  const alone = candidates.map((candidate) => {
    const texts = sample(candidate);
    const values = valuesOf(texts);
    const rates = holdsRates(candidate, texts, values);
    // A column that is headed as a change says nothing about the columns that are not.
    const marked = speaksOfRates(candidate.labels.join(' ')) || texts.some((text) => text.includes('%'));
    if (rates && !marked && values.some((value) => value < 0)) tablesOfRates.add(candidate.table);
    return rates;
  });
  return candidates.map((candidate, at) => {
    if (alone[at]) return 'rates';
    return tablesOfRates.has(candidate.table) ? amongRates(candidate, valuesOf(sample(candidate))) : 'levels';
  });
}
