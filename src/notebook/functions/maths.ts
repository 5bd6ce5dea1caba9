import { Dec, ZERO, settle } from '../../core/decimal.js';
import { fail } from '../fault.js';
import { MAX_EXPONENT, SLOW_STEP } from '../limits.js';
import { arithmetic, bounded, like } from '../values/arithmetic.js';
import { each, flatten } from '../values/operators.js';
import { written } from '../values/show.js';
import { expect, expectNumeric, expectWhole, list, number, percent } from '../values/value.js';
import { type BuiltIn, fixed } from './function.js';

/** A function of a plain number, or of each in a list. */
function ofNumber(name: string, summary: string, steps: number, compute: (value: Dec) => Dec): BuiltIn {
  return fixed(name, ['number'], summary, ([argument], scope) =>
    each(argument.get(), scope, (item) => {
      const { kind, value } = expectNumeric(item, argument);
      if (kind === 'money') fail(`${name} takes a plain number, not money.`, argument);
      scope.spend(steps);
      return number(bounded(compute(value)));
    }),
  );
}

function toWhole(name: 'floor' | 'ceil', summary: string): BuiltIn {
  return fixed(name, ['value'], summary, ([value], scope) =>
    each(value.get(), scope, (item) => {
      const amount = expectNumeric(item, value);
      const whole = written(amount)[name]();
      return like(amount, amount.kind === 'percent' ? whole.div(100) : whole);
    }),
  );
}

export const maths: Record<string, BuiltIn> = {
  round: fixed(
    'round',
    ['value', 'places?'],
    'Rounds half away from zero; a percent to places of its percentage.',
    ([value, places], scope) => {
      const shift = places ? expectWhole(places.get(), places) : 0;
      if (Math.abs(shift) > 50) fail('Places run from -50 to 50.', places);
      return each(value.get(), scope, (item) => {
        const amount = expectNumeric(item, value);
        const exact = written(amount);
        const rounded = shift < 0 ? exact.toNearest(`1e${-shift}`) : exact.toDecimalPlaces(shift);
        return like(amount, amount.kind === 'percent' ? rounded.div(100) : rounded);
      });
    },
  ),
  abs: fixed('abs', ['value'], 'The value without its sign.', ([value], scope) =>
    each(value.get(), scope, (item) => like(expectNumeric(item, value), expectNumeric(item).value.abs())),
  ),
  floor: toWhole('floor', 'The whole number at or below the value.'),
  ceil: toWhole('ceil', 'The whole number at or above the value.'),
  sum: {
    signature: 'sum(value, …)',
    summary: 'The total of its arguments, or of a list.',
    call: (args, scope) => {
      const [first = number(ZERO), ...rest] = flatten(
        args.map((argument) => argument.get()),
        scope,
      ).map((value) => expectNumeric(value));
      return rest.reduce((total, value) => arithmetic('+', total, value, scope), first);
    },
  },
  ln: ofNumber('ln', 'The natural logarithm.', SLOW_STEP, (value) =>
    value.gt(0) ? value.ln() : fail('ln needs a number above zero.'),
  ),
  exp: ofNumber('exp', 'e to the power of the number.', SLOW_STEP, (value) =>
    Dec.clamp(value, -3 * MAX_EXPONENT, 3 * MAX_EXPONENT).exp(),
  ),
  sqrt: ofNumber('sqrt', 'The square root.', 20, (value) =>
    value.lt(0) ? fail('sqrt needs zero or more.') : value.abs().sqrt(),
  ),
  percent: fixed('percent', ['number'], 'The same number, shown as a percent: 0.05 is 5%.', ([value], scope) =>
    each(value.get(), scope, (item) => (item.kind === 'percent' ? item : percent(expect(item, 'number', value).value))),
  ),
  count: fixed('count', ['list'], 'The number of items in a list.', ([items]) =>
    number(new Dec(expect(items.get(), 'list', items).items.length)),
  ),
  range: fixed(
    'range',
    ['first', 'last', 'step?'],
    'The list from first to last, in steps of 1 unless given.',
    ([first, last, step], scope) => {
      const start = expectNumeric(first.get(), first);
      const end = arithmetic('-', expectNumeric(last.get(), last), start, scope);
      const stride = step ? expectNumeric(step.get(), step) : number(new Dec(1));
      if (stride.value.isZero()) fail('The step cannot be zero.', step);
      const length = Math.max(0, settle(end.value.div(stride.value)).floor().toNumber() + 1);
      scope.spend(length * 2);
      return list(
        Array.from({ length }, (_, index) => like(end, start.value.plus(stride.value.times(index)))),
        scope,
      );
    },
  ),
};
