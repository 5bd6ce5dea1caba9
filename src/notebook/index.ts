import { type Diagnostic, applyFixes, diagnose } from './diagnose.js';
import type { NotebookDocument } from './document/document.js';
import { readDocument } from './document/read.js';
import type { SeriesSource } from './graph/files.js';
import { Notebook } from './graph/notebook.js';
import { setValues } from './set-values.js';
import { type ValueJson, valuesJson } from './values/to-json.js';

export { type Diagnostic, type Edit, applyFixes, diagnose } from './diagnose.js';
export type { NotebookDocument } from './document/document.js';
export { readDocument } from './document/read.js';
export type { SeriesSource } from './graph/files.js';
export { Notebook } from './graph/notebook.js';
export type { Outcome } from './graph/outcome.js';
export type { FileRequest } from './graph/files.js';
export { type Body, type BodyOptions, renderBody } from './render/body.js';
export { show } from './values/show.js';
export type { ValueJson } from './values/to-json.js';
export type { Value } from './values/value.js';

export interface RunOptions {
  /** Other values for definitions, as text: `{ rate: '4%' }`. */
  set?: Readonly<Record<string, string>>;
  /** Reads series files. Without it a notebook can read none. */
  source?: SeriesSource;
}

export interface Run {
  document: NotebookDocument;
  notebook: Notebook;
  diagnostics: Diagnostic[];
  /** Every name that has a value. */
  readonly values: Record<string, ValueJson>;
  /** The text with its stored results brought up to date. */
  readonly updatedText: string;
}

/** Reads and computes a notebook. Its faults are in `diagnostics`; only a bad `set` rejects. */
export async function runNotebook(text: string, { set = {}, source }: RunOptions = {}): Promise<Run> {
  const document = readDocument(text);
  const notebook = new Notebook(document);
  await notebook.run(source);
  const entries = Object.entries(set);
  if (entries.length) await setValues(notebook, entries, source);
  // Stored results belong to the file's own inputs.
  const diagnostics = diagnose(document, notebook).filter(({ fix }) => !fix || !entries.length);
  return {
    document,
    notebook,
    diagnostics,
    get values() {
      return valuesJson(notebook);
    },
    get updatedText() {
      return applyFixes(text, diagnostics);
    },
  };
}
