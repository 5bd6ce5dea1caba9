import { monthNumber, monthPeriod } from '../../../core/calendar.js';
import { Dec, type Unit, ZERO } from '../../../core/decimal.js';
import { sequence } from '../../../core/sequence.js';
import type { Calculation } from '../../../engine/calculation.js';
import type { Row } from '../../../engine/model.js';
import { yearEndOf } from '../dates.js';
import { FiscalCalendar } from '../fiscal-calendar.js';

const MOVES = ['broughtForward', 'additions', 'depreciation', 'impairment', 'disposals'] as const;

export type Moves = Record<(typeof MOVES)[number], Dec>;

export const noMoves = (): Moves => ({
  broughtForward: ZERO,
  additions: ZERO,
  depreciation: ZERO,
  impairment: ZERO,
  disposals: ZERO,
});

export function addMoves(total: Moves, moves: Partial<Moves>): void {
  for (const name of MOVES) total[name] = moves[name] ? total[name].plus(moves[name]) : total[name];
}

export const netOf = ({ broughtForward, additions, depreciation, impairment, disposals }: Moves): Dec =>
  broughtForward.plus(additions).minus(depreciation).minus(impairment).minus(disposals);

/** Consecutive rows have consecutive numbers: years, months from year 0, or the rows' own. */
export const periodNumber = (label: string): number => (label.includes('-') ? monthNumber(label) : Number(label));

/** The first period of an asset's rows, and the last in which anything happens to it. */
export function periodsOf({ outcome: { table }, inputs }: Calculation): [first: number, last: number] {
  const first = periodNumber(table.row(0).period);
  if (typeof inputs.disposed !== 'string') return [first, first + table.length - 1];
  // It may be sold years after its last charge.
  const calendar = new FiscalCalendar(yearEndOf(inputs));
  const { month } = calendar.locate(inputs.disposed);
  return [first, inputs.period === 'month' ? month : Math.floor((calendar.yearStart(month) + 11) / 12)];
}

/** Depreciation by {@link periodNumber}. */
export type Charges = Map<number, Dec>;

/** The sum of many assets' rows, period by period. */
export class RollForward {
  first = Infinity;
  last = -Infinity;
  readonly #periods = new Map<number, Moves>();

  /** Adds an asset's rows, and gives their totals. Its charges are added to those of its `group` too. */
  post(calculation: Calculation, group?: Charges): Moves {
    const { outcome, inputs } = calculation;
    const [first, last] = periodsOf(calculation);
    this.first = Math.min(this.first, first);
    this.last = Math.max(this.last, last);
    const total = noMoves();
    const book = (period: number, moves: Partial<Moves>): void => {
      const sum = this.#periods.get(period) ?? noMoves();
      this.#periods.set(period, sum);
      addMoves(sum, moves);
      addMoves(total, moves);
    };
    const isTakenOver = Number(inputs.openingPeriods ?? 0) > 0 || inputs.openingAccumulated !== undefined;
    book(first, { [isTakenOver ? 'broughtForward' : 'additions']: new Dec(outcome.table.row(0).opening) });
    for (let index = 0; index < outcome.table.length; index++) {
      const { depreciation = 0, addition, impairment = 0 } = outcome.table.row(index);
      const charge = new Dec(depreciation);
      book(first + index, { depreciation: charge });
      group?.set(first + index, charge.plus(group.get(first + index) ?? ZERO));
      if (addition === undefined) continue;
      // A pool's net sales leave the books as disposals do.
      const added = new Dec(addition);
      book(first + index, { [added.lt(0) ? 'disposals' : 'additions']: added.abs(), impairment: new Dec(impairment) });
    }
    if (inputs.disposed) book(last, { disposals: netOf(total) });
    return total;
  }

  get length(): number {
    return this.last - this.first + 1;
  }

  /** By the row's index. What is brought forward opens the first row; later, it can only come in as an addition. */
  moves(index: number): Moves {
    const moves = this.#periods.get(this.first + index) ?? noMoves();
    return index ? { ...moves, broughtForward: ZERO, additions: moves.additions.plus(moves.broughtForward) } : moves;
  }

  get takesOverLater(): boolean {
    return [...this.#periods].some(([period, { broughtForward }]) => period > this.first && broughtForward.gt(0));
  }

  rows(money: Unit, datedMonths: boolean, withImpairment: boolean): (index: number) => Row {
    const after = sequence(ZERO, (book, rows) => book.plus(netOf(this.moves(rows - 1))));
    return (index) => {
      const { broughtForward, additions, depreciation, impairment, disposals } = this.moves(index);
      const [opening, closing] = [after(index).plus(broughtForward), after(index + 1)];
      return {
        period: datedMonths ? monthPeriod(this.first + index) : String(this.first + index),
        opening: money.write(opening),
        change: money.write(closing.minus(opening)),
        closing: money.write(closing),
        additions: money.write(additions),
        depreciation: money.write(depreciation),
        ...(withImpairment && { impairment: money.write(impairment) }),
        disposals: money.write(disposals),
      };
    };
  }
}
