import { itemAt } from '../../src/core/item-at.js';
import { type Cell, joinCells } from '../../src/notebook/cells.js';
import { type Diagnostic, diagnose } from '../../src/notebook/diagnose.js';
import { indexAt } from '../../src/notebook/document/lines.js';
import { readDocument } from '../../src/notebook/document/read.js';
import type { SeriesSource } from '../../src/notebook/graph/files.js';
import { Notebook, type NotebookOptions } from '../../src/notebook/graph/notebook.js';
import type { Settings } from '../../src/notebook/program.js';
import { type Heading, renderBody } from '../../src/notebook/render/body.js';
import { repeatsTitle } from '../../src/notebook/render/page.js';
import type { Addresses } from '../../src/notebook/render/sanitize.js';
import { escapeHtml } from '../../src/render/escape.js';

/** What a notebook can reach from where it is being edited. */
export interface Surroundings extends Partial<Addresses> {
  source?: SeriesSource;
}

export interface CellResult {
  html: string;
  /** Its fence says `hide`. */
  hidden: boolean;
  /** Each with its start and end as a line of the cell, from 0, and a column. */
  problems: (Diagnostic & { inCell: [line: number, column: number][] })[];
}

export interface Analysis {
  text: string;
  notebook: Notebook;
  diagnostics: Diagnostic[];
  results: Map<Cell, CellResult>;
}

function frontMatterHtml({ title, description }: Settings, headings: Heading[]): string {
  const heading = title && !repeatsTitle(title, headings) ? `<h1>${escapeHtml(title)}</h1>` : '';
  // With nothing to show, the cell could not be found.
  return (
    heading + (description ? `<p>${escapeHtml(description)}</p>` : '') || '<p class="wce-settings">Front matter</p>'
  );
}

/** Computes the cells as one document, and deals its results and problems back out to them. */
export async function analyse(
  current: readonly Cell[],
  { source, link, image }: Surroundings,
  options: NotebookOptions,
  signal: AbortSignal,
): Promise<Analysis> {
  const cells = [...current];
  const { text, cells: places } = joinCells(cells);
  const document = readDocument(text);
  const notebook = new Notebook(document, options);
  await notebook.run(source, signal);
  const diagnostics = diagnose(document, notebook);

  const bodies = places.map(({ lines }) => renderBody(document, notebook, { lines, link, image, code: false }));
  const heading = frontMatterHtml(
    document.settings,
    bodies.flatMap(({ headings }) => headings),
  );
  const results = places.map(({ lines }, index): CellResult => {
    const { kind } = itemAt(cells, index);
    const { html, problems } = itemAt(bodies, index);
    for (const problem of problems)
      diagnostics.push({ ...problem, ...document.lines.position(problem.from), kind: 'error' });
    const hidden = kind === 'calc' && /\shide\b/.test(document.lines.line(lines[0]));
    return { html: kind === 'front-matter' ? heading + html : html, hidden, problems: [] };
  });

  const starts = places.map(({ lines }) => lines[0]);
  for (const diagnostic of diagnostics) {
    const index = indexAt(starts, diagnostic.line - 1);
    const inCell = [diagnostic.from, diagnostic.to].map((offset): [number, number] => {
      const { line, column } = document.lines.position(offset);
      return [line - 1 - (places[index]?.textLine ?? 0), column - 1];
    });
    results[index]?.problems.push({ ...diagnostic, inCell });
  }
  return { text, notebook, diagnostics, results: new Map(cells.map((cell, at) => [cell, itemAt(results, at)])) };
}
