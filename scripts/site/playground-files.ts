import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Guides } from '../../docs-site/theme/playground-draft.js';
import { notebookSource, permittedPath } from '../../src/cli/notebook-source.js';
import { builtAsset } from '../../src/cli/package-files.js';
import type { SitePage } from '../../src/cli/site/site.js';
import { runNotebook } from '../../src/notebook/index.js';
import { STYLES } from '../../src/notebook/render/standalone.js';
import { editorScript } from '../build/editor.js';
import { creditedStyles } from '../build/licences/bundlers.js';
import { bannerOf } from '../build/licences/notices.js';

/** Example buttons and generated lists need the theme, which the playground lacks. */
const THEME_PARTS = /^<(button [^\n]*data-example|div data-generated)=[^\n]*<\/(button|div)>\n+/gm;

/** A page that the theme's scripts or the reference tables fill would be empty in the playground. */
const NEEDS_THEME = /^<(script |div data-generated="calculators")/m;
const SAMPLE = /^(`{3,})[^]*?^\1$/gm;

async function guideOf({ path, source }: SitePage): Promise<Guides[string]> {
  const notebook = join('docs-site', path);
  const read = notebookSource(notebook);
  const files = new Map<string, string>();
  await runNotebook(source, {
    source(request) {
      files.set(request.path, readFileSync(permittedPath(notebook, request.path, {}), 'base64'));
      return read(request);
    },
  });
  return { path, text: source.replace(THEME_PARTS, ''), files: [...files] };
}

/** The pages travel as a classic script, because a page opened from disk may not fetch. */
export async function playgroundFiles(pages: readonly SitePage[]): Promise<[string, string][]> {
  const guides: Guides = {};
  for (const page of pages)
    if (!NEEDS_THEME.test(page.source.replace(SAMPLE, '')))
      guides[page.file.replace(/\.html$/, '')] = await guideOf(page);
  const names = [STYLES, ...readdirSync('dist/parts').map((file) => `parts/${file}`)];
  const assets = Object.fromEntries(names.map((name) => [name, builtAsset(name)]));
  return [
    ['playground-element-assets.js', `${bannerOf([])}\nvar wanecalcElementAssets = ${JSON.stringify(assets)};\n`],
    ['playground-pages.js', `var wanecalcGuides = ${JSON.stringify(guides)};\n`],
    ['playground.js', await editorScript('docs-site/theme/playground.ts')],
    ['playground.css', creditedStyles('playground.css', 'widgets/editor/editor.css', 'docs-site/theme/playground.css')],
  ];
}
