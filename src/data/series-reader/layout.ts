import { fold } from '../../core/text.js';
import { checkCount } from '../tables/limits.js';
import { isMissing, isNumber } from '../tables/numbers.js';
import { type Period } from '../tables/period.js';
import { isBareYear, isPartOfYear, readPeriod } from '../tables/periods.js';
import { SeriesError } from '../tables/series-error.js';
import { type Table, range, turn } from '../tables/table.js';
import type { Candidate } from './candidate.js';
import { type Body, groupRows, sortColumns } from './columns.js';
import { findSpill, findUndatedRow } from './faults.js';
import { crossNewYear, findFiscalRows, findFiscalYear, fiscalError, isFiscalYear } from './fiscal.js';
import { HEADINGS } from './headings.js';
import { findLegend } from './legend.js';
import { lowerPeriods, nameDays, splitHeadings } from './reshape.js';
import { type TimeColumn, type Timeline, findTimeColumn, hasHeading, readTimeline } from './timeline.js';

const MOST_HEADER_ROWS = 30;

/** Numbers with no periods: one column, perhaps beside a counter, or one line. */
function bareColumn(source: Table): Candidate {
  const table = source.height === 1 ? turn(source) : source;
  const rows = range(table.height);
  const column = table.width - 1;
  const isFigure = (row: number): boolean => isNumber(table.cell(row, column));
  const first = rows.findIndex(isFigure);
  if (first < 0) throw new SeriesError('no-values');
  const start = Number(table.cell(first, 0));
  const counted =
    column === 1 && start <= 1 && rows.slice(first).every((row) => Number(table.cell(row, 0)) === start + row - first);
  if (column && !counted) throw findFiscalYear(source) ?? new SeriesError('no-periods');
  const above = rows.slice(0, first).map((row) => table.cell(row, column));
  const mistyped = above.findIndex((text) => /^[\d.,]+\S*$/.test(text));
  const fault = mistyped < 0 ? undefined : new SeriesError('bad-value', table.place(mistyped, column));
  const titles = above.filter((text) => !isMissing(text)).slice(-MOST_HEADER_ROWS);
  const observations = rows.slice(first).map((row) => ({ row, column }));
  return { table, labels: titles.slice(-1), titles, observations, valueColumns: [column], fault };
}

/** The dated rows, less any date that stands among the titles. */
function findBody(table: Table, { periods, columns }: Timeline): Body {
  const others = range(table.width).filter((column) => !columns.has(column));
  let start = periods.findIndex((period, row) => period && others.some((column) => isNumber(table.cell(row, column))));
  if (start < 0) return [];
  while (periods[start - 1]) start--;
  return periods.flatMap((period, row) => (period && row >= start ? [[row, period] as const] : []));
}

/** In a year-by-month grid, the header row that names the months or quarters. */
function findPartsRow(table: Table, headerRows: number[], values: number[]): number | undefined {
  return headerRows.findLast((row) => {
    const parts = values.map((column) => partOfYear(table, row, column));
    const distinct = new Set(parts.map((part) => part?.month ?? part?.quarter).filter(Boolean)).size;
    return distinct > 1 && parts.filter(Boolean).length * 2 > values.length;
  });
}

function partOfYear(table: Table, row: number, column: number): Period | undefined {
  const text = table.cell(row, column);
  const part = readPeriod(/^\d\d?$/.test(text) ? `m${text}` : text);
  return isPartOfYear(part) ? part : undefined;
}

