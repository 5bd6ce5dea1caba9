import { Dec } from '../../src/core/decimal.js';
import { InputError } from '../../src/core/input-error.js';
import { type Evaluation, evaluate } from '../../src/engine/evaluate.js';
import { exampleDate } from '../../src/engine/example-date.js';
import { InputState, type Resolved } from '../../src/engine/input-state.js';
import type { Model, RawInputs } from '../../src/engine/model.js';
import { isAbsent } from '../../src/engine/partial-model.js';
import { isGiven, markReplaced } from '../../src/engine/plan.js';
import { sourceOf } from '../../src/engine/source-of.js';
import type { Messages } from '../../src/locale/wording.js';
import { cataloguesFor, ownWords } from './catalogues.js';
import { FileLoader, READING_OPTIONS } from './files/file-loader.js';
import type { Loaded } from './files/loaded.js';
import { PAINT_MS, Pause, TYPING_MS, areMany } from './files/pause.js';
import type { Late } from './loading/late.js';
import { Switching } from './switching.js';
import type { Snapshot } from './view/view.js';

export type { Snapshot };

export interface Surroundings {
  locale: string;
  currency?: string;
  messages?: Messages;
}

const working: Loaded['fault'] = (wording, field) => new InputError(field, 'loading', wording.say('ui.working'));

export function isLoading({ errors }: Evaluation): boolean {
  return errors[0]?.code === 'loading';
}

/** A read input as plain JSON: numbers become decimal strings. */
export function plainValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainItem);
  return Dec.isDecimal(value) ? String(value) : value;
}

function plainItem(item: unknown): unknown {
  if (!item || Object.getPrototypeOf(item) !== Object.prototype) return plainValue(item);
  return Object.fromEntries(Object.entries(item).map(([field, value]) => [field, plainValue(value)]));
}

/** Equal for values that say the same, whether in numbers or in text. */
const gist = (value: unknown): string =>
  [plainValue(value)]
    .flat()
    .map((item) => (item && typeof item === 'object' ? Object.entries(item).map(gist).join(';') : item))
    .join();

/** Whether another input has picked the mode, and no one has named it. */
export function isSelectorSettled({ selector }: Model, { evaluation }: Snapshot, given: RawInputs): boolean {
  const { plan, inputs } = evaluation;
  return (
    !isGiven(given[selector]) && plan.fields.some(({ name, spec }) => spec.resets?.includes(selector) && name in inputs)
  );
}

/** An element's inputs and what they give, computed at most once for each change and only when asked for. */
export class Session {
  readonly inputs: InputState;
  readonly model: Model;
  readonly #surroundings: () => Surroundings;
  readonly #loader: FileLoader;
  readonly #pause: Pause;
  readonly switching: Switching;
  #snapshot?: Snapshot;
  #key: unknown[] = [];
  #lackedMode = false;

  constructor(
    model: Model,
    surroundings: () => Surroundings,
    loaded: () => void,
    /** What completes a partial model. */
    readonly otherModes?: Late,
  ) {
    this.#loader = new FileLoader(loaded);
    this.#pause = new Pause(loaded);
    this.inputs = new InputState(model);
    this.switching = new Switching(this.inputs);
    this.model = model;
    this.#surroundings = surroundings;
  }

  get current(): Snapshot {
    const { locale, currency, messages } = this.#surroundings();
    const catalogues = cataloguesFor(locale);
    if (this.#snapshot && locale !== this.#snapshot.evaluation.wording.options.locale)
      this.#keepMeaning(this.#snapshot);
    const key = (): unknown[] => [
      this.inputs.version,
      this.#loader.version,
      this.#pause.version,
      this.#lackedMode && this.otherModes?.isAwaited,
      locale,
      currency,
      JSON.stringify(messages),
      catalogues.length,
      ...catalogues,
    ];
    if (!this.#snapshot || key().some((part, index) => part !== this.#key[index])) {
      this.#snapshot = this.#compute({ locale, currency }, messages ? [messages, ...catalogues] : catalogues);
      this.#key = key();
    }
    return this.#snapshot;
  }

  /** Whether the inputs ask for a mode that a partial model is without. */
  get lacksMode(): boolean {
    return isAbsent(this.current.evaluation.plan.mode);
  }

  /** As {@link current}, for a script: it does not wait for the page to say that it is working. */
  get finished(): Snapshot {
    if (isLoading(this.current.evaluation)) this.#pause.end();
    return this.current;
  }

  #compute(settings: Surroundings, catalogues: Messages[]): Snapshot {
    const resolved = this.inputs.resolve();
    const raw: Resolved['raw'] = { ...resolved.raw, ...settings };
    let { plan } = resolved;
    const { data, hasEntries } = this.inputs;
    const source = data && sourceOf(resolved, data);
    if (!source) this.#loader.forget();
    const loaded = source ? this.#loader.load(source, data.kind, raw, catalogues) : {};
    const { series, choices = {}, file, understood } = loaded;
    let { fault } = loaded;
    for (const name of ['src', ...READING_OPTIONS]) delete raw[name];
    const entries = data && hasEntries ? (source ? loaded.entries : raw[data.name]) : undefined;
    if (this.#pause.holds(areMany(entries) ? (resolved.typed.size ? TYPING_MS : PAINT_MS) : undefined)) fault = working;
    // An empty list has the other inputs read, and nothing computed.
    if (data && hasEntries) raw[data.name] = fault ? [] : entries;
    else if (source) {
      Object.assign(raw, { [data.name]: series, values: undefined });
      // The series stands in for the pasted values that it was read from.
      plan = { ...plan, fields: markReplaced(plan.fields, raw) };
    }
    if (raw.from && this.inputs.given.from === undefined)
      resolved.raw.from = raw.from = exampleDate(plan, raw, data && raw[data.name], Boolean(source));
    const evaluation = evaluate(this.model, raw, {
      plan,
      typed: resolved.typed,
      unused: resolved.unused,
      catalogues,
      fallback: ownWords,
    });
    const { wording } = evaluation;
    let error = data && fault?.(wording, resolved.raw.values ? 'values' : data.name);
    this.#lackedMode = isAbsent(plan.mode);
    if (this.#lackedMode) {
      const [code, key] = this.otherModes?.isAwaited ? ['loading', 'ui.loading'] : ['no-code', 'ui.notLoaded'];
      error = new InputError(this.model.selector, code, wording.say(key));
    }
    if (error) Object.assign(evaluation, { calculation: undefined, errors: [error] });
    return { resolved, evaluation, fileChoices: choices, file, understood };
  }

  /** Asks again for a `src` that did not arrive. */
  retry(): void {
    if (/not-loaded|too-slow|no-reader/.test(this.current.evaluation.errors[0]?.code ?? '')) this.#loader.forget();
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
    const { evaluation, resolved } = this.current;
    if (name === this.model.selector) return evaluation.plan.modeName;
    return plainValue(evaluation.inputs[name]) ?? (this.inputs.specs[name]?.fields ? resolved.raw[name] : given);
  }

  /**
   * Says whether anything changed. A framework hands back the value that it was just told of, or an equal new array;
   * taking those as changes would rewrite `3.` under the reader's fingers, and set off another event.
   */
  setProperty(name: string, value: unknown): boolean {
    const now = this.inputs.entered.has(name) ? this.value(name) : this.inputs.given[name];
    const same =
      value != null &&
      now != null &&
      (typeof value === 'object' && !Array.isArray(value) ? value === now : gist(value) === gist(now));
    if (!same) this.inputs.setProperty(name, value);
    return !same;
  }
}
