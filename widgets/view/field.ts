import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Dec } from '../../src/engine/decimal.js';
import { type Field, isGiven, kebabCase } from '../../src/engine/plan.js';
import { isNumeric } from '../../src/engine/read-input.js';
import { currencyStyle } from '../../src/locale/locale.js';
import { fieldText, readAs } from './field-text.js';
import type { FormView } from './view.js';

/** What every kind of control is given. */
export interface Control {
  field: Field;
  id: string;
  /** As it was given. */
  value: unknown;
  invalid: boolean;
  locked: boolean;
}

function select({ field: { name, spec }, id, value, invalid, locked }: Control, view: FormView): TemplateResult {
  const { wording, inputs, plan } = view.evaluation;
  const optional = spec.default === undefined && spec.example === undefined;
  const chosen = String(invalid ? value : (inputs[name] ?? (optional ? '' : plan.modeName)));
  const choices = [...(optional ? [''] : []), ...(spec.choices ?? [])];
  if (!choices.includes(chosen)) choices.push(chosen);
  const text = (choice: string): string => {
    if (name === 'solve') return choice ? wording.label(choice) : wording.say('ui.result');
    return choice ? (wording.find(`${name}.${choice}`) ?? choice) : wording.say('ui.automatic');
  };
  const option = (choice: string): TemplateResult =>
    html`<option value=${choice} .selected=${live(choice === chosen)}>${text(choice)}</option>`;
  return html`<select id=${id} name=${id} class="box" aria-describedby="${id}-note" aria-invalid=${invalid}
    ?disabled=${locked} @change=${(event: Event) => view.enter(name, (event.target as HTMLSelectElement).value)}
    >${choices.map(option)}</select>`;
}

function checkbox({ field: { name }, id, invalid, locked }: Control, view: FormView): TemplateResult {
  return html`<input id=${id} name=${id} type="checkbox" aria-describedby="${id}-note" aria-invalid=${invalid}
    .checked=${live(view.evaluation.inputs[name] === true)} ?disabled=${locked}
    @change=${(event: Event) => view.enter(name, (event.target as HTMLInputElement).checked)}>`;
}

function textBox({ field, id, invalid, locked }: Control, text: string, view: FormView): TemplateResult {
  const { name, spec, replacedBy } = field;
  const { locale, currency, levelsAreMoney } = view.evaluation.wording.options;
  const money = (spec.kind === 'money' || (spec.kind === 'level' && levelsAreMoney)) && currencyStyle(locale, currency);
  const unit = money ? money.symbol : spec.kind === 'percent' ? '%' : '';
  const edit = (event: Event): void => view.enter(name, (event.target as HTMLInputElement).value, true);
  const described = `${id}-unit ${id}-note`;
  // A phone's decimal pad has no minus sign, so it is offered only where none is needed.
  const pad = isNumeric(spec) && (spec.min ?? spec.above ?? -1) >= 0;
  const control = spec.list
    ? html`<textarea id=${id} name=${id} rows="2" spellcheck="false" aria-describedby=${described} aria-invalid=${invalid}
        .value=${live(text)} ?readonly=${locked} ?disabled=${Boolean(replacedBy)} @input=${edit}></textarea>`
    : html`<input id=${id} name=${id} type="text" inputmode=${pad ? 'decimal' : nothing} autocomplete="off"
        spellcheck="false" placeholder=${view.evaluation.wording.find(`ui.${spec.kind}`) ?? nothing} aria-describedby=${described}
        aria-invalid=${invalid} .value=${live(text)} ?readonly=${locked} ?disabled=${Boolean(replacedBy)} @input=${edit}>`;
  return html`<div class="box ${money && money.leads ? 'leads' : ''}">${control}<span id="${id}-unit" class="unit">${unit}</span></div>`;
}

/** A label, its control, and one line beneath for help, an error, or how the entry was read. */
export function renderField(field: Field, view: FormView): TemplateResult {
  const { name, spec, replacedBy } = field;
  const { wording, errors, inputs } = view.evaluation;
  const { raw, typed } = view.resolved;
  const id = kebabCase(name);
  const error = errors.find((fault) => fault.field === name && fault.code !== 'loading');
  const value = raw[name] ?? spec.default;
  const control = { field, id, value, invalid: error !== undefined, locked: view.locked.includes(name) };

  let note = replacedBy && wording.say('ui.replaced', { other: replacedBy });
  let widget: TemplateResult;
  if (spec.choices) widget = select(control, view);
  else if (spec.kind === 'boolean') widget = checkbox(control, view);
  else {
    const text = typed.has(name) ? String(value ?? '') : fieldText(spec, value, wording);
    if (isNumeric(spec) && isGiven(text) && inputs[name]) note = readAs(spec, text, inputs[name] as Dec, wording);
    widget = textBox(control, text, view);
  }
  return html`<div part="field" class="field ${spec.kind} ${spec.list ? 'list' : ''}">
    <label for=${id}>${wording.label(name)}</label>${widget}
    <p id="${id}-note" part=${error ? 'error' : nothing} class=${error ? 'error' : note ? 'read' : 'help'}
      >${error?.reason ?? note ?? wording.find(`help.${name}`)}</p>
  </div>`;
}
