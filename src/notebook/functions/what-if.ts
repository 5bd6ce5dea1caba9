import { Dec, settle } from '../../core/decimal.js';
import { Fault, OverBudget, fail, inContext } from '../fault.js';
import type { Scope } from '../language/scope.js';
import { canonicalName } from '../language/tokens.js';
import { like, sharedKind } from '../values/arithmetic.js';
import { show } from '../values/show.js';
import { type Value, expectNumeric, isNumeric, nameOf } from '../values/value.js';
import { type Trial, findRoot } from './find-root.js';
import { type BuiltIn, type Given, fixed } from './function.js';

/** A value in the place of `actual`. A plain number may stand for money, but a rate needs its sign. */
function inPlaceOf(actual: Value, argument: Given): Value {
  const value = argument.get();
  if (!isNumeric(actual) || !isNumeric(value) || value.kind !== 'number') return value;
  if (actual.kind === 'percent' && !value.value.isZero())
    fail(`“${argument.name}” is a rate, so it needs its % sign.`, argument);
  return like(actual, value.value);
}

/** Computes with the `supposed` values, and names them in any error. */
function under(supposed: Map<string, Value>, scope: Scope, compute: (within: Scope) => Value): Value {
  try {
    return compute(scope.suppose(supposed, scope));
  } catch (thrown) {
    const shown = ([name, value]: [string, Value]): string => `${name} at ${show(value, scope.settings.locale)}`;
    throw inContext(thrown, () => `With ${[...supposed].map(shown).join(' and ')}`);
  }
}

export const whatIf: BuiltIn = {
  signature: 'whatIf(name, input: value, …)',
  summary: 'The value that a name would have if those inputs were different.',
  call([wanted, ...changes], scope) {
    const wrong = (span?: Given): never =>
      fail('Write the name, then each input with its other value: whatIf(pot, rate: 5%).', span);
    if (!wanted || wanted.name || !changes.length) return wrong(wanted);
    const supposed = changes.map((change) => {
      const name = canonicalName(change.name ?? wrong(change));
      return { name, value: inPlaceOf(scope.lookUp(name), change), change };
    });
    return under(new Map(supposed.map(({ name, value }) => [name, value])), scope, (within) => {
      for (const { name, value, change } of supposed) {
        try {
          within.checkOption(name, value, within);
        } catch (thrown) {
          // Its own place is in the input's line, not in this one.
          if (thrown instanceof Fault) thrown.span = { from: change.from, to: change.to };
          throw thrown;
        }
      }
      return wanted.get(within);
    });
  },
};

export const seek = fixed(
  'seek',
  ['name', 'to', 'by'],
  'The value of the input “by” at which a name reaches the target “to”.',
  ([wanted, to, by], scope) => {
    const input = by.refersTo ?? fail('“by” takes the name of an input, as in seek(pot, to: $2,000, by: rate).', by);
    const actual = by.get();
    if (!isNumeric(actual))
      return fail(`“${input}” is ${nameOf(actual.kind)}, so there is no value of it to search for.`, by);
    const now = expectNumeric(wanted.get(), wanted);
    const target = expectNumeric(to.get(), to);
    sharedKind(now, target);
    const gapOf = (value: Value): Dec => settle(expectNumeric(value, wanted).value).minus(settle(target.value));
    // The cautions of calculators are about values that were only tried.
    const quiet = { ...scope, caution: () => undefined };
    const tryAt = (x: Dec): Trial | undefined => {
      try {
        return { x, gap: gapOf(under(new Map([[input, like(actual, x)]]), quiet, wanted.get)) };
      } catch (thrown) {
        if (!(thrown instanceof Fault) || thrown instanceof OverBudget) throw thrown;
        // A count, such as a life in years, may be refused for its fraction alone.
        return actual.kind === 'number' && actual.value.isInteger() && !x.isInteger() ? tryAt(x.round()) : undefined;
      }
    };
    const stride = Dec.max(actual.value.abs().div(4), { percent: '0.005', money: 10, number: '0.25' }[actual.kind]);
    const search = findRoot(tryAt, { x: actual.value, gap: gapOf(now) }, stride, target.value);
    if ('found' in search) return like(actual, search.found);

    const { locale } = scope.settings;
    const subject = wanted.refersTo ? `“${wanted.refersTo}”` : 'the value';
    const [at, result] = [
      ({ x }: Trial) => show(like(actual, x), locale),
      ({ gap }: Trial) => show(like(now, gap.plus(target.value)), locale),
    ];
    const none = `No value of “${input}” was found that makes ${subject} ${show(target, locale)}`;
    if ('jump' in search)
      return fail(`${none}: near ${at(search.jump[0])} it jumps from ${search.jump.map(result).join(' to ')}.`);
    if (!search.moved) return fail(`“${input}” does not change ${subject}, so no value of it can be sought.`);
    if (result(search.nearest) === show(like(now, target.value), locale))
      return fail(`${none}: it comes very close, but never reaches it.`);
    return fail(`${none}. The nearest was ${result(search.nearest)}, at ${at(search.nearest)}.`);
  },
);
