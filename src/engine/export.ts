import { writeCsv } from '../locale/write-csv.js';
import type { Calculation } from './calculation.js';

/** Every column of the result's rows, under its name in the result. */
export function toCsv({ result, wording }: Calculation): string {
  const names = Object.keys(result.rows[0] ?? { period: 0, opening: 0, change: 0, closing: 0 });
  return writeCsv([names, ...result.rows.map((row) => names.map((name) => row[name] ?? ''))], wording.options.locale);
}
