import type { ReactiveElement } from '@lit/reactive-element';
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { kebabCase } from '../../../src/core/text.js';
import { type SentencePart, UNKNOWN, inlineSentence, remarksOn } from '../../../src/engine/inline-sentence.js';
import { isGiven } from '../../../src/engine/plan.js';
import { isLoading } from '../session.js';
import { faults } from '../view/headline.js';
import { readAs } from '../view/field-text.js';
import type { FormView } from '../view/view.js';
import { entryText, renderEntry } from './inline-entry.js';
import { inlineStyles } from './inline-styles.js';
import type { Layout, Pieces } from './layout.js';

/** One sentence in the page's own type, whose numbers the reader changes in place. */
export class InlineLayout implements Layout {
  readonly frame = 'inline';
  readonly styles = inlineStyles;
  #last?: { question: string; template?: string; parts: SentencePart[] };
  #notesOpen = false;

  constructor(private readonly host: ReactiveElement) {}

  #parts({ evaluation, resolved: { typed, raw } }: FormView): SentencePart[] {
    const { plan, wording } = evaluation;
    const question = [plan.modeName, plan.solve, wording.options.locale].join();
    const kept = typed.size && this.#last?.question === question ? this.#last.template : undefined;
    const { template, parts: fresh } = inlineSentence(evaluation, { typed, kept });
    // What only an answer knows, such as the index's name, stays while there is none.
    const parts = fresh.map((part, index) => {
      const isLost = part.text === undefined && !part.figure && !isGiven(raw[part.field?.name ?? '']);
      return (
        (kept && template === kept && isLost && !typed.has(part.field?.name ?? '') && this.#last?.parts[index]) || part
      );
    });
    this.#last = { question, template, parts };
    return parts;
  }

  #notes({ calculation, wording }: FormView['evaluation']): unknown {
    if (!calculation) return nothing;
    const note = (text: string): unknown => html` <span part="note" class="aside">${text}</span>`;
    const remarks = remarksOn(calculation);
    const toggle = (): void => {
      this.#notesOpen = !this.#notesOpen;
      this.host.requestUpdate();
    };
    return [
      calculation.cautions.map(note),
      remarks.length
        ? html` <button type="button" class="aside" aria-expanded=${this.#notesOpen} @click=${toggle}>${wording.say('ui.notes')}</button>`
        : nothing,
      this.#notesOpen ? remarks.map(note) : nothing,
    ];
  }

  render({ form: view, hidden, notices }: Pieces): unknown {
    const { evaluation, locked } = view;
    const { errors, wording, calculation } = evaluation;
    const parts = this.#parts(view);
    const editable = (part?: SentencePart): SentencePart['field'] =>
      hidden.includes('form') || locked.includes(part?.field?.name ?? '') ? undefined : part?.field;

    const loading = isLoading(evaluation);
    const problems = new Map(loading ? [] : faults(evaluation).map((text, index) => [errors[index]?.field, text]));
    const readings: unknown[] = [];
    const pieces = parts.map((part, index) => {
      const { text = UNKNOWN, value } = part;
      const field = editable(part);
      if (part.figure) return html`<strong>${text}</strong>`;
      if (!field) return editable(parts[index - 1]) ? text.replace(/^\S+/, '') : text;

      const { name, spec } = field;
      // The calculation can do without some inputs that the sentence cannot.
      if (calculation && value === undefined)
        problems.set(name, `${wording.label(name)}: ${wording.say('error.required')}`);
      const entry = entryText(field, part, view);
      const read = entry && !problems.has(name) && readAs(spec, entry, value, wording);
      if (read) readings.push(html` <span id="${kebabCase(name)}-note" class="aside">${read}</span>`);
      const tail = /^\S*/.exec(parts[index + 1]?.text ?? '')?.[0] ?? '';
      return keyed(name, renderEntry(field, part, view, tail, problems.has(name)));
    });
    const error = (text: string, name?: string): unknown =>
      html` <span id=${name ? `${kebabCase(name)}-note` : nothing} part="error" class="aside wrong">${text}</span>`;

    return html`<form part="form" novalidate autocomplete="off" @submit=${(event: Event) => event.preventDefault()}><span
      part="headline" tabindex="-1">${pieces}${loading && !parts.length ? errors[0]?.reason : nothing}</span></form>${[
        readings,
        [...problems].map(([name, text]) => error(text, name)),
        notices.map((notice) => error(notice)),
        this.#notes(evaluation),
      ]}`;
  }
}
