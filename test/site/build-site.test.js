import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { buildSite } from '../../scripts/site/build-site.js';

const scratch = await mkdtemp(join(tmpdir(), 'wanecalc-site-'));
after(() => rm(scratch, { recursive: true }));

const FRONT_MATTER = '---\ntitle: Fees & <costs>\ndescription: A "test"\n---\n';
const HOUSE = '```calc hide\nhouse = reverseCompound(principal: $20,000, rate: 3.5%, years: 5)\n```\n\n';

/** Builds the real site, with one more page if given. */
async function build(source, outDir) {
  const pagesDir = await mkdtemp(join(scratch, 'pages-'));
  const embedScript = join(pagesDir, 'embed.js');
  outDir ??= join(pagesDir, 'out');
  await cp(new URL('../../docs-site', import.meta.url), pagesDir, { recursive: true });
  await writeFile(embedScript, '// calculators');
  if (source) await writeFile(join(pagesDir, 'extra.md'), source);
  await buildSite(outDir, { pagesDir, embedScript });
  return outDir;
}

const page = async (body) => readFile(join(await build(FRONT_MATTER + body), 'extra.html'), 'utf8');

test('a figure is checked at the precision it is written in, and its cell is hidden', async () => {
  const html = await page(
    `${HOUSE}<output for="house.finalValue">$16,737</output> <output for="house.rows[1].change">−$700</output> <output for="abs(house.rows[2].change)">$675.50</output>`,
  );
  assert.match(html, />\$16,737<\/output>/);
  assert.doesNotMatch(html, /reverseCompound/);
});

test('a wrong figure fails the build with its line and the right value, and nothing is written', async () => {
  const outDir = join(scratch, 'never');
  await assert.rejects(
    build(`${FRONT_MATTER}${HOUSE}<output for="house.finalValue">$16,736.58</output>`, outDir),
    /extra\.md:9: house\.finalValue is 16736\.57, not \$16,736\.58/,
  );
  assert.equal(existsSync(outDir), false);
});

for (const [fault, body, message] of [
  [
    'a wrong figure in a table',
    `${HOUSE}| a |\n| - |\n| <output for="house.totalLoss">$1</output> |`,
    /is 3263, not \$1/,
  ],
  ['an unknown figure', `${HOUSE}<output for="house.rows[6].closing">$1</output>`, /has no value/],
  ['an empty figure', `${HOUSE}<output for="house.finalValue"></output>`, /is not a number/],
  ['a second definition', HOUSE + HOUSE, /house is defined twice/],
  ['a refused input', HOUSE.replace('3.5%', '120%'), /extra\.md:6: .*100/],
  ['a link to a missing page', '[x](nowhere.md)', /extra\.md: broken link to nowhere\.html/],
  ['a link to a missing heading', '[x](inflation.md#nowhere)', /no such anchor/],
  ['a link from the root', '[x](/inflation.md)', /use a relative address/],
  ['a button with no calculator', '<button data-example="#nowhere">Load</button>', /no such anchor/],
  ['a bad formula', '$$\\nonsense{x}$$', /extra\.md: .*nonsense/],
  ['an unclosed formula', '$$x\n\nText', /extra\.md: .*not closed/],
]) {
  test(`${fault} fails the build`, () => assert.rejects(page(body), message));
}

test('a page without front matter fails the build', () =>
  assert.rejects(build('Text'), /extra\.md: the front matter needs a title/));

test('Windows line ends and a byte order mark are read', async () => {
  const outDir = await build(`\uFEFF${FRONT_MATTER}## Part\n`.replaceAll('\n', '\r\n'));
  assert.match(await readFile(join(outDir, 'extra.html'), 'utf8'), /<h2 id="part">Part/);
});

test('formulas become MathML, while money, code and the title stay text', async () => {
  const html = await page('$$\n\\frac{a}{b}\n$$\n\nFrom $5 to $6: `<output for="x">1</output>`');
  assert.match(html, /<math[^>]*display="block".*<mfrac>/);
  assert.match(html, /From \$5 to \$6: <code>&lt;output/);
  assert.doesNotMatch(html, /<costs>/);
});

test('the site stays inside any base path, with no inline script or style', async () => {
  const outDir = await build();
  const files = await readdir(outDir);
  const pages = files.filter((name) => name.endsWith('.html'));
  assert.ok(pages.length >= 6);
  for (const name of pages) {
    const html = await readFile(join(outDir, name), 'utf8');
    assert.doesNotMatch(html, /<style|<[^>]+ style=|<script(?! src=)|type="module"/, name);
    const addresses = [...html.matchAll(/ (?:href|src)="([^"]*)"/g)].map((match) => match[1]);
    assert.ok(addresses.includes('inflation.html'));
    for (const base of ['https://example.org/a/b/', 'file:///saved/site/']) {
      for (const address of addresses) {
        const url = new URL(address, base + name).href.split('#')[0];
        assert.ok(
          files.some((file) => url === base + file),
          `${name}: ${address}`,
        );
      }
    }
  }
});

test('a page that is not UTF-8 fails the build', () =>
  assert.rejects(build(Buffer.from(`${FRONT_MATTER}Café`, 'latin1')), /extra\.md: .*utf-8/));

test('spaces after the front matter fences are allowed', async () => {
  const outDir = await build(FRONT_MATTER.replaceAll('---', '---  '));
  assert.match(await readFile(join(outDir, 'extra.html'), 'utf8'), /<h1>Fees/);
});
