import { readFileSync } from 'node:fs';
import { publishedAt } from '../../docs-site/theme/addresses.js';
import { layout } from '../../docs-site/theme/layout.js';
import { passagesOf } from '../../docs-site/theme/passages.js';
import { build } from '../../src/cli/build.js';
import type { SiteFiles } from '../../src/cli/site/links.js';
import type { SitePage, Theme } from '../../src/cli/site/site.js';
import { NOTICES } from '../build/licences/notices.js';
import { bundleScript } from './bundle-script.js';
import { embedFiles } from './embed-files.js';
import { tableFiller } from './generated-tables.js';
import { homeFiles, homeParts } from './home.js';
import { playgroundFiles } from './playground-files.js';
import { sitemap } from './sitemap.js';

const themeFile = (name: string): string => readFileSync(`docs-site/theme/${name}`, 'utf8');

async function themeFiles(pages: readonly SitePage[]): Promise<SiteFiles> {
  const undescribed = pages.find(({ description }) => !description);
  if (undescribed) throw new Error(`The source of ${undescribed.file} needs a description in its front matter.`);
  const findable = pages.filter(({ file }) => file !== 'search.html');
  return new Map([
    ['site.css', themeFile('site.css')],
    ['icon.svg', themeFile('icon.svg')],
    ['examples.js', await bundleScript('examples.ts')],
    ['search.js', await bundleScript('search.ts', { PASSAGES: findable.flatMap((page) => passagesOf(page)) })],
    ['sitemap.xml', sitemap(findable, process.env.SITE_URL)],
    ...(await homeFiles()),
    ...(await embedFiles()),
    ...(await playgroundFiles(pages)),
    // Last, since the scripts above add to it.
    [NOTICES, readFileSync(`dist/${NOTICES}`, 'utf8')],
  ]);
}

/** The guide site is `wanecalc build` of docs-site/, with a theme of its own. */
export async function buildSite(outDir: string): Promise<void> {
  const theme: Theme = { publishedAt, complete: tableFiller(await homeParts()), layout, files: themeFiles };
  if (await build('docs-site', outDir, { allowHtml: true }, theme)) throw new Error('The guide site was not built.');
}
