import { type Control, optionKey } from '../../../src/notebook/functions/controls.js';
import { optionsOf, rangeAttributes } from '../../../src/notebook/render/control-html.js';
import { entryText, readEntry } from '../../../src/notebook/values/entered.js';
import type { Value } from '../../../src/notebook/values/value.js';
import { find } from '../find.js';

/** The elements of one input: a field, with or without a range beside it, a checkbox or a menu. */
export class InputField {
  readonly #field: HTMLInputElement | HTMLSelectElement;
  readonly #range: HTMLInputElement | null;
  readonly #help: HTMLElement;
  readonly #locale: string;
  #control?: Control;
  #said = { text: '', isError: false };

  constructor(node: HTMLElement, index: number, locale: string, control?: Control) {
    this.#field = node.querySelector('select') ?? find(node, 'input', HTMLInputElement);
    this.#range = node.querySelector('input[type=range]');
    this.#help = find(node, 'small', HTMLElement);
    this.#locale = locale;
    this.#control = control;
    this.#help.id = `wc-help-${index}`;
    for (const element of [this.#field, this.#range]) {
      element?.removeAttribute('readonly');
      element?.removeAttribute('disabled');
      element?.setAttribute('aria-describedby', this.#help.id);
    }
  }

  get #checkbox(): HTMLInputElement | undefined {
    return this.#field instanceof HTMLInputElement && this.#field.type === 'checkbox' ? this.#field : undefined;
  }

  /** What it holds, as text. */
  get entry(): string {
    return this.#checkbox ? String(this.#checkbox.checked) : this.#field.value;
  }

  set entry(text: string) {
    if (this.#checkbox) this.#checkbox.checked = text === 'true';
    else this.#field.value = text;
  }

  get isTyped(): boolean {
    return this.#field.type === 'text';
  }

  /** A browser may bring back what was typed before a reload. */
  get restored(): boolean {
    const field = this.#field;
    return (
      field instanceof HTMLInputElement &&
      (field.value !== field.defaultValue || field.checked !== field.defaultChecked)
    );
  }

  listen(changed: () => void, signal: AbortSignal): void {
    const range = this.#range;
    const slid = (): void => {
      if (!range || !this.#control) return;
      this.entry = entryText(readEntry(range.value, this.#control.start, this.#locale, true), this.#locale);
      changed();
    };
    this.#field.addEventListener('input', changed, { signal });
    range?.addEventListener('input', slid, { signal });
  }

  /** An entry as a value of the kind of `model`. Throws a `Fault`. */
  read(entry: string, model: Value): Value {
    const options = this.#control?.kind === 'choice' ? this.#control.options : undefined;
    return (
      options?.find((each) => optionKey(each) === entry) ?? readEntry(entry, model, this.#locale, Boolean(options))
    );
  }

  /** Brings the range or the menu up to date, and leaves typed text alone. */
  offer(control: Control | undefined, value: Value | undefined): void {
    const [field, range] = [this.#field, this.#range];
    this.#control = control;
    if (range) range.disabled = !control;
    if (range && value && control?.kind === 'slider') {
      for (const [name, text] of rangeAttributes(control, value, this.#locale)) range.setAttribute(name, text);
      range.value = optionKey(value);
    }
    if (!(field instanceof HTMLSelectElement)) return;
    field.disabled = !control;
    if (control?.kind !== 'choice') return;
    const options = optionsOf(control, this.#locale);
    if (JSON.stringify(options) !== JSON.stringify(Array.from(field.options, (each) => [each.value, each.textContent])))
      field.replaceChildren(...options.map(([key, text]) => new Option(text, key)));
    if (value) field.value = optionKey(value);
    else field.selectedIndex = -1;
  }

  /** Shows the notebook's own value. */
  show(control: Control | undefined, value: Value | undefined): void {
    if (this.#field instanceof HTMLInputElement) {
      this.entry = value ? entryText(value, this.#locale) : '';
      this.#field.disabled = !value;
    }
    this.offer(control, value);
  }

  say(text: string, isError: boolean): void {
    this.#said = { text, isError };
    this.objectTo(undefined);
  }

  /** Puts a fault of the range or the options in the place of what was said, until it passes. */
  objectTo(fault: string | undefined): void {
    const { text, isError } = fault ? { text: fault, isError: true } : this.#said;
    this.#help.textContent = text;
    this.#help.className = isError ? 'wc-error' : 'wc-help';
    this.#field.setAttribute('aria-invalid', String(isError));
  }
}
