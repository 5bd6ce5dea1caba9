import { diagnose, Notebook, readDocument, show } from '../../src/notebook/index.ts';

export const cell = (...lines) => `\`\`\`calc\n${lines.join('\n')}\n\`\`\`\n`;

export function run(text, options, source) {
  const document = readDocument(text);
  const notebook = new Notebook(document, options);
  notebook.runSync(source);
  const diagnostics = diagnose(document, notebook);
  const shown = (name) => notebook.value(name) && show(notebook.value(name), document.settings.locale);
  const problems = diagnostics.map(({ line, column, kind, message }) => `${line}:${column} ${kind} ${message}`);
  return { document, notebook, diagnostics, shown, problems };
}
