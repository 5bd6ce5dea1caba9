import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { kebabCase } from '../../src/engine/plan.js';
import type { FormView } from './view.js';

function renderChoice(name: string, view: FormView): TemplateResult {
  const { wording, errors } = view.evaluation;
  const id = kebabCase(name);
  const error = errors.find(({ field }) => field === name);
  const chosen = String(view.resolved.raw[name] ?? '');
  const offered = view.fileChoices[name] ?? [];
  const choices = offered.some(({ value }) => value === chosen)
    ? offered
    : [{ value: chosen, label: chosen || wording.say('ui.choose') }, ...offered];
  return html`<div part="field" class="field">
    <label for=${id}>${wording.label(name)}</label>
    <select id=${id} name=${id} class="box" aria-describedby="${id}-note" aria-invalid=${Boolean(error)} ?disabled=${view.locked.includes(name)}
      @change=${(event: Event) => view.enter(name, (event.target as HTMLSelectElement).value)}
      >${choices.map(({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${wording.find(`${name}.${value}`) ?? label}</option>`)}</select>
    <p id="${id}-note" part=${error ? 'error' : nothing} class=${error ? 'error' : 'help'}>${error?.reason ?? wording.find(`help.${name}`)}</p>
  </div>`;
}

/** Where a reader brings a series of their own, and settles what its file leaves open. */
export function renderSeriesField(view: FormView): TemplateResult {
  const { wording, errors } = view.evaluation;
  const { raw, plan } = view.resolved;
  const error = errors.find(({ field, code }) => field === 'series' && code !== 'loading');
  const own = view.entered.get('series');
  const choices = Object.keys(view.fileChoices).map((name) => renderChoice(name, view));
  if (view.locked.includes('series') || view.locked.includes('src')) return html`${choices}`;

  const choose = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) view.enter('series', input.files[0]);
    // So that choosing the same file again, once mended, is a change too.
    input.value = '';
  };
  // The closing line end is what tells pasted text from the name of a built-in series.
  const paste = ({ target }: Event): void => {
    const { value } = target as HTMLTextAreaElement;
    view.enter('series', value.trim() ? `${value}\n` : undefined);
  };
  const pasted = typeof own === 'string' ? own.slice(0, -1) : '';
  const fileName = raw.series instanceof File ? raw.series.name : undefined;
  return html`<div part="field" class="field list">
    <label for="series">${wording.label('series')}</label>
    <input id="series" name="series" type="file" aria-describedby="series-note" aria-invalid=${Boolean(error)} @change=${choose}>
    ${
      plan.mode.inputs.values
        ? nothing
        : html`<div class="box"><textarea rows="1" spellcheck="false" placeholder=${wording.say('ui.paste')}
      aria-label=${wording.say('ui.paste')} .value=${live(pasted)} @input=${paste}></textarea></div>`
    }
    <p id="series-note" part=${error ? 'error' : nothing} class=${error ? 'error' : fileName ? 'read' : 'help'}>${error?.reason ?? fileName ?? wording.say('ui.fileHelp')}</p>
    ${own ? html`<button type="button" class="link" @click=${() => view.enter('series', undefined)}>${wording.say('ui.forgetFile')}</button>` : nothing}
  </div>${choices}`;
}
