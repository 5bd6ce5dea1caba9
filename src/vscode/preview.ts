import type { MarkdownIt } from 'markdown-it';
import * as vscode from 'vscode';
import { looksLikeNotebook } from '../notebook/document/syntax.js';
import { fileKey } from '../notebook/graph/files.js';
import type { SeriesSource } from '../notebook/index.js';
import plugin from '../notebook/markdown-it.js';
import { type Analyses, type Analysis, type Subject, hasCells } from './analysis.js';

/** Computed values in the built-in Markdown preview. */
export class Preview {
  readonly #analyses: Analyses;
  readonly #filesShown = new WeakMap<Subject, string>();

  constructor(analyses: Analyses) {
    this.#analyses = analyses;
  }

  /** The preview does not say which file it is rendering. */
  #documentWith(text: string): vscode.TextDocument | undefined {
    return vscode.workspace.textDocuments.find(
      (document) => document.languageId === 'markdown' && document.getText().replace(/\r\n?/g, '\n') === text,
    );
  }

  /** The preview cannot wait for a file, so it uses those that the editor has read. */
  #source(text: string): SeriesSource {
    return (request) => {
      const document = this.#documentWith(text);
      const found = document && this.#analyses.latest(document)?.notebook.files.get(fileKey(request));
      if (typeof found === 'object') return found;
      throw new Error(found?.replace(/^.*?”: /, '') ?? 'it is still being read.');
    };
  }

  extend(markdown: MarkdownIt): MarkdownIt {
    const when = (text: string): boolean =>
      looksLikeNotebook(text) ||
      (text.includes('{{') && Boolean(this.#documentWith(text)?.uri.path.endsWith('.calc.md')));
    return markdown.use(plugin, { when, source: (_: unknown, text: string) => this.#source(text) });
  }

  /** Renders again once a notebook's files have been read, or have changed. */
  analysed(subject: Subject, { notebook: { files } }: Analysis): void {
    const read = hasCells(subject) || !files.size ? undefined : JSON.stringify([...files]);
    if (!read || read === this.#filesShown.get(subject)) return;
    this.#filesShown.set(subject, read);
    void vscode.commands.executeCommand('markdown.preview.refresh');
  }
}
