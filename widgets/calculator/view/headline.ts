import { type TemplateResult, html } from 'lit';
import type { Evaluation } from '../../../src/engine/evaluate.js';
import { isLoading } from '../session.js';

/** Of a fault with many causes, only the first line: a register lists the causes itself. */
export function faults({ errors, wording }: Evaluation): string[] {
  return errors.map(({ field, reason }) => `${wording.label(field)}: ${reason.split('\n', 1)[0]}`);
}

export function renderHeadline(evaluation: Evaluation): TemplateResult {
  const { calculation, wording } = evaluation;
  if (isLoading(evaluation)) return html`<p class="waiting">${evaluation.errors[0]?.reason}</p>`;
  if (!calculation) {
    return html`<p class="waiting">${wording.say('ui.invalid')}</p>
      ${faults(evaluation).map((fault) => html`<p part="error" class="error">${fault}</p>`)}`;
  }
  const sentence = (pieces: string[]): TemplateResult =>
    html`<p>${pieces.map((piece, index) => (index % 2 ? html`<strong>${piece}</strong>` : piece))} </p>`;
  return html`${calculation.stressedAnswer.map(sentence)}
    ${calculation.cautions.map((caution) => html`<p part="note" class="caution">${caution}</p>`)}`;
}
