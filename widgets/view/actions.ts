import { type TemplateResult, html } from 'lit';
import type { Wording } from '../../src/locale/wording.js';

/** Buttons by message key. One without a handler is disabled, so that the row keeps its shape. */
export type Actions = Record<string, (() => unknown) | undefined>;

export function renderActions(actions: Actions, status: string, wording: Wording): TemplateResult {
  const button = ([key, run]: [string, Actions[string]]): TemplateResult =>
    html`<button type="button" ?disabled=${!run} @click=${run}>${wording.say(`ui.${key}`)}</button>`;
  return html`<div part="actions">${Object.entries(actions).map(button)}<span class="help">${status}</span></div>`;
}
