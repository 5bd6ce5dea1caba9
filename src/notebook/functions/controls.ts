// slider(…) and choice(…): inputs that say how a reader may change them.
import { Dec } from '../../core/decimal.js';
import { excerpt } from '../../core/text.js';
import { type Span, fail } from '../fault.js';
import type { Scope } from '../language/scope.js';
import { count } from '../limits.js';
import { compare, like } from '../values/arithmetic.js';
import { show, written } from '../values/show.js';
import { type Numeric, type Value, expect, expectNumeric, isNumeric, list, nameOf } from '../values/value.js';
import { type BuiltIn, type Given, matchArguments } from './function.js';

const MOST_OPTIONS = 1000;

interface Start {
  /** The value of the first argument. */
  start: Value;
  /** Where that argument is written. */
  at: Span;
}

export type Slider = Start & { kind: 'slider'; min: Numeric; max: Numeric; step: Numeric };
export type Choice = Start & { kind: 'choice'; options: readonly Value[] };
export type Control = Slider | Choice;

const unitOf = (value: Value): string => (value.kind === 'money' ? `money in ${value.currency}` : nameOf(value.kind));

/** A value in the unit of `model`. A plain number may stand for money, but a rate needs its sign. */
function inUnitOf(model: Value, value: Value, what: string, span: Span): Value {
  if (unitOf(value) === unitOf(model)) return value;
  if (isNumeric(model) && value.kind === 'number' && (model.kind === 'money' || value.value.isZero()))
    return like(model, value.value);
  return fail(`The input is ${unitOf(model)}, but ${what} is ${unitOf(value)}.`, span);
}

/** A power of ten that gives some hundreds of steps, or whole steps between whole numbers. */
function usualStep(start: Numeric, min: Numeric, max: Numeric): Numeric {
  const width = max.value.minus(min.value);
  const counts = start.kind === 'number' && width.gt(1) && [start, min, max].every(({ value }) => value.isInteger());
  const least = counts ? 0 : start.kind === 'money' ? Math.min(-2, width.e) : -Infinity;
  return like(start, new Dec(`1e${Math.max(least, width.e - 2)}`));
}

function slider([value, low, high, stride]: [Given, Given, Given, Given?], scope: Scope): Slider {
  const start = expectNumeric(value.get(), value);
  const amount = (given: Given, what: string): Numeric => expectNumeric(inUnitOf(start, given.get(), what, given));
  const shown = (each: Value): string => show(each, scope.settings.locale);
  const [min, max] = [amount(low, 'the slider’s minimum'), amount(high, 'the slider’s maximum')];
  const range = `from ${shown(min)} to ${shown(max)}`;
  if (compare(min, max) >= 0) fail(`A slider’s maximum must be above its minimum, but this one runs ${range}.`, high);
  const step = stride ? amount(stride, 'the slider’s step') : usualStep(start, min, max);
  if (step.value.lte(0)) fail(`A slider’s step must be above zero, but this is ${shown(step)}.`, stride);
  if (compare(step, like(start, max.value.minus(min.value))) > 0)
    fail(`A step of ${shown(step)} does not fit in a slider ${range}.`, stride);
  // No error, since a reader too may type past either end, and may move an end that is computed.
  if (compare(start, min) < 0 || compare(start, max) > 0)
    scope.warn(`${shown(start)} is outside its slider, which runs ${range}.`, value);
  return { kind: 'slider', start, at: { from: value.from, to: value.to }, min, max, step };
}

function choice([value, offered]: [Given, Given], scope: Scope): Choice {
  const start = value.get();
  if (!('value' in start)) fail(`A choice is among texts, numbers or dates, but this is ${nameOf(start.kind)}.`, value);
  const { items } = expect(offered.get(), 'list', offered);
  if (!items.length) fail('A choice needs at least one option.', offered);
  if (items.length > MOST_OPTIONS) fail(`A choice has at most ${count(MOST_OPTIONS)} options.`, offered);
  scope.spend(items.length);
  const options = items.map((item, index) => inUnitOf(start, item, `option ${index + 1}`, offered));
  // A column of data may repeat itself.
  const distinct = new Map(options.map((option) => [optionKey(option), option]));
  return { kind: 'choice', start, at: { from: value.from, to: value.to }, options: [...distinct.values()] };
}

/** Tells the options of one choice apart, in any locale. A percent is in percent. */
export function optionKey(value: Value): string {
  return isNumeric(value) ? String(written(value)) : 'value' in value ? String(value.value) : '';
}

/** Whether a control can hold a value. Any amount may be typed beside a slider. */
function allows(control: Control, value: Value): boolean {
  const key = optionKey(value);
  return control.kind === 'slider' || control.options.some((option) => optionKey(option) === key);
}

/** The value of an input with this control: `given` by a reader or a command, or else its first argument. */
export function valueOf(control: Control, given: Value | undefined, scope: Scope): Value {
  const value = given ?? control.start;
  if (control.kind === 'slider' || allows(control, value)) return value;
  const { locale } = scope.settings;
  const options = show(list(control.options, scope), locale).slice(1, -1);
  return fail(`“${excerpt(show(value, locale))}” is not one of the options: ${options}.`, control.at);
}

interface ControlFunction extends BuiltIn {
  read(args: Given[], scope: Scope): Control;
}

function controlFunction<Args extends (Given | undefined)[]>(
  name: string,
  parameters: readonly string[],
  summary: string,
  make: (args: Args, scope: Scope) => Control,
): ControlFunction {
  const signature = `${name}(${parameters.join(', ')})`;
  const read: ControlFunction['read'] = (args, scope) => {
    scope.spend(1);
    return make(matchArguments(signature, parameters, args) as Args, scope);
  };
  // The whole of an input is read, not called: see graph/line.ts.
  const call: BuiltIn['call'] = (args, scope) => {
    const control = read(args, scope);
    scope.warn(`This ${name} is not shown. It must be the whole of an input: input name = ${name}(…).`, control.at);
    return valueOf(control, undefined, scope);
  };
  return { signature, summary, read, call };
}

export const controls: ReadonlyMap<string, ControlFunction> = new Map(
  Object.entries({
    slider: controlFunction(
      'slider',
      ['value', 'min', 'max', 'step?'],
      'Gives an input a slider beside its field. Its value is the first argument.',
      slider,
    ),
    choice: controlFunction(
      'choice',
      ['value', 'options'],
      'Makes an input a menu of these options. Its value is the first argument.',
      choice,
    ),
  }),
);
