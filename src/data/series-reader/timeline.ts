import { fold } from '../../core/text.js';
import { isNumber } from '../tables/numbers.js';
import { type Period } from '../tables/period.js';
import { isBareYear, isPartOfYear, nextYear, readPeriod } from '../tables/periods.js';
import { type Table, range } from '../tables/table.js';
import { HEADINGS } from './headings.js';
import {
  type PeriodReader,
  countInFours,
  endsMonth,
  readNumberedQuarter,
  readSerial,
  settleCenturies,
  startsMonth,
} from './period-forms.js';

const HEAD = 60;
const SAMPLES = 200;

/** The column that holds the periods. */
export interface TimeColumn {
  table: Table;
  column: number;
  read: PeriodReader;
  /** Its periods are plain years, which levels and codes can look like. */
  years: boolean;
  /** How many different periods a sample of it has. */
  distinct: number;
}

export interface Timeline {
  /** By row. */
  periods: (Period | undefined)[];
  /** Every column that speaks of time. */
  columns: Set<number>;
}

/** The first rows, then rows spread over the rest. */
export function sampleRows(height: number): number[] {
  if (height <= HEAD + SAMPLES) return range(height);
  return [...range(HEAD), ...range(SAMPLES).map((index) => HEAD + Math.floor((index * (height - HEAD)) / SAMPLES))];
}

export function hasHeading(table: Table, column: number, pattern: RegExp): boolean {
  return range(Math.min(table.height, HEAD)).some((row) => {
    const text = table.cell(row, column);
    return text.length < 25 && pattern.test(fold(text));
  });
}

/** Quarters that are only numbered: under a heading that says so, or counting in fours. */
function holdsQuarters(table: Table, column: number, cells: string[]): boolean {
  const quarters = cells.flatMap((text) => readNumberedQuarter(text) ?? []);
  const others = cells.filter((text) => !readNumberedQuarter(text) && !/^\d{4}$/.test(text));
  if (!quarters.length || others.filter(isNumber).length * 4 > quarters.length) return false;
  if (others.some((text) => readPeriod(text, true)?.month && /^[\d\s./-]+$/.test(text))) return false;
  // 2020-03, 2021-03 names each quarter by its last month.
  if (hasHeading(table, column, HEADINGS.quarterly)) return quarters.some(({ quarter }) => quarter !== 3);
  return countInFours(quarters) && !hasHeading(table, column, HEADINGS.month);
}

/** Dates that a spreadsheet wrote as numbers: under a heading that says so, or all at one end of their months. */
function holdsSerials(table: Table, column: number, numbers: string[]): boolean {
  const dates = numbers.flatMap((text) => readSerial(text, table.from1904) ?? []);
  if (dates.length <= numbers.length * 0.7) return false;
  if (hasHeading(table, column, HEADINGS.date)) return true;
  const enough = new Set(numbers).size > (hasHeading(table, column, HEADINGS.time) ? 1 : 2);
  return enough && (dates.every(startsMonth) || dates.every(endsMonth));
}

function readColumn(table: Table, column: number, rows: number[], isFirst: boolean): TimeColumn | undefined {
  const cells = rows.map((row) => table.cell(row, column));
  const numbers = cells.filter(isNumber);
  // Numbers count as periods only if nearly all of them in the column could be.
  const mostly = (compact: boolean): boolean =>
    numbers.filter((text) => readPeriod(text, compact)).length > numbers.length * 0.7;
  const years = mostly(false);
  const compact = !years && mostly(true) && ((!column && !table.turned) || hasHeading(table, column, HEADINGS.time));
  let special: PeriodReader | undefined;
  if (holdsQuarters(table, column, cells)) special = readNumberedQuarter;
  else if (isFirst && !years && !compact && holdsSerials(table, column, numbers))
    special = (text) => readSerial(text, table.from1904);
  const read: PeriodReader = (text) => special?.(text) ?? readPeriod(text, compact);
  const numeric = years || compact || special;
  const dated = cells.filter((text) => (numeric || !isNumber(text)) && read(text)?.year);
  if (!dated.length || (!numeric && dated.length <= numbers.length / 4)) return undefined;
  return { table, column, read, years, distinct: new Set(dated).size };
}

/** Of two columns of years, whether the second is the calendar, and the first a base year or a code. */
function isCalendar({ table, column, distinct }: TimeColumn, first: TimeColumn, rows: number[]): boolean {
  const says = (at: number, pattern: RegExp): boolean => hasHeading(table, at, pattern);
  if (says(first.column, HEADINGS.year) || (distinct < 2 && says(column, HEADINGS.base))) return false;
  if (says(column, HEADINGS.year) || (first.distinct < 2 && distinct > 1)) return true;
  const dated = rows.filter((row) => /^\d{4}$/.test(table.cell(row, column)));
  const yearsIn = (at: number): number[] => dated.map((row) => Number(table.cell(row, at)));
  const latest = Math.max(...yearsIn(column));
  const unbroken = dated.length > 1 && latest - Math.min(...yearsIn(column)) < distinct && latest <= nextYear();
  const hasFigures = range(Math.min(table.width, HEAD)).some(
    (at) => at > column && dated.some((row) => isNumber(table.cell(row, at))),
  );
  const repeats = first.distinct < dated.length;
  const later =
    distinct > first.distinct || (distinct === first.distinct && latest > Math.max(...yearsIn(first.column)));
  return !table.turned && unbroken && hasFigures && repeats && (later || says(first.column, HEADINGS.base));
}

