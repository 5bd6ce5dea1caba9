import { monthPeriod } from '../../core/calendar.js';
import { Dec } from '../../core/decimal.js';
import { type Convention, MONTH, YEAR, isCoarse, ticksIntoYear } from './conventions.js';
import { FiscalCalendar, type FiscalDay } from './fiscal-calendar.js';

export interface Dates {
  inService?: string;
  disposed?: string;
  yearEnd?: string;
  convention: Convention;
  monthly: boolean;
  /** Whatever the convention, nothing is charged in the fiscal year of a disposal. */
  skipsDisposalYear?: boolean;
}

/** A life in years, or a number of fiscal years of which the first may be short. */
export type Extent = Dec | { fiscalYears: number };

/** Without a date only whole and half years are told apart, so any 1 January will do. */
const UNDATED = '2001-01-01';

const DAYS_IN_YEAR: Partial<Record<Convention, number>> = { '30-360': 360, 'actual-365': 365 };

function greatestCommonDivisor(a: number, b: number): number {
  return b ? greatestCommonDivisor(b, a % b) : a;
}

/** Most ages are whole years, which need no long division. */
const inYears = (ticks: number): Dec => (ticks % YEAR ? new Dec(ticks).div(YEAR) : new Dec(ticks / YEAR));

/** The rows of a schedule, and how old the asset is at the end of each. Positions are ticks from the first year's start. */
export class Timeline {
  readonly length: number;
  readonly life: Dec;
  /** The share of the first fiscal year that is in service. */
  readonly firstYear: Dec;
  /** The disposal comes before the end of the life. */
  readonly cutShort: boolean;
  readonly disposedInFirstYear: boolean;
  readonly #dates: Dates;
  readonly #calendar: FiscalCalendar;
  readonly #origin: number;
  readonly #firstMonth: number;
  readonly #lastMonth: number;
  readonly #disposalMonth?: number;
  readonly #start: number;
  readonly #end: number;

