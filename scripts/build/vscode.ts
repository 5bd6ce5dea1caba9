import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { BuildOptions } from 'esbuild';
import { STYLES } from '../../src/notebook/render/standalone.js';
import { calcGrammar, markdownGrammar } from '../../src/vscode/package/grammars.js';
import { creditedBuild } from './licences/bundlers.js';
import { NOTICES } from './licences/notices.js';

const STAGE = '.cache/vscode';
const SOURCE = 'src/vscode/package';

const read = (path: string): string => readFileSync(path, 'utf8');

async function stageBundle(entryPoints: string[], options: BuildOptions): Promise<void> {
  for (const { path, text } of await creditedBuild(entryPoints, options)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

/** Makes dist/wanecalc.vsix. The parts and the notebook's styles must be built first: exported pages carry them. */
export async function buildExtension(): Promise<void> {
  rmSync(STAGE, { recursive: true, force: true });
  mkdirSync(STAGE, { recursive: true });
  const styles = read(`dist/${STYLES}`) + read(`${SOURCE}/theme.css`);
  await Promise.all([
    stageBundle(['src/vscode/extension.ts'], {
      format: 'cjs',
      external: ['vscode'],
      outfile: `${STAGE}/extension.cjs`,
    }),
    stageBundle(['widgets/notebook/define.ts'], { format: 'iife', outfile: `${STAGE}/preview.js` }),
    // Split, so that both renderers share one live notebook.
    stageBundle(['src/vscode/webview/output.ts', 'src/vscode/webview/prose.ts'], {
      format: 'esm',
      splitting: true,
      define: { STYLES: JSON.stringify(styles) },
      outdir: `${STAGE}/webview`,
    }),
  ]);

  const own = ['README.md', 'theme.css', 'language-configuration.json'].map((name) => `${SOURCE}/${name}`);
  for (const path of [...own, 'LICENSE', ...[STYLES, NOTICES].map((name) => `dist/${name}`)])
    copyFileSync(path, `${STAGE}/${basename(path)}`);
  cpSync('dist/parts', `${STAGE}/parts`, { recursive: true });
  const { version } = JSON.parse(read('package.json'));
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
