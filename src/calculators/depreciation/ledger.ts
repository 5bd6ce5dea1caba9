import { Dec, ZERO } from '../../core/decimal.js';
import { sequence } from '../../core/sequence.js';
import type { Basis } from './curves.js';
import type { Treatment } from './method.js';

/** Far below a cent, far above the error of 50-digit arithmetic on the largest cost. */
const TRUSTED_PLACES = 26;
const ROUNDS_TO_ZERO = `0.5e-${TRUSTED_PLACES}`;

interface Balance {
  rows: number;
  /** Unrounded, since the basis. */
  taken: Dec;
  book: Dec;
}

/**
 * Book values to the cent, from one basis on. A year's charge is its exact charge rounded, and the last takes the
 * remainder. So is a month's, and the last month of a fiscal year takes the rest of that year's charge.
 */
export class Ledger {
  /** Once more than this is taken, only the salvage value is left. */
  readonly #nearlyAll: Dec;
  readonly #years: (count: number) => Balance;
  readonly #months = new Map<number, (count: number) => Balance>();

  /** `floor` is the least that stays on the books: the salvage value or a memo value. */
  constructor(
    readonly basis: Basis,
    readonly treatment: Treatment,
    readonly floor: Dec,
  ) {
    const { timeline, from, book, salvage } = basis;
    this.#nearlyAll = book.minus(salvage).minus(ROUNDS_TO_ZERO);
    this.#years = sequence({ rows: from, taken: ZERO, book }, (previous) => {
      const rows = Math.min(timeline.length, timeline.rowsInYears(timeline.yearOfRow(previous.rows) + 1));
      const balance = this.#charge(previous, rows, floor);
      return this.#isSpent(balance.taken) ? { ...balance, book: floor } : balance;
    });
  }

  #charge(previous: Balance, rows: number, least: Dec): Balance {
    const taken = this.treatment.exact(rows);
    const charge = this.basis.money.round(taken.minus(previous.taken).toDecimalPlaces(TRUSTED_PLACES));
    return { rows, taken, book: Dec.max(least, previous.book.minus(charge)) };
  }

  #isSpent(taken: Dec): boolean {
    return this.treatment.rounds !== 'bases' && taken.gt(this.#nearlyAll);
  }

  /** The unrounded book value after `rows` rows, which needs none of the rows before it. */
  estimate(rows: number): Dec {
    const { book, timeline } = this.basis;
    return Dec.max(this.floor, book.minus(this.treatment.exact(Math.min(rows, timeline.length))));
  }

  /** The book value after `rows` rows. Past the end of the life it stays as it is. */
  book(after: number): Dec {
    const { timeline, from, money, book } = this.basis;
    const rows = Math.min(after, timeline.length);
    if (rows <= from) return book;
    if (this.treatment.rounds === 'closings') return money.round(this.estimate(rows).toDecimalPlaces(TRUSTED_PLACES));
    // This spares the walk through a schedule that is known to end at salvage.
    if (rows === timeline.length && this.#isSpent(this.treatment.exact(rows))) return this.floor;
    const year = timeline.yearOfRow(rows - 1) - timeline.yearOfRow(from);
    const [opening, closing] = [this.#years(year), this.#years(year + 1)];
    if (rows === closing.rows) return closing.book;
    const months =
      this.#months.get(year) ??
      sequence(opening, (previous) => {
        const balance = this.#charge(previous, previous.rows + 1, closing.book);
        const isLastCharge = balance.taken.minus(closing.taken).toDecimalPlaces(TRUSTED_PLACES).isZero();
        return isLastCharge ? { ...balance, book: closing.book } : balance;
      });
    this.#months.set(year, months);
    return months(rows - opening.rows).book;
  }
}
