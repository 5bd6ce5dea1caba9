import type { MarkdownIt } from 'markdown-it';
import * as vscode from 'vscode';
import { Analyses } from './analysis.js';
import { commands } from './commands.js';
import { Controller } from './controller.js';
import { languageFeatures } from './language-features.js';
import { Preview } from './preview.js';
import { reportProblems } from './problems.js';
import { NOTEBOOK_TYPES } from './protocol.js';
import { serializer } from './serializer.js';

export function activate({ subscriptions, extension, extensionUri }: vscode.ExtensionContext): {
  extendMarkdownIt(markdown: MarkdownIt): MarkdownIt;
} {
  const analyses = new Analyses();
  const preview = new Preview(analyses);
  subscriptions.push(
    ...NOTEBOOK_TYPES.map((type) =>
      vscode.workspace.registerNotebookSerializer(type, serializer, { transientOutputs: true }),
    ),
    new Controller(analyses, extension.id),
    reportProblems(analyses, (subject, analysis) => preview.analysed(subject, analysis)),
    languageFeatures(analyses),
    commands(analyses, extensionUri),
  );
  return { extendMarkdownIt: (markdown) => preview.extend(markdown) };
}