function datedSeries(time: TimeColumn): Candidate[] {
  const { table } = time;
  const timeline = readTimeline(time);
  const body = findBody(table, timeline);
  const holdsWeights = (row: number): boolean =>
    range(time.column + 1).some((column) => HEADINGS.weight.test(fold(table.cell(row, column)))) &&
    range(table.width).every((column) => column <= time.column || !/\p{L}{2}/u.test(table.cell(row, column))) &&
    range(table.width).some((column) => isNumber(table.cell(row, column)));
  const above = range(body[0]?.[0] ?? 0)
    .slice(-MOST_HEADER_ROWS)
    .filter((row) => !holdsWeights(row));
  const lastHeader = above.findLast((row) => !timeline.periods[row]) ?? -1;
  const heading = (column: number): string => table.cell(lastHeader, column);
  const { values, labels } = sortColumns(table, timeline, body, heading);
  if (!values.length) return [];

  const monthsRow = findPartsRow(table, above, values);
  const partsRow = body.every(([, period]) => isBareYear(period)) ? monthsRow : undefined;
  const [firstRow = 0] = body[0] ?? [];
  const isFiscalGrid =
    monthsRow !== undefined &&
    (partsRow !== undefined || isFiscalYear(table.cell(firstRow, time.column))) &&
    crossNewYear(values.map((column) => partOfYear(table, monthsRow, column)));
  const fault = isFiscalGrid
    ? fiscalError(table, firstRow, time.column)
    : (findUndatedRow(table, timeline, body, values) ?? findSpill(table, body, values, heading));

  const legend = partsRow === undefined ? findLegend(table, above, values) : undefined;
  const filled = (row: number): number => values.filter((column) => table.cell(row, column)).length;
  const headerRows = above.filter(
    (row) => row >= (legend?.header ?? 0) && (row === partsRow || filled(row) > (partsRow === undefined ? 0 : 1)),
  );
  const top = table.turned
    ? range(Math.min(time.column, MOST_HEADER_ROWS))
    : above.filter((row) => row < (legend?.top ?? Infinity));
  const titles = top.flatMap((line) =>
    range(3)
      .map((at) => (table.turned ? table.cell(at, line) : table.cell(line, at)))
      .filter((text, at) => text && (table.turned || !headerRows.includes(line) || (!at && line !== lastHeader))),
  );

  // A heading over several columns is written once, in the first.
  const carried = new Map<number, string>();
  const columns = values.map((column) => {
    const part = partsRow === undefined ? undefined : partOfYear(table, partsRow, column);
    const names = headerRows.flatMap((row) => {
      const text = table.cell(row, column) || (row === lastHeader ? '' : (carried.get(row) ?? ''));
      carried.set(row, text);
      return (part && row === partsRow) || (values.length < 2 && HEADINGS.value.test(fold(text))) ? [] : [text];
    });
    return { column, part, names: [...(legend?.names.get(column) ?? []), ...names] };
  });

  let count = 0;
  return groupRows(table, body, labels, values[0] ?? 0).flatMap((group) => {
    const found = new Map<string | number, Candidate>();
    const groupFault = fault ?? findFiscalRows(table, group.body, time.column);
    for (const { column, part, names } of columns) {
      const key = part ? names.join('\n') : column;
      const candidate = found.get(key) ?? {
        table,
        labels: [...group.labels, ...names].filter(Boolean),
        titles,
        observations: [],
        timeColumn: time.column,
        valueColumns: values,
        fault: groupFault,
      };
      for (const [row, period] of group.body) {
        if (part?.half || period.half || isMissing(table.cell(row, column))) continue;
        candidate.observations.push({ row, column, period: part ? { ...part, year: period.year } : period });
      }
      if (candidate.observations.length) found.set(key, candidate);
    }
    checkCount('series', (count += found.size));
    return [...found.values()];
  });
}

/** The likeliest periods down and across, once headings that hide them have been rewritten. */
function findAxes(table: Table): [down?: TimeColumn, across?: TimeColumn] {
  const axesOf = (shaped: Table): [TimeColumn?, TimeColumn?] => [findTimeColumn(shaped), findTimeColumn(turn(shaped))];
  const [down, across] = axesOf(table);
  const daysAcross = nameDays(table, down);
  if (daysAcross !== table) return axesOf(daysAcross);
  const turned = turn(table);
  const daysDown = nameDays(turned, across);
  if (daysDown !== turned) return axesOf({ ...turn(daysDown), turned: false });
  const split = Math.max(down?.distinct ?? 0, across?.distinct ?? 0) < 2 ? splitHeadings(table) : table;
  // Under headings such as "Base 2015" and "Base 2020", a single dated row is still the period.
  return split === table || (down && !down.column) ? [down, across] : axesOf(split);
}

/** Finds the series of a table, whichever way its periods run. */
export function findSeries(source: Table): Candidate[] {
  const table = lowerPeriods(source);
  if (table.width === 1 || (table.height === 1 && table.width > 2)) return [bareColumn(table)];
  const [down, across] = findAxes(table);
  const time = across && across.distinct > (down?.distinct ?? 0) && (across.distinct > 1 || !down) ? across : down;
  if (!time) return [bareColumn(table)];
  // A row of levels near 2000 can pass for years, but a header never comes after dated rows.
  const isData =
    time === across &&
    down &&
    readPeriod(down.table.cell(time.column, down.column))?.year &&
    ((down.distinct > 1 && !down.column) ||
      (time.years && time.column > 0 && hasHeading(down.table, down.column, HEADINGS.year)));
  const found = datedSeries(isData ? down : time);
  if (!found.length) throw new SeriesError('no-values');
  return found;
}
