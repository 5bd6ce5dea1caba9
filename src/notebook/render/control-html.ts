// The field of an input. It is inert until a script takes it over, since without one nothing would follow a change.
import { escapeHtml } from '../../render/escape.js';
import { labelOf } from '../functions/columns.js';
import { type Choice, type Control, type Slider, optionKey } from '../functions/controls.js';
import type { LineSite } from '../program.js';
import { entryText } from '../values/entered.js';
import type { Value } from '../values/value.js';

/** What a range needs to know, with its value last, since a browser fits that to the rest. */
export function rangeAttributes({ min, max, step }: Slider, value: Value, locale: string): [string, string][] {
  return Object.entries({
    min: optionKey(min),
    max: optionKey(max),
    step: optionKey(step),
    'aria-valuetext': entryText(value, locale),
    value: optionKey(value),
  });
}

export function optionsOf({ options }: Choice, locale: string): [key: string, text: string][] {
  return options.map((option) => [optionKey(option), entryText(option, locale)]);
}

function fieldHtml(name: string, value: Value, control: Control | undefined, locale: string): string {
  if (control?.kind === 'choice') {
    const chosen = optionKey(value);
    const options = optionsOf(control, locale).map(
      ([key, text]) =>
        `<option value="${escapeHtml(key)}"${key === chosen ? ' selected' : ''}>${escapeHtml(text)}</option>`,
    );
    return `<select name="${escapeHtml(name)}" disabled autocomplete="off">${options.join('')}</select>`;
  }
  const state =
    value.kind === 'boolean'
      ? `type="checkbox" disabled${value.value ? ' checked' : ''}`
      : `type="text" readonly autocomplete="off" value="${escapeHtml(entryText(value, locale))}"`;
  return `<input name="${escapeHtml(name)}" ${state}>`;
}

function rangeHtml(label: string, slider: Slider, value: Value, locale: string): string {
  const attributes = rangeAttributes(slider, value, locale).map(([name, text]) => ` ${name}="${escapeHtml(text)}"`);
  return `<input type="range" disabled autocomplete="off" aria-label="${escapeHtml(label)}"${attributes.join('')}>`;
}

export function controlHtml(
  { name = '', comment = '' }: LineSite,
  value: Value,
  control: Control | undefined,
  locale: string,
): string {
  const label = labelOf(name);
  const field = `<label><span>${escapeHtml(label)}</span> ${fieldHtml(name, value, control, locale)}</label>`;
  const range = control?.kind === 'slider' ? rangeHtml(label, control, value, locale) : '';
  return `${field}${range}<small class="wc-help">${escapeHtml(comment)}</small>`;
}
