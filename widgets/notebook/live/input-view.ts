import { readNumber } from '../../../src/locale/read-number.js';
import { Fault, type Span } from '../../../src/notebook/fault.js';
import type { Notebook } from '../../../src/notebook/graph/notebook.js';
import type { Outcome } from '../../../src/notebook/graph/outcome.js';
import { type LineSite, lineAt } from '../../../src/notebook/program.js';
import type { Gap } from '../../../src/notebook/render/gaps.js';
import { entryText } from '../../../src/notebook/values/entered.js';
import type { Value } from '../../../src/notebook/values/value.js';
import { InputField } from './input-field.js';
import type { LiveOptions } from './options.js';

/** An input whose field no longer holds the notebook's own value. */
export interface ChangedField {
  index: number;
  site: LineSite;
  /** Its key among the entries. */
  definition: string;
  node: HTMLElement;
  /** Missing while the entry needs correcting. */
  value?: Value;
  /** Where its value is written, if that is not the whole expression. */
  at?: Span;
}

/** Hands what the reader enters in one field to the notebook, and says what is wrong with it. */
export class InputView {
  readonly #site: LineSite;
  readonly #definition: string;
  readonly #locale: string;
  readonly #field: InputField;
  /** What the input was when the reader first changed it: entries are read as that kind. */
  #own?: Value;

  constructor(
    readonly node: HTMLElement,
    private readonly index: number,
    private readonly notebook: Notebook,
    private readonly options: LiveOptions,
  ) {
    this.#site = lineAt(notebook.program, index);
    this.#definition = `${this.#site.name} = ${this.#site.source}`;
    this.#locale = notebook.program.settings.locale;
    this.#field = new InputField(node, index, this.#locale, this.#outcome.control);
  }

  get #outcome(): Partial<Outcome> {
    return this.notebook.outcomes[this.index] ?? {};
  }

  get changed(): ChangedField | undefined {
    if (!this.#own) return undefined;
    const { index, node } = this;
    const { value, control } = this.#outcome;
    const start = control?.start ?? this.#own;
    const same = value && JSON.stringify(value) === JSON.stringify(start);
    // A field shows a long fraction cut short, and typing that back is no change.
    if (same || node.querySelector('input')?.value === entryText(start, this.#locale)) return undefined;
    return { index, site: this.#site, definition: this.#definition, node, value, at: control?.at };
  }

  /** `update` brings the page up to date after the notebook has been told of a change. */
  bind(signal: AbortSignal, update: () => void, gap?: Gap): void {
    const [field, { entries }] = [this.#field, this.options];
    const changed = (): void => {
      entries?.set(this.#definition, field.entry);
      this.#enter(field.entry);
      update();
      this.options.onEntry?.();
    };
    field.listen(changed, signal);
    const entry = entries?.get(this.#definition);
    if (entry !== undefined) {
      field.entry = entry;
      this.#enter(entry);
    } else if (entries) this.show(gap);
    else if (field.restored) queueMicrotask(changed);
  }

  /** Puts an entry from outside that cannot be read into the field. Says whether it could: a menu cannot hold one. */
  holdWrong(text: string, fault: Fault, own: Value): boolean {
    const { control } = this.#outcome;
    if (control?.kind === 'choice') return false;
    this.#own = own;
    this.#field.show(control, own);
    this.#field.entry = text;
    this.#refuse(fault);
    return true;
  }

  /** From now on the field follows the notebook again. */
  release(): void {
    this.#own = undefined;
  }

  /** A choice that is no longer among the options goes back to the notebook's own. Says whether it did. */
  dropLostChoice(): boolean {
    const { control, fault } = this.#outcome;
    if (!this.#own || control?.kind !== 'choice' || !fault) return false;
    this.release();
    this.options.entries?.delete(this.#definition);
    this.notebook.set(this.index, undefined);
    return true;
  }

  /** An input's default follows other values until the reader changes it; its range and its options always do. */
  show(gap?: Gap): void {
    const [field, { value, control, fault }] = [this.#field, this.#outcome];
    if (!this.#own) {
      field.show(control, value);
      return field.say(gap?.explains ? gap.reason : (this.#site.comment ?? ''), Boolean(gap?.explains));
    }
    field.offer(control, value);
    field.objectTo(fault?.kind === 'error' ? fault.message : undefined);
  }

  #enter(entry: string): void {
    const [field, locale] = [this.#field, this.#locale];
    const own = (this.#own ??= this.#outcome.value ?? this.#outcome.control?.start);
    if (!own) return;
    try {
      const value = field.read(entry, own);
      const currency = own.kind === 'money' ? own.currency : undefined;
      const unusual = field.isTyped && own.kind !== 'text' && readNumber(entry, locale, currency)?.unusual;
      field.say(unusual ? `Read as ${entryText(value, locale)}.` : (this.#site.comment ?? ''), false);
      this.notebook.set(this.index, value);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.#refuse(thrown);
    }
  }

  #refuse({ message }: Fault): void {
    this.#field.say(message, true);
    // No old result may stand as if it were current.
    this.notebook.set(this.index, new Fault(`“${this.#site.name}” needs correcting.`, undefined, 'blocked'));
  }
}
