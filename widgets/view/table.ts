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
  const rows = Array.from({ length: shown }, (_, index) => calculation.cells(index));
  const row = ([period, ...cells]: string[]): TemplateResult =>
    html`<tr><th scope="row">${period}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  // Opened up, it scrolls, and the browser lays out only the groups of rows in view. Its columns are then equal.
  const long = shown > FIRST_ROWS + SLACK;
  const size = long ? FIRST_ROWS : shown;
  const groups = Array.from(
    { length: Math.ceil(shown / size) },
    (_, group) => html`<tbody>${rows.slice(group * size, (group + 1) * size).map(row)}</tbody>`,
  );
  const widest = rows.reduce((most, cells) => Math.max(most, ...cells.map((cell) => cell.length)), 9);
  const [label, count] =
    left > MOST_AT_ONCE ? ['ui.moreRows', MOST_AT_ONCE] : [left ? 'ui.allRows' : 'ui.fewerRows', length];
  const toggle = (): void => setLimit(left ? shown + MOST_AT_ONCE : FIRST_ROWS);

  return html`<div part="table">
    <div class="scroller ${long ? 'long' : ''}" tabindex="0" role="group" aria-labelledby="caption"><table .style=${long ? `--cell:${widest}ch;--columns:${headings.length}` : ''}>
      <caption id="caption" class="caption">${wording.say('ui.table')}</caption>
      <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
      ${groups}
    </table></div>
    ${length > FIRST_ROWS + SLACK ? html`<button type="button" class="link" @click=${toggle}>${wording.say(label, { count })}</button>` : nothing}
  </div>`;
}
