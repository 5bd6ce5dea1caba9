import { type TemplateResult, html, nothing } from 'lit';
import type { Calculation } from '../../../src/engine/calculation.js';
import type { Evaluation } from '../../../src/engine/evaluate.js';
import { faults } from './headline.js';

export function renderHeading(text: string, level: unknown): unknown {
  if (!text) return nothing;
  const headings = [
    html`<h1 part="heading">${text}</h1>`,
    html`<h2 part="heading">${text}</h2>`,
    html`<h3 part="heading">${text}</h3>`,
    html`<h4 part="heading">${text}</h4>`,
    html`<h5 part="heading">${text}</h5>`,
    html`<h6 part="heading">${text}</h6>`,
  ];
  return headings[Number(level) - 1] ?? headings[1];
}

/** The answer or its absence, as one text to be spoken. */
export function spokenAnswer(evaluation: Evaluation): string {
  const { calculation } = evaluation;
  return (calculation ? [...calculation.answer(), ...calculation.cautions] : faults(evaluation)).join(' ');
}

export function renderFigures({ shownFigures: figures, remarks: notes }: Calculation): TemplateResult {
  return html`<dl part="figures">${figures.map(({ label, text }) => html`<div class=${text.length > 14 ? 'wide' : ''}><dt>${label}</dt> <dd>${text}</dd> </div>`)}</dl>
    ${notes.map((note) => html`<p part="note" class="note">${note}</p>`)}`;
}

/** A power after `^`: bracketed, or up to the next space or bracket. */
const POWER = /\^(\([^)]*\)|[^ )]*[^ ),])/;

export function renderSteps({ steps, wording }: Calculation): TemplateResult {
  // The caret and brackets stay in the text, for copying and for screen readers.
  const power = (text: string): TemplateResult => {
    const bracketed = text[0] === '(';
    return html`<span class="unseen">^${bracketed ? '(' : ''}</span><sup>${bracketed ? text.slice(1, -1) : text}</sup><span class="unseen">${bracketed ? ')' : ''}</span>`;
  };
  const step = (text: string): TemplateResult =>
    html`<li><bdi dir="ltr">${text.split(POWER).map((part, index) => (index % 2 ? power(part) : part))}</bdi> </li>`;
  return html`<div part="steps"><p class="caption">${wording.say('ui.steps')}</p><ul>${steps.map(step)}</ul></div>`;
}
