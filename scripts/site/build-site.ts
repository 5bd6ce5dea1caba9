import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { layout } from '../../docs-site/theme/layout.js';
import { build } from '../../src/cli/build.js';
import type { SiteFiles } from '../../src/cli/site/links.js';
import type { Page } from '../../src/notebook/render/page.js';
import { playgroundFiles } from './playground-files.js';

const theme = (name: string): string => readFileSync(`docs-site/theme/${name}`, 'utf8');

async function themeFiles(pages: readonly Page[]): Promise<SiteFiles> {
  const examples = transformSync(theme('examples.ts'), {
    loader: 'ts',
    format: 'iife',
    target: 'es2022',
    minify: true,
  });
  return new Map([
    ['site.css', theme('site.css')],
    ['icon.svg', theme('icon.svg')],
    ['examples.js', examples.code],
    ...(await playgroundFiles(pages)),
  ]);
}

/** The guide site is `wanecalc build` of docs-site/, with a theme of its own. */
export async function buildSite(outDir: string): Promise<void> {
  if (await build('docs-site', outDir, { allowHtml: true }, { layout, files: themeFiles }))
    throw new Error('The guide site was not built.');
}