export function findTimeColumn(table: Table): TimeColumn | undefined {
  const rows = sampleRows(table.height);
  let best: TimeColumn | undefined;
  for (const column of range(Math.min(table.width, HEAD))) {
    const next = readColumn(table, column, rows, !best);
    if (!next) continue;
    // Levels near 2000 look like years too, so those need more than variety to displace a column to their left.
    if (!best) best = next;
    else if (next.years && best.years) best = isCalendar(next, best, rows) ? next : best;
    else if (next.years) best = best.distinct < 2 && next.distinct > 1 ? next : best;
    else {
      // So do row numbers, which have no heading.
      const unnamed = best.years && !table.turned && !table.cell(0, best.column) && !!table.cell(0, column);
      if (next.distinct > best.distinct || (unnamed && next.distinct === best.distinct)) best = next;
    }
  }
  return best;
}

/** Columns that hold a month, a quarter or a day, to go with a year from another. */
function findParts(table: Table, yearColumn: number, rows: number[]): Map<number, PeriodReader> {
  const parts = new Map<number, PeriodReader>();
  for (const column of range(Math.min(table.width, HEAD))) {
    if (column === yearColumn) continue;
    const cells = rows.map((row) => table.cell(row, column)).filter(Boolean);
    const unit = (['month', 'quarter', 'day'] as const).find((name) => hasHeading(table, column, HEADINGS[name]));
    const read: PeriodReader = (text) => {
      const numbered = unit && /^\d\d?$/.test(text);
      if (numbered && unit === 'day') return Number(text) ? { day: Number(text) } : undefined;
      const roman = ['I', 'II', 'III', 'IV'].indexOf(text) + 1;
      return readPeriod(numbered ? `${unit} ${text}` : roman && unit !== 'month' ? `q${roman}` : text);
    };
    const found = cells.filter((text) => isPartOfYear(read(text)));
    // A constant such as the country code MAR, or the frequency "Annual", is no part of a date.
    const varies =
      unit || new Set(found.map((text) => JSON.stringify(read(text)))).size > 1 || /^M\d\d$/.test(found[0] ?? '');
    if (varies && found.length * 2 > cells.length) parts.set(column, read);
  }
  return parts;
}

/** Takes the year from an average that does not name one, unless it closes that year alone. */
function dropOverallAverages(periods: (Period | undefined)[], yearless: (row: number) => string | undefined): void {
  let run: Period[] = [];
  let started = false;
  periods.forEach((period, row) => {
    if (!period) return;
    if (!period.whole) {
      started = true;
      run.push(period);
      return;
    }
    const text = yearless(row);
    if (text !== undefined && started) {
      const own = run.filter(({ year }) => year === period.year);
      const next = periods[row + 1] ?? periods[row + 2];
      const yearFollows = Math.abs((next?.year ?? 0) - (period.year ?? 0)) === 1 && next?.year !== run[0]?.year;
      const isAnnual = !HEADINGS.summary.test(fold(text)) && own.length >= (own[0]?.quarter ? 4 : 12);
      if (!run.length || (own.length < run.length && !yearFollows && !isAnnual)) periods[row] = undefined;
    }
    run = [];
  });
}

export function readTimeline({ table, column, read }: TimeColumn): Timeline {
  const own = settleCenturies(range(table.height).map((row) => read(table.cell(row, column))));
  const first = own.findIndex((period) => period?.year);
  const sample = sampleRows(table.height - first).map((row) => row + first);
  const parts = findParts(table, column, sample);
  const partReaders = [...parts];

  const header = table.cell(first - 1, column);

  let year: number | undefined;
  const periods = own.map((period, row) => {
    // A repeated heading such as "Year" is not a row of annual figures.
    if (period?.whole && table.cell(row, column) === header) return undefined;
    if (period?.year) {
      year = period.year;
      if (!isBareYear(period)) return period;
    } else if (period) return year ? { ...period, year } : undefined;
    else if (!year || table.cell(row, column)) return undefined;

    // A year is often written once, beside its first month.
    let joined = period;
    for (const [partColumn, readPart] of partReaders) {
      const text = table.cell(row, partColumn);
      if (!text) continue;
      const part = readPart(text);
      if (!isPartOfYear(part)) return undefined;
      joined = { ...joined, ...part, year, day: part.day ?? joined?.day };
    }
    return joined?.month && joined.quarter ? { ...joined, quarter: undefined } : joined;
  });

  const columns = new Set([column, ...parts.keys()]);
  if (periods.some((period) => period?.whole)) {
    const written = (row: number): string => [...columns].map((at) => table.cell(row, at)).join('');
    // Under a year that stands alone, the average may come before the months.
    const opensYear = (row: number): boolean => !!own[row - 1]?.year && periods[row + 1]?.year === own[row - 1]?.year;
    dropOverallAverages(periods, (row) => (own[row]?.year || opensYear(row) ? undefined : written(row)));
  }
  return { periods, columns };
}
