// What a guide page downloads, and how large a notebook is as one page or as an element.
import { readFileSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { notebookElement } from '../../src/cli/site/element.ts';
import { BuildReport } from '../../src/cli/site/page-builder.ts';
import { buildSinglePage } from '../../src/cli/site/single-page.ts';
import { folderWith } from '../support/cli.js';
import { sizeOf, withPage } from './pages.js';

const HOUSE = /^````markdown\n([^]*?)^````$/m.exec(readFileSync('README.md', 'utf8'))[1];
const namesIn = (folder) => readdirSync(folder).flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []);

/** Every request until the page is at rest. The page's own tags ask for those that are not `later`. */
async function guideSize(name) {
  const asked = new Set();
  const before = (page) => page.on('request', (request) => asked.add(new URL(request.url()).pathname));
  const settled = async (page) => {
    await page.locator('#calculator .card').waitFor();
    await page.waitForLoadState('networkidle');
  };
  const path = `/site/${name}.html`;
  await withPage(path, settled, { before });
  const html = readFileSync(`dist${path}`, 'utf8');
  const later = [...asked].filter((each) => each !== path && !html.includes(`"${each.replace('/site/', '')}"`));
  const sum = (paths) => [...paths].reduce((bytes, each) => bytes + sizeOf(each), 0);
  return {
    what: `The ${name} guide, gzipped bytes`,
    value: sum(asked),
    detail: `${asked.size} requests; ${sum(later)} of them later; the HTML: ${sizeOf(path)}`,
  };
}

const sizeRow = (what, text) => ({
  what: `${what}, gzipped bytes`,
  value: gzipSync(text).length,
  detail: `raw: ${Buffer.byteLength(text)}`,
});

export async function pageSize() {
  const rows = [];
  for (const name of namesIn('docs-site/guides')) rows.push(await guideSize(name));
  const house = `${folderWith({ 'house.md': HOUSE })}/house.md`;
  const examples = namesIn('docs-site/examples').map((name) => [name, `docs-site/examples/${name}.md`]);
  for (const [name, path] of [['house', house], ...examples])
    rows.push(sizeRow(`${name}.md as one page`, await buildSinglePage(path, {}, new BuildReport())));
  return [...rows, sizeRow('house.md as an element', await notebookElement(house, 'house-calc'))];
}
