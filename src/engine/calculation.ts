import { Dec } from '../core/decimal.js';
import type { Values } from '../core/refusal.js';
import type { Wording } from '../locale/wording.js';
import type { Format, Inputs, Outcome, Part, Phrase, Plot, Row } from './model.js';
import { negateFormula } from './negate-formula.js';
import type { Plan } from './plan.js';

/** Plain JSON. Numbers are decimal strings, and percentages are in percent. */
export interface Result<Figure extends string = string> {
  /** A figure with no value is absent, and a note says why. */
  figures: Partial<Record<Figure, string>>;
  rows: Row[];
  /** The formula, with the given numbers in it. */
  steps: string[];
  /** Cautions. */
  notes: string[];
  /** Of a register: each asset's own result. */
  assets?: PartResult[];
  /** Of a register whose assets have groups: the sum of each. */
  groups?: PartResult[];
}

export type PartResult = Omit<Result, 'assets' | 'groups'> & { name: string; group?: string };

export interface ShownFigure {
  name: string;
  label: string;
  format: Format;
  value: string;
  text: string;
  /** The label and the text give its opposite, as a gain for a negative loss. */
  opposite: boolean;
}

/** Parts the stressed numbers from the rest of a sentence. No text contains it. */
const STRESS = '\0';
const SOLVED_FORMATS: Record<string, Format> = { money: 'money', percent: 'rate', level: 'level' };

/** A computed outcome, put into a reader's words on demand. Every front end shows one of these. */
export class Calculation {
  readonly #values: Values;
  #result?: Result;
  #plot?: Plot;
  #last?: [value: string, format: string, text: string];
  #figures?: ShownFigure[];

  constructor(
    readonly plan: Plan,
    readonly inputs: Inputs,
    readonly outcome: Outcome,
    readonly wording: Wording,
    /** Works out one of the outcome's parts, in the same words. */
    readonly open: (part: Part) => Calculation,
  ) {
    const scalars = Object.entries(inputs).filter(([, value]) => typeof value === 'string' || Dec.isDecimal(value));
    const figures = Object.entries(outcome.figures).filter(([, value]) => value !== undefined);
    this.#values = Object.fromEntries([...scalars, ...figures].map(([name, value]) => [name, String(value)]));
  }

  /** The figures that have a value, the answer first. */
  get figures(): ShownFigure[] {
    const { mode, solve } = this.plan;
    const solved = solve && {
      [solve]: SOLVED_FORMATS[mode.inputs[solve]?.kind ?? ''] ?? (solve === 'years' ? solve : 'periods'),
    };
    return (this.#figures ??= Object.entries({ ...solved, ...mode.figures }).flatMap(([name, format]) => {
      const value = this.outcome.figures[name];
      if (value === undefined) return [];
      // A negative loss is shown as a gain.
      const opposite = value[0] === '-' && this.wording.find(`negative.${name}`);
      return {
        name,
        format,
        value,
        opposite: Boolean(opposite),
        label: opposite || this.wording.label(this.outcome.labels?.[name] ?? name),
        text: this.wording.write(opposite ? value.slice(1) : value, format),
      };
    }));
  }

  /** Those worth a reader's attention. */
  get shownFigures(): ShownFigure[] {
    return this.figures.filter(({ name }) => !this.outcome.idle?.includes(name));
  }

  /** The answer in sentences. */
  answer(): string[] {
    return this.stressedAnswer.map((pieces) => pieces.join(''));
  }

  /** Each sentence of the answer in pieces, of which every second is a number that was computed rather than given. */
  get stressedAnswer(): string[][] {
    const { solve } = this.plan;
    const computed = (name: string): boolean => (solve ? name === solve : !(name in this.inputs));
    const keys = this.outcome.answer.map(([key, values]): Phrase => [`answer.${key}`, values]);
    const found = this.figures.find(({ name }) => name === solve);
    if (found?.opposite) keys.unshift([`negative.solved.${solve}`, { [found.name]: found.value.slice(1) }]);
    else if (solve) keys.unshift([`solved.${this.outcome.solved ?? solve}`]);
    const stress = (text: string, name: string): string =>
      computed(name) && name in this.outcome.figures ? STRESS + text + STRESS : text;
    return keys.map(([key, values]) =>
      this.wording.fill(this.wording.find(key) ?? key, { ...this.#values, ...values }, stress).split(STRESS),
    );
  }

  get steps(): string[] {
    const shown = this.figures;
    return this.outcome.steps.map(([name, formula, values]) => {
      const all = { ...this.#values, ...values };
      // Brackets keep `1 − (-2%)` readable.
      const bracket = (text: string, key: string): string => (String(all[key])[0] === '-' ? `(${text})` : text);
      const total = shown.find((figure) => figure.name === name);
      const worked = this.wording.fill(total?.opposite ? negateFormula(formula) : formula, all, bracket);
      return total
        ? `${total.label} = ${worked} = ${total.text}`
        : `${this.wording.fill(this.wording.label(name), all)} = ${worked}`;
    });
  }

  #say(notes: readonly Phrase[] = []): string[] {
    return notes.map(([key, values]) => this.wording.say(`note.${key}`, { ...this.#values, ...values }));
  }

  /** The notes to show beside the answer. */
  get cautions(): string[] {
    return this.#say(this.outcome.cautions);
  }

  /** The other notes. */
  get remarks(): string[] {
    const huge = this.figures.some(({ format, value }) => format === 'money' && value.includes('e'));
    return this.#say([...this.outcome.notes, ...(huge ? [['scientific'] as const] : [])]);
  }

  get notes(): string[] {
    return [...this.cautions, ...this.remarks];
  }

  /** The table's column headings, for a reader. */
  get headings(): string[] {
    const { heading, columns } = this.outcome.table;
    return [heading, ...Object.keys(columns)].map(
      (name) => this.wording.find(`column.${name}`) ?? this.wording.label(name),
    );
  }

  /** Each opening is the closing before it, so a third of a table's numbers have just been written. */
  #written(value: string, format: string): string {
    if (this.#last?.[0] !== value || this.#last[1] !== format)
      this.#last = [value, format, this.wording.write(value, format)];
    return this.#last[2];
  }

  /** One row of the table, for a reader. */
  cells(index: number): string[] {
    const { table } = this.outcome;
    const row = table.row(index);
    const period = this.wording.write(row.period, row.period.includes('.') ? 'duration' : 'period');
    const level = this.wording.options.levelsAreMoney ? 'money' : 'column';
    const write = ([name, format]: [string, Format]): string =>
      format === 'word'
        ? this.wording.say(`${name}.${row[name]}`)
        : row[name]
          ? this.#written(row[name], format === 'level' ? level : format)
          : '';
    return [period, ...Object.entries(table.columns).map(write)];
  }

  get plot(): Plot {
    return (this.#plot ??= this.outcome.plot());
  }

  /** The result without that of its parts. */
  get ownResult(): Result {
    const { table } = this.outcome;
    return {
      figures: Object.fromEntries(this.figures.map(({ name, value }) => [name, value])),
      rows: Array.from({ length: table.length }, (_, index) => table.row(index)),
      steps: this.steps,
      notes: this.notes,
    };
  }

  partResult(part: Part): PartResult {
    return { name: part.name, ...(part.group && { group: part.group }), ...this.open(part).ownResult };
  }

  get result(): Result {
    const resultOf = (part: Part): PartResult => this.partResult(part);
    const { parts } = this.outcome;
    return (this.#result ??= {
      ...this.ownResult,
      ...(parts && { assets: parts.assets.map(resultOf), groups: parts.groups.map(resultOf) }),
    });
  }
}
