import { dayNumber, isDate, monthNumber } from '../../core/calendar.js';
import { Dec } from '../../core/decimal.js';
import { itemAt } from '../../core/item-at.js';
import { span } from '../../core/periods.js';
import { fail } from '../fault.js';
import { arithmetic, compare, like } from './arithmetic.js';
import {
  type Meter,
  type Value,
  expectNumeric,
  expectWhole,
  isNumeric,
  list,
  nameOf,
  number,
  sizeOf,
  text,
} from './value.js';

const ORDERINGS = new Map<string, (order: number) => boolean>([
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

function mismatch(operator: string, a: Value, b: Value): never {
  return fail(`“${operator}” does not work on ${nameOf(a.kind)} and ${nameOf(b.kind)}.`);
}

function orderOfDates(a: string, b: string): number {
  const [[aStart, aEnd], [bStart, bEnd]] = [span(a), span(b)];
  if (a === b) return 0;
  return aEnd <= bStart ? -1 : bEnd <= aStart ? 1 : fail(`${a} and ${b} overlap, so neither comes first.`);
}

export function order(a: Value, b: Value, operator = '<'): number {
  if (isNumeric(a) && isNumeric(b)) return compare(a, b);
  if (a.kind === 'date' && b.kind === 'date') return orderOfDates(a.value, b.value);
  return mismatch(operator, a, b);
}

function equal(a: Value, b: Value): boolean {
  if (isNumeric(a) && isNumeric(b)) return compare(a, b) === 0;
  if (a.kind === 'list' && b.kind === 'list') {
    return a.items.length === b.items.length && a.items.every((item, index) => equal(item, itemAt(b.items, index)));
  }
  if (a.kind === 'record' && b.kind === 'record') {
    const same = ([name, field]: [string, Value]): boolean => {
      const other = b.fields.get(name);
      return other !== undefined && equal(field, other);
    };
    return a.fields.size === b.fields.size && [...a.fields].every(same);
  }
  const comparable = 'value' in a && 'value' in b && typeof a.value === typeof b.value;
  return comparable ? a.value === b.value : mismatch('==', a, b);
}

function days(date: string): number {
  return isDate(date)
    ? dayNumber(monthNumber(date), Number(date.slice(8)))
    : fail(`${date} is not a single day, so days cannot be counted from it.`);
}

function addDays(date: string, count: number): Value {
  const moved = Math.abs(count) < 4e6 ? new Date((days(date) + count) * 86_400_000).toISOString().slice(0, 10) : '';
  return isDate(moved) ? { kind: 'date', value: moved } : fail('The date falls outside the years 1000 to 9999.');
}

/** Applies `combine` to the first items of the lists among `values`, then the second, and so on. Any other value goes with each. */
export function itemByItem<Values extends Value[]>(
  values: [...Values],
  meter: Meter,
  combine: (...items: Values) => Value,
): Value {
  const [first, ...others] = values.flatMap((value) => (value.kind === 'list' ? [value.items] : []));
  if (!first) return combine(...values);
  const odd = others.find(({ length }) => length !== first.length);
  if (odd) fail(`These lists differ in length: ${first.length} and ${odd.length}.`);
  const itemsAt = (index: number): Values =>
    values.map((value) => (value.kind === 'list' ? value.items[index] : value)) as Values;
  return list(
    first.map((_, index) => combine(...itemsAt(index))),
    meter,
  );
}

export function operate(operator: string, a: Value, b: Value, meter: Meter): Value {
  meter.spend(1);
  if (operator === '==' || operator === '!=') {
    meter.spend(sizeOf(a));
    return { kind: 'boolean', value: equal(a, b) === (operator === '==') };
  }
  const holds = ORDERINGS.get(operator);
  if (a.kind === 'list' || b.kind === 'list')
    return itemByItem<[Value, Value]>([a, b], meter, (left, right) => operate(operator, left, right, meter));
  if (holds) return { kind: 'boolean', value: holds(order(a, b, operator)) };
  if (isNumeric(a) && isNumeric(b)) return arithmetic(operator, a, b, meter);
  if (a.kind === 'text' && b.kind === 'text' && operator === '+') return text(a.value + b.value);
  if (a.kind === 'date' && b.kind === 'date' && operator === '-') return number(new Dec(days(a.value) - days(b.value)));
  if (a.kind === 'date' && (operator === '+' || operator === '-'))
    return addDays(a.value, expectWhole(b) * (operator === '+' ? 1 : -1));
  return mismatch(operator, a, b);
}

/** Applies `change` to a value, or to each item of a list. */
export function each(value: Value, meter: Meter, change: (item: Value) => Value): Value {
  return value.kind === 'list'
    ? list(
        value.items.map((item) => each(item, meter, change)),
        meter,
      )
    : change(value);
}

export function negate(value: Value, meter: Meter): Value {
  return each(value, meter, (item) => like(expectNumeric(item), expectNumeric(item).value.negated()));
}

/** The values, with each list among them replaced by its items, at any depth. */
export function flatten(given: Value[], meter: Meter): Value[] {
  const leaves: Value[] = [];
  const add = (value: Value): void => {
    if (value.kind === 'list') value.items.forEach(add);
    else leaves.push(value);
  };
  for (const value of given) {
    meter.spend(sizeOf(value));
    add(value);
  }
  return leaves;
}
