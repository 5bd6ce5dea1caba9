import { escapeHtml } from '../../src/render/escape.js';

export const code = (text: string): string => `<code>${escapeHtml(text)}</code>`;
export const codes = (texts: readonly string[]): string => texts.map(code).join(', ');

/** Cells are HTML. Each carries its column's name, which a phone shows when it stacks them. */
export function table(allColumns: string[], allRows: string[][]): string {
  const isUsed = (_: string, index: number): boolean => allRows.some((row) => row[index]);
  const columns = allColumns.filter(isUsed);
  const rows = allRows.map((row) => row.filter(isUsed));
  const cell = (html: string, index: number): string => `<td data-column="${columns[index]}">${html}</td>`;
  return `<div class="table reference" tabindex="0"><table>
<thead><tr>${columns.map((name) => `<th>${name}</th>`).join('')}</tr></thead>
<tbody>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('\n')}</tbody>
</table></div>\n`;
}
