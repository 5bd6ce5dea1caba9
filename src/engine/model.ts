import type { Dec, Unit } from '../core/decimal.js';
import type { Values } from '../core/refusal.js';
import type { Series } from '../data/series/series.js';
import type { Messages } from '../locale/wording.js';

export type NumberKind = 'money' | 'percent' | 'number' | 'level';

export type Range = readonly [low: number, high: number, step?: number];

export interface InputSpec {
  kind: NumberKind | 'choice' | 'boolean' | 'date' | 'month-day' | 'period' | 'text' | 'series' | 'records' | 'entries';
  /** Makes it a list, of at most this length. `entries` are further sets of the calculator's own inputs, each with a name. */
  list?: number;
  /** What each of its `records` holds. */
  fields?: InputSpecs;
  min?: number;
  /** A lower limit that is itself refused. */
  above?: number;
  max?: number;
  whole?: boolean;
  /** Gives its field a slider over the usual values. Unlike the limits, it refuses nothing. */
  range?: Range | undefined;
  choices?: readonly string[];
  /** For text: where it reads as a date or a period, it is put in that one's spelling. */
  orPeriod?: boolean;
  /** Used when the input is left out. */
  default?: string;
  /** Makes the input required. An element shows this until it is given something else. */
  example?: string;
  /** For an optional input: what an element fills in when the reader picks a mode that cannot do without it. */
  suggestion?: string;
  /** For an optional input: what an element shows, unless the page has set up this mode itself. */
  sample?: string;
  /** Inputs that fall away when this one is given. Of two that replace each other, the earlier stands. */
  replaces?: readonly string[];
  /** The one of those that is its equal: in a form, filling in either empties the other. */
  alternative?: string;
  /** For a choice: the inputs that it has brought into the form, and that another choice would take away. */
  brings?: readonly string[];
  /** For such a choice: what a reader who turns to this mode is shown first, unless those inputs are already given. */
  opensWith?: string;
  /** Inputs that a form empties when the reader changes this one, since it settles them. */
  resets?: readonly string[];
  /** Names a file or how to read it. The host deals with these and gives the engine a `series`, or `entries`. */
  file?: boolean;
  /** Shown at first, though optional; other optional inputs sit in named groups. */
  prominent?: boolean;
  /** The fold that it sits in. The word `group.NAME` names that. */
  group?: string;
  /** Accepted, but a form shows it only once it is given. */
  unlisted?: boolean;
}

/** The formats of figures and columns: see `Wording.write`. */
export type Format =
  'money' | 'percent' | 'rate' | 'number' | 'level' | 'points' | 'years' | 'periods' | 'period' | 'word';

/** Inputs as a page, a program or a command gives them. */
export type RawInputs = Readonly<Record<string, unknown>>;

export interface Context {
  model: Model;
  locale: string;
  currency: string;
  money: Unit;
  /** Money when a currency is named, else plain numbers. */
  level: Unit;
  /** Told of each part as it is worked out. It may throw, to stop the work. */
  onPart?(rows: number): void;
}

export type InputSpecs = Readonly<Record<string, InputSpec>>;

/** What a mode takes and gives. Declare it `as const`, and the types of its `compute` follow. */
export interface ModeSpec {
  /** In the order of the form. */
  inputs: InputSpecs;
  /** Inputs that `solve` may name. */
  solves?: readonly string[];
  /** The figures that become inputs while solving. */
  targets?: InputSpecs;
  /** Inputs of the calculator that are harmless here: they earn a note, not an error. */
  ignores?: readonly string[];
  /** Where the given inputs fit it only as well as another mode, the other is meant. */
  yieldsTies?: boolean;
  /** Further worked examples for the command's help, by title. */
  examples?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Its series need not be one of prices, so doubts about that are not passed on. */
  anyLevels?: boolean;
  /** The example's `from`, moved to where someone's own series can answer for it. */
  exampleFrom?(series: Series, lag: unknown): string | undefined;
  /** The first is the answer. */
  figures: Readonly<Record<string, Format>>;
}

export interface Mode extends ModeSpec {
  /** Pure. Takes inputs that passed their specs; calls `refuse` for what only their combination shows. */
  compute(inputs: Inputs, context: Context): Outcome;
  /** English words that not every mode needs. */
  messages?: Messages;
}

