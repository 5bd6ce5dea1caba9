import { Dec } from '../src/engine/decimal.js';
import { type Evaluation, evaluate } from '../src/engine/evaluate.js';
import type { Model } from '../src/engine/model.js';
import { isGiven } from '../src/engine/plan.js';
import { elementMessages } from '../src/locale/en/element.js';
import { InputState, type Resolved } from './input-state.js';

export interface Surroundings {
  locale: string;
  currency?: string;
}

/** One state of a calculator. A new object means that something changed. */
export interface Snapshot {
  resolved: Resolved;
  evaluation: Evaluation;
}

/** A read input as plain JSON: numbers become decimal strings. */
export function plainValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainValue);
  return Dec.isDecimal(value) ? String(value) : value;
}

/** An element's inputs and what they give, computed at most once for each change and only when asked for. */
export class Session {
  readonly inputs: InputState;
  readonly #model: Model;
  readonly #surroundings: () => Surroundings;
  #snapshot?: Snapshot;
  #key?: string;

  constructor(model: Model, surroundings: () => Surroundings) {
    this.inputs = new InputState(model);
    this.#model = model;
    this.#surroundings = surroundings;
  }

  get current(): Snapshot {
    const { locale, currency } = this.#surroundings();
    if (this.#snapshot && locale !== this.#snapshot.evaluation.wording.options.locale)
      this.#keepMeaning(this.#snapshot);
    const key = [this.inputs.version, locale, currency].join();
    if (this.#snapshot && key === this.#key) return this.#snapshot;
    const resolved = this.inputs.resolve();
    const options = { typed: resolved.typed, unused: resolved.unused, fallback: elementMessages };
    this.#key = key;
    return (this.#snapshot = {
      resolved,
      evaluation: evaluate(this.#model, { ...resolved.raw, locale, currency }, options),
    });
  }

  /** `1,500` typed in English must not turn into 1.5 when the page turns German. */
  #keepMeaning({ resolved, evaluation }: Snapshot): void {
    for (const name of [...resolved.typed]) {
      const read = evaluation.inputs[name];
      if (read && isGiven(resolved.raw[name])) this.inputs.enter(name, plainValue(read));
    }
  }

  /** An input as its property gives it: as the page set it, or else as it was read. */
  value(name: string): unknown {
    const given = this.inputs.given[name];
    if (this.inputs.isFromPage(name) && this.inputs.specs[name]?.kind !== 'boolean') return given;
    const { inputs, plan } = this.current.evaluation;
    return name === this.#model.selector ? plan.modeName : (plainValue(inputs[name]) ?? given);
  }

  /** Takes a value from the reader, and fills in what a change of question would otherwise leave wanting. */
  enter(name: string, value: unknown, typed?: boolean): void {
    if (name !== 'solve' && name !== this.#model.selector) return this.inputs.enter(name, value, typed);
    const before = this.current.evaluation;
    this.inputs.enter(name, value);
    const { plan, errors } = this.current.evaluation;
    for (const { name: field, spec } of plan.fields) {
      if (spec.suggestion && errors.some((error) => error.field === field) && !isGiven(this.inputs.given[field])) {
        this.inputs.enter(field, spec.suggestion);
      }
      // Working backwards starts from the result that was on show.
      const startsSolving = name === 'solve' && !before.plan.solve && plan.mode.targets?.[field]?.example;
      const figure = startsSolving && before.calculation?.outcome.figures[field];
      if (figure) this.inputs.enter(field, String(new Dec(figure).toDecimalPlaces(4)));
    }
  }
}
