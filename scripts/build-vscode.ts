import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { SCRIPT, SERIES_READER, STYLES } from '../src/notebook/render/standalone.js';
import { calcGrammar, markdownGrammar } from '../src/vscode/package/grammars.js';
import { patchedUplot } from './bundle/patched-uplot.js';

const STAGE = '.cache/vscode';
const SOURCE = 'src/vscode/package';

const read = (path: string): string => readFileSync(path, 'utf8');

/** Makes dist/wanecalc.vsix. The notebook's own script and styles must be built first: exported pages carry them. */
export async function buildExtension(): Promise<void> {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  const shared: BuildOptions = {
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
    plugins: [patchedUplot],
  };
  const styles = read(`dist/${STYLES}`) + read(`${SOURCE}/theme.css`);
  await Promise.all([
    build({
      ...shared,
      entryPoints: ['src/vscode/extension.ts'],
      format: 'cjs',
      external: ['vscode'],
      outfile: `${STAGE}/extension.cjs`,
    }),
    build({ ...shared, entryPoints: ['widgets/notebook/define.ts'], format: 'iife', outfile: `${STAGE}/preview.js` }),
    // Split, so that both renderers share one live notebook.
    build({
      ...shared,
      entryPoints: ['src/vscode/webview/output.ts', 'src/vscode/webview/prose.ts'],
      format: 'esm',
      splitting: true,
      define: { STYLES: JSON.stringify(styles) },
      outdir: `${STAGE}/webview`,
    }),
  ]);

  const own = ['README.md', 'theme.css', 'language-configuration.json'].map((name) => `${SOURCE}/${name}`);
  for (const path of [...own, 'LICENSE', ...[SCRIPT, SERIES_READER, STYLES].map((name) => `dist/${name}`)])
    copyFileSync(path, `${STAGE}/${basename(path)}`);
  const { version } = JSON.parse(read('package.json')) as { version: string };
  const made = {
    'package.json': { ...JSON.parse(read(`${SOURCE}/manifest.json`)), version },
    'calc.tmLanguage.json': calcGrammar,
    'markdown.tmLanguage.json': markdownGrammar,
  };
  for (const [name, content] of Object.entries(made))
    writeFileSync(`${STAGE}/${name}`, JSON.stringify(content, null, 2));
  writeFileSync(`${STAGE}/.vscodeignore`, '');

  const args = [
    resolve('node_modules/@vscode/vsce/vsce'),
    'package',
    '--no-dependencies',
    '--allow-missing-repository',
    '--out',
    resolve('dist/wanecalc.vsix'),
  ];
  execFileSync(process.execPath, args, { cwd: STAGE, stdio: ['ignore', 'ignore', 'inherit'] });
}
