import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { patchedUplot } from './patched-uplot.js';

const LICENCES =
  '/*! wanecalc (MIT), with CodeMirror and Lezer (MIT, Marijn Haverbeke), Lit (BSD-3-Clause, Google LLC), yaml (ISC), ' +
  'entities (BSD-2-Clause), and markdown-it, Temml, uPlot, decimal.js, fflate and xss (MIT) */';

/** A page of the editor as one classic script. esbuild, since terser takes many seconds over CodeMirror. */
export async function editorScript(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    target: 'es2022',
    banner: { js: LICENCES },
    plugins: [patchedUplot],
  });
  return outputFiles[0]?.text ?? '';
}

export const editorStyles = (...paths: string[]): string => paths.map((path) => readFileSync(path, 'utf8')).join('\n');

export async function buildEditor(): Promise<void> {
  writeFileSync('dist/wanecalc-editor.js', await editorScript('widgets/editor/served-page.ts'));
  writeFileSync('dist/wanecalc-editor.css', editorStyles('widgets/notebook/notebook.css', 'widgets/editor/editor.css'));
}