/** What is known of a calculator without the arithmetic of its modes. */
export interface Outline {
  /** In camelCase, as the function is named. */
  name: string;
  /** The input that picks the mode. Only `mode` is inferred from the other inputs. */
  selector: 'mode' | 'method';
  /** Its place in menus and help. Those without one come last. */
  position?: number;
  /** The first is the default. */
  modes: Readonly<Record<string, ModeSpec>>;
  /** Inputs that no mode can compute by itself: they take the whole calculator. */
  wholeFor?: readonly string[];
  /** Lets other inputs pick the mode, or reshape it. `chosen` was asked for by name; `usual` is that, or the best fit. */
  narrow?(
    this: Model,
    raw: RawInputs,
    chosen: string | undefined,
    usual: string,
  ): { modeName: string; mode: Mode } | undefined;
  /** Other words that people use for a choice of any of its inputs, by that choice. */
  synonyms?: Readonly<Record<string, readonly string[]>>;
  /** Its English words. */
  messages: Messages;
}

/** The one description of a calculator, from which its form, flags, function and reference tables come. */
export interface Model extends Outline {
  modes: Readonly<Record<string, Mode>>;
}

/** A message key, and values for it beyond the inputs and figures. */
export type Phrase = readonly [key: string, values?: Values];

/** One line of working: the figure's name, its formula as a template, and values beyond the inputs and figures. */
export type Step = readonly [figure: string, formula: string, values?: Values];

export interface Row {
  period: string;
  opening: string;
  change: string;
  closing: string;
  [column: string]: string;
}

/** Rows are made on demand, so that showing the first ten of 12,000 costs ten. */
export interface Table {
  length: number;
  /** The label key of the `period` column. */
  heading: string;
  /** The columns to show after `period`. */
  columns: Readonly<Record<string, Format>>;
  row(index: number): Row;
}

export interface Line {
  /** A label key. */
  name: string;
  /** A user's own name for it, shown in place of the label. */
  title?: string;
  /** Drawn as a bar at each point. */
  bars?: boolean;
  /** Each value holds until the next point. */
  steps?: boolean;
  /** Filled down to the axis, or in a stack to the line below. */
  area?: boolean;
  /** Floats only place the line; what a reader sees comes from `exact`. */
  y: number[];
  exact(index: number): string;
  /** The two lines with this set bound a band. */
  band?: boolean;
}

export interface Plot {
  /** The label key of the x axis. */
  axis: string;
  /** Set when x counts months from year 0. */
  calendar?: boolean;
  x: number[];
  /** The period of a point, where it is not x itself. */
  period?(index: number): string;
  format: Format;
  lines: Line[];
  /** The lines lie on top of each other, the first lowest. Each `y` is a line's own share. */
  stacked?: boolean;
  /** Equal ratios take equal heights. */
  logarithmic?: boolean;
  /** Points of the first line to mark, by label key. */
  marks?: Readonly<Record<string, number>>;
}

/** A piece of a result that is a calculation of its own, such as one asset of a register. */
export interface Part {
  /** The user's text. */
  name: string;
  group?: string;
  /** Its share of the result's figures. */
  figures: Outcome['figures'];
  /** What gives its own result. */
  inputs: RawInputs;
}

/** What a mode computes, before any of it is put into words. */
export interface Outcome<Figure extends string = string> {
  figures: { [Name in Figure]?: string };
  /** Figures that say nothing here, such as fees where there is no fee. The result has them; a reader is spared them. */
  idle?: string[];
  /** The label key of a figure, where that is not its name. */
  labels?: { [Name in Figure]?: string };
  /** The key of the sentence that gives a solved input, where that is not the input's name. */
  solved?: string;
  /** The sentences of the answer. */
  answer: Phrase[];
  steps: Step[];
  notes: Phrase[];
  /** Notes that bear so much on the answer that they stand beside it. */
  cautions?: Phrase[];
  table: Table;
  plot(): Plot;
  parts?: Readonly<Record<'assets' | 'groups', readonly Part[]>>;
}

/** Inputs once read: numbers are decimals, with percentages still in percent. */
export type Inputs = Record<string, Dec | Dec[] | string | boolean | object | undefined>;
