import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Model } from '../../../src/engine/model.js';
import type { Field } from '../../../src/engine/plan.js';
import { errorOf } from './controls.js';
import { renderField } from './field.js';
import { renderFileField } from './file-field.js';
import { type Layout, layOut, needsShowing } from './layout.js';
import { renderRecordsField } from './records-field.js';
import type { EventAt, FormView } from './view.js';

export function renderAny(field: Field, view: FormView): unknown {
  if (field.spec.kind === 'series') return renderFileField(field, view);
  if (field.spec.kind === 'records') return renderRecordsField(field, view);
  const { name, replacedBy } = field;
  const { plan, raw, typed } = view.resolved;
  // Typing in one field leaves the others alone.
  const own = [replacedBy, raw[name], typed.has(name), view.entered.has(name), errorOf(name, view)?.reason];
  return guard([...view.setting, plan.mode, ...own], () => renderField(field, view));
}

export function renderForm(model: Model, view: FormView, offer?: unknown): TemplateResult {
  const { wording } = view.evaluation;
  const { memory, given } = view;
  const { main, groups } = layOut(model, view, given);
  // Keyed, so that one field's control, with its undo history, never becomes another's.
  const group = (shown: Field[]): unknown =>
    html`<div class="fields">${shown.map((field) => keyed(field.name, renderAny(field, view)))}</div>`;
  const fold = ([name, fields]: Layout['groups'][number]): unknown => {
    const needed = fields.some((field) => needsShowing(field, view, given));
    const toggled = ({ target }: EventAt<HTMLDetailsElement>): unknown => target.open && memory.opened(name);
    return keyed(
      name,
      html`<details ?open=${memory.isOpen(name, needed)} @toggle=${toggled}><summary>${wording.say(`group.${name}`)}</summary>${group(fields)}</details>`,
    );
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    view.submit();
  };

  // The element restores its own state after Back, so the browser must not also refill the fields one by one.
  return html`<form part="form" novalidate autocomplete="off" @submit=${submit}>
    ${group(main)}
    ${groups.length ? html`<div class="groups" role="group" aria-label=${wording.say('ui.more')}>${groups.map(fold)}</div>` : nothing}
    <button type="submit" class="primary" ?disabled=${view.disabled}>${wording.say('ui.calculate')}</button>
    ${offer}
  </form>`;
}
