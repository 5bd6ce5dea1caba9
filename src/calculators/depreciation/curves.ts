import { Dec, ONE, type Unit, ZERO } from '../../core/decimal.js';
import { sequence } from '../../core/sequence.js';
import type { Timeline } from './timeline.js';

/** An asset as it stands when it is new, is taken over or has just been changed. */
export interface Basis {
  book: Dec;
  salvage: Dec;
  /** The whole life in years, where there is one. */
  life?: Dec;
  timeline: Timeline;
  /** The rows that went before. */
  from: number;
  /** What was charged, and added, earlier in the same fiscal year. */
  chargedThisYear: Dec;
  addedThisYear: Dec;
  money: Unit;
}

/** The exact depreciation since the basis, once the whole schedule has had a number of rows. */
export type Curve = (rows: number) => Dec;

/** Ages are recurring fractions; this many places tell a whole year from nearly one. */
const AGE_PLACES = 45;

/** Shares out what is left in step with `used`, a running count that ends at `total`. */
export function spread({ book, salvage, from }: Basis, used: Curve, total: Dec): Curve {
  const before = used(from);
  const left = total.minus(before);
  return (rows) => (left.gt(0) ? book.minus(salvage).times(used(rows).minus(before)).div(left) : ZERO);
}

/** The digits of the first `years` years of a life: life + (life − 1) + … */
export function sumOfDigits(life: Dec, years = life.ceil()): Dec {
  return years.times(life.times(2).minus(years).plus(1)).div(2);
}

/** The asset's own years need not be fiscal years: a fiscal year takes its share of each that it overlaps. */
export function digitsUsed(life: Dec, age: Dec): Dec {
  const whole = age.floor();
  // A last part year spends its whole digit in the time that it has.
  return sumOfDigits(life, whole).plus(Dec.max(life.minus(whole), 1).times(age.minus(whole)));
}

export interface FiscalYear {
  /** From 0, the asset's first. */
  year: number;
  book: Dec;
  /** What a yearly rate applies to: the book value before any of this year's charges. */
  base: Dec;
  added: Dec;
  /** Of a year, in service. */
  share: Dec;
  yearsLeft: Dec;
}

/** For methods that set a charge for each fiscal year, which then accrues evenly through it. `round` is how the books take it. */
export function byFiscalYear(basis: Basis, charge: (year: FiscalYear) => Dec, round = (exact: Dec) => exact): Curve {
  const { timeline, from } = basis;
  const first = timeline.yearOfRow(from);
  const startOf = sequence(timeline.age(from), (_, years) => timeline.ageAfterYears(first + years));
  const shareOf = (years: number): Dec => startOf(years + 1).minus(startOf(years));
  const after = sequence({ taken: ZERO, book: basis.book }, ({ taken, book }, years) => {
    const amount = charge({
      year: first + years - 1,
      book,
      base: years > 1 ? book : book.plus(basis.chargedThisYear),
      added: years > 1 ? ZERO : basis.addedThisYear,
      share: shareOf(years - 1),
      yearsLeft: timeline.life.minus(startOf(years - 1)),
    });
    return { taken: taken.plus(amount), book: book.minus(round(amount)) };
  });
  return (rows) => {
    if (rows <= from) return ZERO;
    const years = timeline.yearOfRow(rows - 1) - first;
    const [before, whole, age] = [after(years).taken, after(years + 1).taken, timeline.age(rows)];
    if (age.eq(startOf(years + 1))) return whole;
    return before.plus(whole.minus(before).times(age.minus(startOf(years)).div(shareOf(years))));
  };
}

/** The share kept each year that leaves the salvage value at the end of the life. */
export function keptToReachSalvage({ book, salvage, timeline, from }: Basis): Dec {
  return book.isZero() ? ONE : salvage.div(book).pow(ONE.div(timeline.life.minus(timeline.age(from))));
}

export function fixedRate({ book, salvage, timeline, from }: Basis, kept: Dec): Curve {
  // Roots are slow, and the same few parts of a year come round again and again.
  const roots = new Map<string, Dec>();
  const powers = sequence(ONE, (power) => power.times(kept));
  const start = timeline.age(from);
  return (rows) => {
    const years = timeline.age(rows).minus(start).toDecimalPlaces(AGE_PLACES);
    const part = years.mod(1).toString();
    const root = roots.get(part) ?? kept.pow(part);
    roots.set(part, root);
    return book.minus(Dec.max(salvage, book.times(powers(years.floor().toNumber())).times(root)));
  };
}
