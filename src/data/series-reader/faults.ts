// Figures that belong to no period or no column. They must not vanish as titles and footnotes do.
import { fold } from '../../core/text.js';
import { monthOf } from '../tables/months.js';
import { isNumber, roughValue } from '../tables/numbers.js';
import { readPeriod } from '../tables/periods.js';
import { SeriesError } from '../tables/series-error.js';
import { type Table, range } from '../tables/table.js';
import type { Body } from './columns.js';
import { HEADINGS } from './headings.js';
import type { Timeline } from './timeline.js';

/** Whether a row above the first period describes the series, as weights do, and is not a mistyped period. */
function describesSeries(table: Table, row: number, first: number, label: string, values: number[]): boolean {
  const words = fold(label).match(/\p{L}+/gu) ?? [];
  if (HEADINGS.weight.test(fold(label))) return true;
  if (words.some(monthOf) || (label && words.join('').length < 2)) return false;
  if (words.join('').length > 3 && !/(?<!\d)(\d\d|\d{4})(?!\d)/.test(label)) return true;
  return values.some((column) => {
    const ratio = roughValue(table.cell(row, column)) / roughValue(table.cell(first, column));
    return ratio > 3 || (ratio > 0 && ratio < 1 / 3);
  });
}

/** Whether a row holds the mean of the rows above it, whatever it is called. */
function holdsMean(table: Table, row: number, body: Body, values: number[]): boolean {
  return values.every((column) => {
    const text = table.cell(row, column);
    const levels = body.map(([at]) => table.cell(at, column)).filter(isNumber);
    const mean = levels.reduce((sum, level) => sum + roughValue(level), 0) / levels.length;
    const decimals = /[.,](\d+)$/.exec(text)?.[1]?.length ?? 0;
    return !isNumber(text) || (levels.length > 1 && Math.abs(roughValue(text) - mean) <= 0.51 / 10 ** decimals);
  });
}

export function findUndatedRow(
  table: Table,
  timeline: Timeline,
  body: Body,
  values: number[],
): SeriesError | undefined {
  const [first, last] = [body[0]?.[0] ?? 0, body.at(-1)?.[0] ?? 0];
  const timeColumns = [...timeline.columns];
  for (const row of range(table.height)) {
    if (timeline.periods[row]) continue;
    const figures = values.map((column) => table.cell(row, column)).filter(isNumber);
    if (!figures.length) continue;
    const written = timeColumns.filter((column) => table.cell(row, column));
    const texts = written.map((column) => table.cell(row, column));
    if (texts.some((text) => HEADINGS.summary.test(fold(text)) || readPeriod(text)?.whole)) continue;
    // Above the table, numbers are usually codes and counts.
    const partlyDated = texts.some((text) => readPeriod(text) && !readPeriod(text)?.whole);
    const looksLikeData = texts.length
      ? texts.some((text) => /\d/.test(text))
      : figures.some((text) => /[.,]/.test(text));
    if (partlyDated || (row > first && row <= last + 1) || (row >= first - 1 && looksLikeData)) {
      const label = texts.join(' ');
      if (!partlyDated && row < first && describesSeries(table, row, first, label, values)) continue;
      if (!partlyDated && row > last && /^\D+$/.test(label) && holdsMean(table, row, body, values)) continue;
      const column = written.find((at) => !readPeriod(table.cell(row, at))) ?? timeColumns[0] ?? 0;
      return new SeriesError('bad-period', table.place(row, column));
    }
  }
  return undefined;
}

/** An unquoted 1,234.5 or 100,5 spills into a column that has no heading. */
export function findSpill(
  table: Table,
  body: Body,
  values: number[],
  heading: (column: number) => string,
): SeriesError | undefined {
  const last = table.width - 1;
  if (table.turned || table.delimiter !== ',' || !values.includes(last) || heading(last)) return undefined;
  if (!values.includes(last - 1) || !heading(last - 1)) return undefined;
  const [row = 0] = body.find(([at]) => table.cell(at, last)) ?? [];
  return new SeriesError('extra-cell', table.place(row, last));
}
