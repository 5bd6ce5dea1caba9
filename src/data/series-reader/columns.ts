import { itemAt } from '../../core/item-at.js';
import { fold } from '../../core/text.js';
import { checkCount } from '../tables/limits.js';
import { isMissing, isNumber } from '../tables/numbers.js';
import { type Period } from '../tables/period.js';
import { periodText, readPeriod } from '../tables/periods.js';
import { type Table, range } from '../tables/table.js';
import { HEADINGS } from './headings.js';
import type { Timeline } from './timeline.js';

/** The rows of data, with the period of each. */
export type Body = readonly (readonly [row: number, period: Period])[];

const SAMPLE = 300;
const MOST_LABEL_COLUMNS = 60;
const TIME_UNITS = [HEADINGS.year, HEADINGS.month, HEADINGS.quarter, HEADINGS.day];

/** Row numbers either count from the top or have no heading. */
function numbersRows(cells: string[], unnamed: boolean): boolean {
  const start = Number(cells[0]);
  return (
    (unnamed && new Set(cells).size === cells.length) ||
    (start <= 1 && cells.every((text, at) => Number(text) === start + at))
  );
}

/** Of the columns of numbers, those that are codes: they recur, and tell apart rows that nothing else does. */
function findCodes(table: Table, body: Body, numeric: number[], labels: number[]): number[] {
  const keysIn = (column: number): Float64Array => keysOf(body.map(([row]) => table.cell(row, column)));
  const codes: number[] = [];
  let keys: Float64Array | undefined;
  for (const column of numeric) {
    if (!body.every(([row]) => /^\d+(\.\d+)*$/.test(table.cell(row, column)))) continue;
    keys ??= labels.reduce(
      (known, at) => refine(known, keysIn(at)),
      keysOf(body.map(([, period]) => periodText(period))),
    );
    const distinct = new Set(keys).size;
    if (distinct * 4 > body.length * 3) break;
    const cells = keysIn(column);
    if (new Set(cells).size * 2 > cells.length || countDistinct(keys, cells) === distinct) continue;
    codes.push(column);
    keys = refine(keys, cells);
  }
  return codes;
}

/** Sorts the columns that are not periods into figures and labels. */
export function sortColumns(
  table: Table,
  timeline: Timeline,
  body: Body,
  heading: (column: number) => string,
): { values: number[]; labels: number[] } {
  const timeColumn = Math.min(...timeline.columns);
  // SDMX puts its dimensions before the period, and their codes may be numbers.
  const isSdmx = /^TIME_PERIOD\b/.test(heading(timeColumn)) && /^OBS_VALUE\b/.test(heading(timeColumn + 1));
  let values: number[] = [];
  const labels: number[] = [];
  // Numbers that are about the rows, unless they turn out to be the only figures.
  const counters: number[] = [];
  const baseYears: number[] = [];
  for (const column of range(table.width)) {
    if (timeline.columns.has(column)) continue;
    const cells: string[] = [];
    for (const [row] of body) {
      const text = table.cell(row, column);
      if (text && !isMissing(text) && cells.push(text) >= SAMPLE) break;
    }
    if (!cells.length) continue;
    const title = fold(heading(column));
    const numbers = cells.filter(isNumber).length;
    const integers = cells.every((text) => /^\d+$/.test(text));
    if (integers && TIME_UNITS.some((unit) => unit.test(title))) continue;
    if (!table.turned && cells.every((text) => /^\d+(\.0)?$/.test(text))) {
      // Beside columns that have headings, a count without one is never a series. It may be the decimals of 100,1.
      const maySpill = column > timeColumn + 1 && table.delimiter === ',';
      if (!title && !maySpill && heading(timeColumn) && cells.length > 2 && numbersRows(cells, false)) continue;
      const unnamed = !column && /^(unnamed.*|x|\.*1?)$/.test(title);
      const kinds = new Set(cells).size;
      const steady = kinds * 2 <= cells.length && (column < timeColumn || kinds === 1 || HEADINGS.base.test(title));
      if (column < timeColumn && numbersRows(cells, unnamed)) counters.push(column);
      else if (steady && cells.every((text) => readPeriod(text.replace('.0', '')))) baseYears.push(column);
    }
    const isCode =
      table.turned || isSdmx ? column < timeColumn : HEADINGS.code.test(title) && (integers || numbers < cells.length);
    // A column with many mistyped figures still holds figures, so that the fault is reported.
    const hasFigures = numbers * (column > timeColumn ? 4 : 2) >= cells.length;
    if (!isCode && (hasFigures || HEADINGS.value.test(title))) values.push(column);
    else if (
      counters.includes(column) &&
      body.some(([, period]) => periodText(period) !== periodText(itemAt(body, 0)[1]))
    )
      continue;
    else if (!HEADINGS.flag.test(title) && !cells.slice(0, 5).every((text) => readPeriod(text)?.year))
      labels.push(column);
  }
  const measured = values.filter((column) => !counters.includes(column) && !baseYears.includes(column));
  if (measured.length) {
    const varies = (column: number): boolean => new Set(body.map(([row]) => table.cell(row, column))).size > 1;
    labels.push(...baseYears.filter((column) => values.includes(column) && varies(column)));
    values = measured;
  }
  if (!table.turned && values.length > 1) {
    const unnamed = values.filter((column) => !HEADINGS.value.test(fold(heading(column))));
    const codes = findCodes(table, body, unnamed, labels).slice(0, values.length - 1);
    values = values.filter((column) => !codes.includes(column));
    labels.push(...codes);
  }
  labels.sort((a, b) => a - b);
  // Where rows carry labels and one column is named "value", other numbers are attributes.
  const named = values.filter((column) => HEADINGS.value.test(fold(heading(column))));
  const figures = named.length === 1 && labels.length && !table.turned ? named : values;
  // Text under a table that runs across is footnotes.
  const names = labels.filter((column) => !table.turned || column < (figures[0] ?? 0));
  return { values: figures, labels: names.slice(0, MOST_LABEL_COLUMNS) };
}