  constructor(dates: Dates, extent: Extent) {
    const { inService, disposed, yearEnd, convention, monthly } = dates;
    this.#dates = dates;
    const calendar = (this.#calendar = new FiscalCalendar((inService && yearEnd) ?? '12-31'));
    const first = calendar.locate(inService ?? UNDATED);
    const last = disposed ? calendar.locate(disposed) : undefined;
    this.#origin = calendar.yearStart(first.month);
    this.#start = this.#position(first, false);
    this.#disposalMonth = last?.month;
    this.firstYear = inYears(this.#yearStart(1) - this.#start);
    const life = (this.life = Dec.isDecimal(extent)
      ? extent
      : inYears(this.#yearStart(extent.fiscalYears) - this.#start));
    this.disposedInFirstYear = last !== undefined && this.#yearOf(last.month) === 0;

    const lifeEnd = this.#start + life.times(YEAR).round().toNumber();
    const sold =
      last && (dates.skipsDisposalYear ? this.#yearStart(this.#yearOf(last.month)) : this.#position(last, true));
    this.#end = Math.max(this.#start, Math.min(lifeEnd, sold ?? Infinity));
    this.cutShort = this.#end < lifeEnd;

    this.#firstMonth = inService ? first.month : this.#origin + this.#start / MONTH;
    let month = this.#origin + Math.max(0, Math.floor(this.#end / MONTH) - 12);
    while (this.#monthStart(month + 1) < this.#end) month++;
    // A leap day can push a fraction of a day past the anniversary, which is no reason for a 61st month.
    if (inService && convention === 'actual-days' && first.dayOfMonth === 1 && life.isInteger()) {
      month = Math.min(month, first.month + life.toNumber() * 12 - 1);
    }
    if (last && this.#yearOf(last.month) === this.#yearOf(month)) {
      month = this.cutShort && isCoarse(convention) ? last.month : Math.min(month, last.month);
    }
    this.#lastMonth = Math.max(month, this.#firstMonth);
    this.length = monthly ? this.#lastMonth - this.#firstMonth + 1 : this.#yearOf(this.#lastMonth) + 1;
  }

  #yearOf(month: number): number {
    return Math.floor((month - this.#origin) / 12);
  }

  /** Where every day is a 365th of a year, leap days push the later years on. */
  #yearStart(year: number): number {
    if (this.#dates.convention !== 'actual-365') return year * YEAR;
    return (this.#calendar.firstDay(this.#origin + year * 12) - this.#calendar.firstDay(this.#origin)) * (YEAR / 365);
  }

  #position(day: FiscalDay, after: boolean): number {
    return this.#yearStart(this.#yearOf(day.month)) + ticksIntoYear(this.#dates.convention, this.#calendar, day, after);
  }

  #monthStart(month: number): number {
    if (!this.#dates.convention.startsWith('actual')) return (month - this.#origin) * MONTH;
    return this.#position({ month, dayOfMonth: 1, dayNumber: this.#calendar.firstDay(month) }, false);
  }

  #monthEnd(month: number): number {
    const year = this.#yearOf(month);
    const hasEvent = year === 0 || year === this.#yearOf(this.#disposalMonth ?? this.#origin);
    if (!hasEvent || !this.#dates.inService || !isCoarse(this.#dates.convention)) return this.#monthStart(month + 1);
    const from = Math.max(this.#start, year * YEAR);
    const to = Math.min(this.#end, (year + 1) * YEAR);
    const first = Math.max(this.#firstMonth, this.#origin + year * 12);
    const last = Math.min(this.#lastMonth, this.#origin + year * 12 + 11);
    return from + Math.round(((to - from) / (last - first + 1)) * (month - first + 1));
  }

  #ticksInService(rows: number): number {
    if (!rows) return 0;
    const end = this.#dates.monthly ? this.#monthEnd(this.#firstMonth + rows - 1) : this.#yearStart(rows);
    return Math.min(end, this.#end) - this.#start;
  }

  /** Years in service after `rows` rows. */
  age(rows: number): Dec {
    return rows >= this.length && !this.cutShort ? this.life : inYears(this.#ticksInService(rows));
  }

  /** Years in service at the end of a number of fiscal years, were there no disposal. */
  ageAfterYears(years: number): Dec {
    return Dec.min(this.life, inYears(this.#yearStart(years) - this.#start));
  }

  /** The fiscal year, from 0, of a row, from 0. */
  yearOfRow(row: number): number {
    return this.#dates.monthly ? this.#yearOf(this.#firstMonth + row) : row;
  }

  /** How many rows a number of fiscal years have. */
  rowsInYears(years: number): number {
    return this.#dates.monthly ? Math.max(0, this.#origin + years * 12 - this.#firstMonth) : years;
  }

  /** The row, from 0, that a date falls in. It may lie outside the schedule. */
  rowOf(date: string): number {
    const { month } = this.#calendar.locate(date);
    return this.#dates.monthly ? month - this.#firstMonth : this.#yearOf(month);
  }

  /** Whether a date is in the first month that its row holds. */
  opensRow(date: string): boolean {
    const { month } = this.#calendar.locate(date);
    return this.#dates.monthly || month === this.#firstMonth || month === this.#calendar.yearStart(month);
  }

  /** The first row's share of a year, as a bookkeeper would write it; undefined for a whole year. */
  get firstShare(): string | undefined {
    const ticks = this.#ticksInService(1);
    const { convention } = this.#dates;
    const days = convention === 'actual-days' ? this.#calendar.daysInYear(this.#origin) : DAYS_IN_YEAR[convention];
    const tick = days && ticks % (YEAR / days) === 0 ? YEAR / days : greatestCommonDivisor(YEAR, ticks);
    return ticks === YEAR ? undefined : `${ticks / tick}/${YEAR / tick}`;
  }

  /** ` × 1/12` or the like, where the first row holds only a part of the first fiscal year's charge. */
  get timesFirstPart(): string {
    const ticks = this.#ticksInService(1);
    const whole = Math.min(this.#yearStart(1) - this.#start, this.life.times(YEAR).round().toNumber());
    const tick = greatestCommonDivisor(whole, ticks);
    return ticks === whole ? '' : ` × ${ticks / tick}/${whole / tick}`;
  }

  /** A row's number, or with dates its month or the year in which its fiscal year ends. */
  label(index: number): string {
    if (!this.#dates.inService) return String(index + 1);
    const month = monthPeriod(this.x(index + 1) - 1);
    return this.#dates.monthly ? month : month.slice(0, -3);
  }

  /** The chart's x after `rows` rows: with dates a month number, else the row's. */
  x(rows: number): number {
    if (!this.#dates.inService) return rows;
    return this.#dates.monthly || !rows ? this.#firstMonth + rows : this.#origin + rows * 12;
  }
}
