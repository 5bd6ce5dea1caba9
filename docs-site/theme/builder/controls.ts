import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';

export type Option = readonly [value: string, label: string];

interface Control {
  id: string;
  label: string;
  value: string;
  set(value: string): void;
  help?: string;
  /** Shown in place of the help. */
  fault?: string;
  placeholder?: string;
  disabled?: boolean;
  /** Makes it a menu. */
  options?: readonly Option[];
  /** Goes on the label's line. */
  aside?: unknown;
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

/** A labelled field. It only records its value: the page redraws when the `input` event reaches it. */
export function control({ id, label, value, set, help, fault, options, ...more }: Control): TemplateResult {
  const changed = (event: Event): void => set(valueOf(event));
  const option = ([choice, text]: Option): TemplateResult =>
    html`<option value=${choice} .selected=${live(choice === value)}>${text}</option>`;
  const field = options
    ? html`<select id=${id} aria-describedby="${id}-help" ?disabled=${more.disabled} @input=${changed}>${options.map(option)}</select>`
    : html`<input id=${id} type="text" autocomplete="off" spellcheck="false" aria-describedby="${id}-help"
        aria-invalid=${fault ? 'true' : nothing} placeholder=${more.placeholder ?? nothing} ?disabled=${more.disabled}
        .value=${live(value)} @input=${changed}>`;
  return html`<div class="control">
    <label for=${id}>${label}</label>${field}${more.aside}
    <small id="${id}-help" class=${fault ? 'fault' : ''}>${fault ?? help}</small>
  </div>`;
}

export function checkbox(label: unknown, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  const changed = ({ target }: Event): void => set((target as HTMLInputElement).checked);
  return html`<label class="check"><input type="checkbox" .checked=${live(checked)} @input=${changed}>${label}</label>`;
}
