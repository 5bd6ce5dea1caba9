// Cells as the model takes them. One that cannot be read stays as it is, for the model to name with all the others.
import { isDate } from '../../../../core/calendar.js';
import { fold } from '../../../../core/text.js';
import { UNCALCULATED, readLevel } from '../../../../data/tables/numbers.js';
import { CHOICES, type DateOrder, type DecimalMark, type ReadOptions } from '../../../../data/tables/options.js';
import { periodText, readPeriod } from '../../../../data/tables/periods.js';
import { SeriesError } from '../../../../data/tables/series-error.js';
import type { Place, Table } from '../../../../data/tables/table.js';
import { serialDate } from '../../../../data/tables/workbook/formats.js';
import type { Row } from './rows.js';
import { FIELDS, MONTHS, type Vocabulary, YEARS } from './vocabulary.js';

const CURRENCY = /[A-Z]{0,2}\p{Sc}|^[A-Z]{3}(?= ?\d)|(?<=\d ?)[A-Z]{3}$/u;
const DIGITS = /^[-+−]?[\d.,'’ ]+(e[-+]?\d+)?$/i;
/** A spreadsheet's count of days, from 1954 to 2091, in a cell that has lost its format. */
const SERIAL = /^[2-6]\d{4}(\.\d+)?$/;
const MARK_BY_DELIMITER: Record<string, DecimalMark> = { ',': 'point', ';': 'comma' };

/** A cell that reads in two ways, until the rest of the file says which. */
interface Doubt<Way extends string> {
  asset: Record<string, unknown>;
  field: string;
  readings: Record<Way, string | undefined>;
  place: Place;
}

const onlyOne = <Way>(seen: ReadonlySet<Way>): Way | undefined => (seen.size === 1 ? [...seen][0] : undefined);

export class CellReader {
  /** The currency sign or code that the amounts carry. */
  symbol?: string;
  readonly #marks = new Set<DecimalMark>();
  readonly #orders = new Set<DateOrder>();
  readonly #numbers: Doubt<DecimalMark>[] = [];
  readonly #dates: Doubt<DateOrder>[] = [];

  constructor(
    readonly table: Table,
    readonly vocabulary: Vocabulary,
    readonly options: ReadOptions,
  ) {}

  /** The asset is complete only after {@link settle}. */
  read({ cells, header, index, line, section }: Row): Record<string, unknown> {
    const asset: Record<string, unknown> = { line, ...(section && { group: section }) };
    for (const [column, text] of Object.entries(cells)) {
      const field = column === 'life' && !cells.lifeMonths && MONTHS.test(fold(text)) ? 'lifeMonths' : column;
      const { kind, list } = FIELDS[field] ?? {};
      const cell = { asset, field, place: this.table.place(index, header.columns.get(column) ?? 0) };
      if (text === UNCALCULATED) throw new SeriesError('formula', cell.place);
      let value: string | undefined;
      if (kind === 'choice' || kind === 'boolean') value = this.vocabulary.choice(field, text);
      else if (kind === 'date') value = this.#date(cell);
      else if (kind === 'month-day') value = monthDay(text);
      else if (kind !== 'text' && !list) value = this.#number(cell);
      asset[field] = value ?? text;
    }
    // A column of amounts is often filled with zeros.
    if (asset.proceeds === '0' && !asset.disposed) delete asset.proceeds;
    return asset;
  }

  #withoutUnit(field: string, place: Place): string {
    const { text } = place;
    if (field === 'life' || field === 'lifeMonths') return fold(text).replace(field === 'life' ? YEARS : MONTHS, '');
    if (FIELDS[field]?.kind === 'percent') return text.replace(/%$/, '');
    const [symbol] = (FIELDS[field]?.kind === 'money' && CURRENCY.exec(text)) || [];
    if (!symbol) return text;
    if ((this.symbol ??= symbol) !== symbol)
      throw new SeriesError('mixed-currencies', { ...place, other: this.symbol });
    return text.replace(symbol, '').replace(/[.,][-–]\s*$/, '');
  }

  #number(cell: Omit<Doubt<DecimalMark>, 'readings'>): string | undefined {
    const digits = this.#withoutUnit(cell.field, cell.place).trim();
    if (!DIGITS.test(digits)) return undefined;
    if (cell.place.mark) return readLevel(digits, cell.place.mark);
    const [point, comma] = [readLevel(digits, 'point'), readLevel(digits, 'comma')];
    if (point && comma) {
      if (point !== comma) this.#numbers.push({ ...cell, readings: { point, comma } });
    } else if (point || comma) this.#marks.add(point ? 'point' : 'comma');
    return point ?? comma;
  }

  #date(cell: Omit<Doubt<DateOrder>, 'readings'>): string | undefined {
    const { text } = cell.place;
    if (SERIAL.test(text)) return serialDate(Number(text), this.table.from1904);
    const { year, month, day, unordered } = readPeriod(text, true) ?? {};
    if (!year || !day) return undefined;
    const written = periodText({ year, month, day });
    if (!unordered || day === month) return isDate(written) ? written : undefined;
    const swapped = periodText({ year, month: day, day: month });
    const [dayFirst, monthFirst] = [written, swapped].map((date) => (isDate(date) ? date : undefined));
    if (!dayFirst !== !monthFirst) this.#orders.add(dayFirst ? 'day-first' : 'month-first');
    if (dayFirst || monthFirst)
      this.#dates.push({ ...cell, readings: { 'day-first': dayFirst, 'month-first': monthFirst } });
    return undefined;
  }

  /** The delimiter's usual mark, unless that would give an amount three decimals. */
  #impliedMark({ field, readings }: Doubt<DecimalMark>): DecimalMark | undefined {
    const mark = this.#marks.size ? undefined : MARK_BY_DELIMITER[this.table.delimiter ?? ''];
    const isGrouped = mark && Number(readings[mark]) >= 1000;
    return FIELDS[field]?.kind !== 'money' || isGrouped ? mark : undefined;
  }

  /** Reads the cells that were in doubt as the others are written, or asks. */
  settle(): void {
    for (const doubt of this.#numbers) {
      const mark = this.options.decimalMark || (onlyOne(this.#marks) ?? this.#impliedMark(doubt));
      if (!mark) throw new SeriesError('decimal-mark', doubt.place, 'decimalMark', CHOICES.decimalMark);
      doubt.asset[doubt.field] = doubt.readings[mark];
    }
    const order = this.options.dateOrder || onlyOne(this.#orders);
    for (const { asset, field, readings, place } of this.#dates) {
      const { 'day-first': dayFirst, 'month-first': monthFirst } = readings;
      if (!order && dayFirst && monthFirst) throw new SeriesError('date-order', place, 'dateOrder', CHOICES.dateOrder);
      asset[field] = (order ? readings[order] : (dayFirst ?? monthFirst)) ?? place.text;
    }
  }
}

/** A spreadsheet turns 03-31 into a whole date, and people write "31 March". */
function monthDay(text: string): string | undefined {
  const whole = readPeriod(text);
  const { month, day, unordered } = (whole?.day ? whole : /\p{L}/u.test(text) && readPeriod(`${text} 2000`)) || {};
  return day && !unordered ? periodText({ year: 2000, month, day }).slice(5) : undefined;
}
