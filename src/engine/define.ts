// The types of a calculator, inside and out, all follow from its specs.
import type { Dec } from '../core/decimal.js';
import type { Series } from '../data/series/series.js';
import type { Result } from './calculation.js';
import { calculate } from './evaluate.js';
import type { Context, InputSpec, InputSpecs, Mode, ModeSpec, Model, NumberKind, Outcome, RawInputs } from './model.js';
import { wordsOf } from './partial-model.js';

/** A number, a decimal string (exact at any size), or text as a person would type it, such as `'3.5%'`. */
export type NumberInput = number | string;
/** An array, or text separated by spaces or semicolons. */
export type ListInput = readonly NumberInput[] | string;

export interface CommonInputs {
  /** An ISO 4217 code. It sets the minor unit that money is rounded to. Default `USD`. */
  currency?: string;
  /** How text inputs are read, and how numbers in steps, notes and errors are written. Default `en-US`. */
  locale?: string;
}

/** By an input's kind: what a caller may write, and what `compute` gets once that is read. */
interface Forms extends Record<NumberKind, [NumberInput, Dec]> {
  boolean: [boolean, boolean];
  date: [string, string];
  'month-day': [string, string];
  period: [string | number, string];
  text: [string, string];
  choice: [string, string];
  series: ['us-cpi-u' | Series, string | Series];
  records: [unknown, RawInputs[]];
  entries: [unknown, RawInputs[]];
}

type FormsOf<Spec extends InputSpec> = Spec extends { fields: infer Fields extends InputSpecs }
  ? [readonly { -readonly [Name in keyof Fields]?: NumberInput }[] | string, Read<Fields>[]]
  : Spec extends { list: number; kind: NumberKind }
    ? [ListInput, Dec[]]
    : Spec extends { choices: readonly (infer Choice)[] }
      ? [Choice, Choice]
      : Forms[Spec['kind']];

type Certain = { example: string } | { default: string };

/** Inputs once read. One with an example or a default is there, unless it is being solved for or was replaced. */
export type Read<Specs extends InputSpecs> = {
  [Name in keyof Specs as Specs[Name] extends Certain ? Name : never]: FormsOf<Specs[Name]>[1];
} & {
  [Name in keyof Specs as Specs[Name] extends Certain ? never : Name]?: FormsOf<Specs[Name]>[1];
};

type SpecsOf<Spec> = Spec extends ModeSpec
  ? Spec['inputs'] & (Spec extends { targets: InputSpecs } ? Spec['targets'] : unknown)
  : never;
type Solvable<Spec> = Spec extends { solves: readonly (infer Name extends string)[] } ? Name : never;
type FigureOf<Spec> = Spec extends ModeSpec ? (keyof Spec['figures'] & string) | Solvable<Spec> : never;

/** What a mode's `compute` takes. */
export type Given<Spec extends ModeSpec> = Read<SpecsOf<Spec>> & { solve?: Solvable<Spec> };
/** What a mode's `compute` gives. */
export type Computed<Spec extends ModeSpec> = Outcome<FigureOf<Spec>>;

export function defineMode<const Spec extends ModeSpec>(
  spec: Spec,
  compute: (inputs: Given<Spec>, context: Context) => Computed<Spec>,
  messages: Mode['messages'] = {},
): Spec & Pick<Mode, 'compute' | 'messages'> {
  // `evaluate` has read each input as its spec says, which is what `Given` describes.
  return { ...spec, messages, compute: compute as unknown as Mode['compute'] };
}

type ModesOf<M extends Model> = M['modes'][keyof M['modes']];
type NamesIn<Specs, Which> = Specs extends InputSpecs
  ? { [Name in keyof Specs]: Specs[Name] extends Which ? Name : never }[keyof Specs]
  : never;
type WrittenAs<Specs, Name> = Specs extends InputSpecs
  ? Name extends keyof Specs
    ? FormsOf<Specs[Name]>[0]
    : never
  : never;

type OwnInputs<M extends Model> = {
  -readonly [Name in NamesIn<SpecsOf<ModesOf<M>>, unknown>]?: WrittenAs<SpecsOf<ModesOf<M>>, Name>;
} & { [Selector in M['selector']]?: keyof M['modes'] } & ([Solvable<ModesOf<M>>] extends [never]
    ? unknown
    : { solve?: Solvable<ModesOf<M>> });

/** Every input of a model, in any of its modes, as a page or a program writes it. */
export type Written<M extends Model> = OwnInputs<M> & {
  [Name in NamesIn<SpecsOf<ModesOf<M>>, { kind: 'entries' }>]?:
    readonly (OwnInputs<M> & { name?: string; group?: string })[] | string;
};

/** A calculator's function reads no files, so it lacks the inputs that name one. */
type Arguments<M extends Model> = Omit<Written<M>, NamesIn<SpecsOf<ModesOf<M>>, { file: true }>> & CommonInputs;

/** A calculator as the library gives it. It throws `InputError`. */
export interface Calculator<M extends Model = Model> {
  // Any name may index the figures; the known ones are offered.
  (inputs: Arguments<M>): Result<FigureOf<ModesOf<M>> | (string & {})>;
  /** The description that its element, command and notebook function are made from. */
  model: M;
}

export type InputsOf<C> = C extends { model: infer M extends Model } ? Arguments<M> : never;

export function defineCalculator<const M extends Model>(described: M): Calculator<M> {
  const model = { ...described, messages: wordsOf(described, described.modes) };
  return Object.assign((inputs: object): Result => calculate(model, { ...inputs }).result, { model });
}
