import { checkSize } from './limits.js';
import type { SeriesError } from './series-error.js';

// Longer cells are prose. Cutting them bounds the cost of every pattern that they meet.
const LONGEST_CELL = 300;
const OVERFLOW = new RegExp(`^(.{${LONGEST_CELL}}).+`, 's');

export type Place = {
  line: number;
  column: number;
  text: string;
  /** A number that a workbook stores as such has this decimal mark, whatever its cells of text have. */
  mark?: 'point';
  /** The currency sign or code in such a number's format; `¤` where that is left to the reader's computer. */
  symbol?: string;
};

/** A sheet or a text file as cells. */
export interface Table {
  sheet?: string;
  delimiter?: string;
  /** Its workbook counts days from 1904. */
  from1904?: boolean;
  /** What its workbook holds back, which is the likely cause if nothing is found. */
  unread?: SeriesError;
  /** Rows and columns have been swapped. */
  turned?: boolean;
  height: number;
  width: number;
  cell(row: number, column: number): string;
  /** Where a cell is in the file. */
  place(row: number, column: number): Place;
}

export function tidy(text: string): string {
  if (text.length < LONGEST_CELL && /^[!-~]*$/.test(text)) return text;
  return text
    .trim()
    .replace(OVERFLOW, '$1…')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\p{Cc}\p{Cf}]|\s+/gu, (found) => (/\s/.test(found) ? ' ' : ''))
    .trim();
}

/** For rows that are in memory already. `lines` holds the line of the file on which each starts. */
export function tableOf(rows: string[][], lines: number[], about: Pick<Table, 'sheet' | 'delimiter'>): Table {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  checkSize({ cells: width * rows.length });
  const cell = (row: number, column: number): string => rows[row]?.[column] ?? '';
  const place = (row: number, column: number): Place => ({
    line: lines[row] ?? 1,
    column: column + 1,
    text: cell(row, column),
  });
  return { ...about, height: rows.length, width, cell, place };
}

/** Swaps rows and columns, so that periods which run across can be read as if they ran down. */
export function turn(table: Table): Table {
  return {
    ...table,
    turned: true,
    height: table.width,
    width: table.height,
    cell: (row, column) => table.cell(column, row),
    place: (row, column) => table.place(column, row),
  };
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
