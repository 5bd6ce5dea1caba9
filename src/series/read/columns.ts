import { HEADINGS } from './headings.js';
import { isMissing, isNumber } from './numbers.js';
import { type Period, periodText, readPeriod } from './periods.js';
import { type Table, fold, range } from './table.js';
import type { Timeline } from './timeline.js';

/** The rows of data, with the period of each. */
export type Body = readonly (readonly [row: number, period: Period])[];

const SAMPLE = 300;
const MOST_LABEL_COLUMNS = 60;
const TIME_UNITS = [HEADINGS.year, HEADINGS.month, HEADINGS.quarter, HEADINGS.day];

/** Sorts the columns that are not periods into figures and labels. */
export function sortColumns(
  table: Table,
  timeline: Timeline,
  body: Body,
  heading: (column: number) => string,
): { values: number[]; labels: number[] } {
  const timeColumn = Math.min(...timeline.columns);
  const values: number[] = [];
  const labels: number[] = [];
  for (const column of range(table.width)) {
    if (timeline.columns.has(column) || (table.turned && column < timeColumn)) continue;
    const cells: string[] = [];
    for (const [row] of body) {
      const text = table.cell(row, column);
      if (text && !isMissing(text) && cells.push(text) >= SAMPLE) break;
    }
    if (!cells.length) continue;
    const title = fold(heading(column));
    const numbers = cells.filter(isNumber).length;
    if (numbers * 2 >= cells.length || HEADINGS.value.test(title)) {
      const isCode = !table.turned && HEADINGS.code.test(title) && cells.every((text) => /^\d+$/.test(text));
      const isTime = TIME_UNITS.some((unit) => unit.test(title)) && cells.every((text) => /^\d+$/.test(text));
      if (!isTime) (isCode ? labels : values).push(column);
    } else if (!HEADINGS.flag.test(title) && !cells.slice(0, 5).every((text) => readPeriod(text)?.year)) {
      // Mostly mistyped figures are still figures, so that the fault is reported.
      (cells.every((text) => /^\d[^ ]*$/.test(text)) && numbers ? values : labels).push(column);
    }
  }
  const named = values.filter((column) => /^obs_?value|^value$|^valeur$/.test(fold(heading(column))));
  // Numbers beside a column named "value" are attributes only where rows also carry labels.
  if (named.length === 1 && labels.length && !table.turned) {
    return { values: named, labels: labels.slice(0, MOST_LABEL_COLUMNS) };
  }
  return {
    values,
    labels: table.turned
      ? labels.filter((c) => c < (values[0] ?? 0)).slice(0, MOST_LABEL_COLUMNS)
      : labels.slice(0, MOST_LABEL_COLUMNS),
  };
}

export interface RowGroup {
  labels: string[];
  body: Body;
}

function countDistinct(keys: string[], more: string[]): number {
  return new Set(keys.map((key, index) => `${key}\n${more[index]}`)).size;
}

/** Splits rows that hold several series, one under another, by the label columns that tell them apart. */
export function groupRows(table: Table, body: Body, labelColumns: number[], firstValue: number): RowGroup[] {
  if (!labelColumns.length) return [{ labels: [], body }];
  const columns = labelColumns.map((column) => {
    // To the left of the figures, a blank repeats the label above.
    let last = '';
    return body.map(([row]) => (last = table.cell(row, column) || (column < firstValue ? last : '')));
  });
  const periods = body.map(([, period]) => periodText(period) + (period.half ? 'H' : ''));
  let keys = body.map(() => '');
  let distinct = countDistinct(keys, periods);
  columns.forEach((cells, index) => {
    const kinds = new Set(cells).size;
    if (kinds < 2) return;
    const runs = cells.filter((text, at) => text !== cells[at - 1]).length;
    const inBlocks = (labelColumns[index] ?? 0) < firstValue && runs === kinds && kinds * 2 <= cells.length;
    if (!inBlocks && distinct === body.length) return;
    const finer = keys.map((key, at) => `${key}\n${cells[at]}`);
    const count = countDistinct(finer, periods);
    const isFlag = (labelColumns[index] ?? 0) > firstValue && cells.every((text) => text.length < 2);
    if (inBlocks || (count > distinct && !isFlag)) [keys, distinct] = [finer, count];
  });

  const groups = new Map<string, number[]>();
  keys.forEach((key, at) => groups.get(key)?.push(at) ?? groups.set(key, [at]));
  return Array.from(groups.values(), (members) => ({
    labels: columns.flatMap((cells, index) => {
      const text = cells[members[0] ?? 0] ?? '';
      const isFlag = (labelColumns[index] ?? 0) > firstValue && text.length < 2;
      return !isFlag && members.every((at) => cells[at] === text) ? [text] : [];
    }),
    body: members.map((at) => body[at] as Body[number]),
  }));
}