export interface RowGroup {
  labels: string[];
  body: Body;
}

/** Numbers each text by the first row that has it. Keys of joined text would take hundreds of MB in a long file. */
function keysOf(texts: string[]): Float64Array {
  const first = new Map<string, number>();
  return new Float64Array(texts.length).map((_, at) => {
    const text = texts[at] ?? '';
    if (!first.has(text)) first.set(text, at);
    return first.get(text) ?? at;
  });
}

const paired = (keys: Float64Array, more: Float64Array): Float64Array =>
  keys.map((key, at) => key * keys.length + (more[at] ?? 0));

/** The keys of groups split by `more`, made small again. */
function refine(keys: Float64Array, more: Float64Array): Float64Array {
  const small = new Map<number, number>();
  return paired(keys, more).map((pair) => small.get(pair) ?? small.set(pair, small.size).size - 1);
}

function countDistinct(keys: Float64Array, more: Float64Array): number {
  const pairs = paired(keys, more).sort();
  return pairs.reduce((count, pair, at) => count + Number(pair !== pairs[at - 1]), 0);
}

/** Splits rows that hold several series, one under another, by the label columns that tell them apart. */
export function groupRows(table: Table, body: Body, labelColumns: number[], firstValue: number): RowGroup[] {
  if (!labelColumns.length) return [{ labels: [], body }];
  const columns = labelColumns.map((column) => {
    // To the left of the figures, a blank repeats the label above.
    let last = '';
    return body.map(([row]) => (last = table.cell(row, column) || (column < firstValue ? last : '')));
  });
  const isFlag = (text: string, index: number): boolean =>
    ((labelColumns[index] ?? 0) > firstValue ? /^[a-zA-Z]?$/ : /^[epr]?$/).test(text);
  const periods = keysOf(body.map(([, period]) => periodText(period) + (period.half ? 'H' : '')));
  let keys: Float64Array = new Float64Array(body.length);
  let distinct = countDistinct(keys, periods);
  columns.forEach((cells, index) => {
    const kinds = new Set(cells).size;
    if (kinds < 2) return;
    const runs = cells.filter((text, at) => text !== cells[at - 1]).length;
    if (cells.every((text) => isFlag(text, index))) return;
    const inBlocks = (labelColumns[index] ?? 0) < firstValue && runs === kinds && kinds * 2 <= cells.length;
    if (!inBlocks && distinct === body.length) return;
    const finer = refine(keys, keysOf(cells));
    const count = countDistinct(finer, periods);
    if (inBlocks || count > distinct) [keys, distinct] = [finer, count];
  });

  const groups = new Map<number, number[]>();
  keys.forEach((key, at) => groups.get(key)?.push(at) ?? checkCount('series', groups.set(key, [at]).size));
  return Array.from(groups.values(), (members) => ({
    labels: columns.flatMap((cells, index) => {
      const text = cells[members[0] ?? 0] ?? '';
      return !isFlag(text, index) && members.every((at) => cells[at] === text) ? [text] : [];
    }),
    body: members.map((at) => itemAt(body, at)),
  }));
}
