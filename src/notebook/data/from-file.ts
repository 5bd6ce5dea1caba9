import { itemAt } from '../../core/item-at.js';
import { fold } from '../../core/text.js';
import { evidentMark, impliedMark, isNumber } from '../../data/tables/numbers.js';
import { type DecimalMark, type ReadOptions, checkOptions } from '../../data/tables/options.js';
import { readTables } from '../../data/tables/read-tables.js';
import { SeriesError } from '../../data/tables/series-error.js';
import { type Table, range } from '../../data/tables/table.js';
import { MAX_DATA_CELLS, count } from '../limits.js';
import type { DataTable } from '../values/data-table.js';
import { readRecords } from './records.js';

const MOST_TITLE_ROWS = 20;

/** The first row that is more than half filled: those above it are titles. */
function headerOf(table: Table): number {
  const filled = range(Math.min(table.height, MOST_TITLE_ROWS)).map(
    (row) => range(table.width).filter((column) => table.cell(row, column)).length,
  );
  const most = Math.max(0, ...filled);
  return Math.max(
    0,
    filled.findIndex((cells) => cells * 2 > most),
  );
}

const hasColumns = (table: Table): boolean => Boolean(table.delimiter && table.cell(headerOf(table), 1));

function chooseSheet(tables: Table[], pick?: string): Table {
  const filled = tables.filter(({ height }) => height);
  const picks = pick && filled[0]?.sheet !== undefined;
  const [table, another] = picks ? filled.filter(({ sheet = '' }) => fold(sheet) === fold(pick)) : filled;
  if (table && !another) return table;
  if (!filled.length) throw tables.find(({ unread }) => unread)?.unread ?? new Error('it is empty.');
  const names = filled.map(({ sheet }) => `"${sheet}"`).join(', ');
  throw new Error(`${picks ? `it has no sheet “${pick}”` : 'it has several sheets'}. Use pick: with one of ${names}.`);
}

function markOf(table: Table): DecimalMark {
  const places = range(table.height)
    .flatMap((row) => range(table.width).map((column) => table.place(row, column)))
    .filter(({ text, mark }) => !mark && isNumber(text));
  const texts = places.map(({ text }) => text);
  const mark = evidentMark(texts) ?? (table.delimiter === ',' ? 'point' : undefined);
  return mark ?? impliedMark(texts, table.delimiter, (at) => itemAt(places, at));
}

/** The records in a CSV, TSV or xlsx file. Throws an `Error` that says what is wrong with it. */
export function readDataFile(bytes: Uint8Array, options: ReadOptions = {}): DataTable {
  checkOptions(options);
  try {
    const tables = readTables(bytes, hasColumns);
    if (typeof tables === 'string') throw new Error('it is JSON, and data(…) reads CSV and xlsx.');
    const table = chooseSheet(tables, options.pick);
    if (table.height * table.width > MAX_DATA_CELLS)
      throw new Error(`it has more than the limit of ${count(MAX_DATA_CELLS)} cells.`);
    const locale = (options.decimalMark ?? markOf(table)) === 'comma' ? 'de' : 'en';
    return readRecords(table, { locale, dateOrder: options.dateOrder, header: headerOf(table) });
  } catch (error) {
    if (!(error instanceof SeriesError)) throw error;
    // Its own words are about a series.
    if (error.code === 'empty') throw new Error('it is empty.', { cause: error });
    if (error.code !== 'decimal-mark') throw error;
    throw new Error(`${error.message} Add decimalMark: "point" or "comma".`, { cause: error });
  }
}
