import { type TemplateResult, html, nothing } from 'lit';
import type { Calculation } from '../../src/engine/calculation.js';

export const FIRST_ROWS = 10;
/** Hiding only a row or two would cost more room than it saves. */
const SLACK = 3;
/** More rows than this at once would stall a phone. */
const MOST_AT_ONCE = 1200;

export function renderTable(calculation: Calculation, limit: number, setLimit: (rows: number) => void): unknown {
  const { wording, headings, outcome } = calculation;
  const { length } = outcome.table;
  if (!length) return nothing;
  const shown = length <= limit + SLACK ? length : limit;
  const left = length - shown;
  const row = (_: unknown, index: number): TemplateResult => {
    const [period, ...cells] = calculation.cells(index);
    return html`<tr><th scope="row">${period}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  };
  const [label, count] =
    left > MOST_AT_ONCE ? ['ui.moreRows', MOST_AT_ONCE] : [left ? 'ui.allRows' : 'ui.fewerRows', length];
  const toggle = (): void => setLimit(left ? shown + MOST_AT_ONCE : FIRST_ROWS);

  return html`<div part="table">
    <div class="scroller" tabindex="0" role="group" aria-labelledby="caption"><table>
      <caption id="caption" class="caption">${wording.say('ui.table')}</caption>
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      <tbody>${Array.from({ length: shown }, row)}</tbody>
    </table></div>
    ${length > FIRST_ROWS + SLACK ? html`<button type="button" class="link" @click=${toggle}>${wording.say(label, { count })}</button>` : nothing}
  </div>`;
}
