import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, test } from 'node:test';
import { MODELS_BY_TAG } from '../../src/calculators/models.ts';
import { notebookElement } from '../../src/cli/site/element.ts';
import { BuildReport } from '../../src/cli/site/page-builder.ts';
import { buildSinglePage } from '../../src/cli/site/single-page.ts';
import { buildSite } from '../../src/cli/site/site.ts';
import { FUNCTIONS_BY_PART } from '../../src/notebook/functions/optional.ts';
import { ASKED_FOR } from '../../src/notebook/render/parts/later.ts';
import { NAMES } from '../support/calculators.js';
import { folderWith } from '../support/cli.js';

/** A text that only that piece holds, and that no minifier changes. */
const MARKS = {
  ...Object.fromEntries([...MODELS_BY_TAG].map(([tag, { messages }]) => [tag.replace('-calc', ''), messages.title])),
  language: 'steps of work',
  spreadsheet: 'CUMIPMT',
  seek: 'never reaches it',
  cpi: '321.943',
  lit: '$lit$',
  element: 'attachInternals',
  uplot: 'u-cursor-pt',
  reader: 'sharedStrings',
};
const piecesIn = (text) =>
  Object.keys(MARKS).filter((piece) => text.toLowerCase().includes(MARKS[piece].toLowerCase()));
const assertPieces = (text, pieces) =>
  assert.deepEqual(piecesIn(text).sort(), pieces.split(' ').filter(Boolean).sort());
const scriptOf = (html) => /<script>([^]*?)<\/script>/.exec(html)?.[1] ?? '';
const linkedBy = (html) => [...html.matchAll(/<script src="([^"]*)"/g)].map(([, path]) => path);

const cell = (...lines) => `\`\`\`calc\n${lines.join('\n')}\n\`\`\`\n`;
const INPUT = 'input x = 2';
const pathOf = (text) => join(folderWith({ 'a.md': text }), 'a.md');

async function pageOf(text, flags = {}) {
  const report = new BuildReport();
  const html = await buildSinglePage(pathOf(text), flags, report);
  assert.deepEqual(report.errors, []);
  return html;
}

describe('a single page carries only what it uses', () => {
  const ERODED = 'reverseCompound(principal: $100, rate: 1%, years: x).finalValue';
  const CASES = {
    'fixed values': [cell('x = 2', ERODED), ''],
    'an input': [cell(INPUT, 'x * 2'), 'language'],
    'words that are no calls': [cell(INPUT, 'chart = x', '"inflation(pmt(1))"', 'seek(y) = y', 'seek(x)'), 'language'],
    'a fixed chart': [cell('chart(x: [1, 2], y: [3, 4])'), 'lit uplot'],
    'a live chart': [cell(INPUT, 'chart(x: [1, 2], y: [3, x])'), 'language lit uplot'],
    'a calculator as a function': [cell(INPUT, ERODED), 'language reverse-compound'],
    'a call that no input reaches': [cell('x = 2', ERODED, 'input y = 1', 'y * 2'), 'language'],
    'a spreadsheet function': [cell(INPUT, 'PMT(1%, x, $100)'), 'language spreadsheet'],
    seek: [cell(INPUT, 'y = x * 2', 'seek(y, to: 6, by: x)'), 'language seek'],
    'the built-in series': [cell(INPUT, 'series("us-cpi-u").points[x]'), 'language cpi'],
    'a calculator alone': ['<reverse-compound-calc></reverse-compound-calc>', 'reverse-compound lit element uplot'],
    'one with no chart': ['<depreciation-calc hide="chart"></depreciation-calc>', 'depreciation lit element reader'],
    'one that takes no file': ['<inflation-calc lock="src"></inflation-calc>', 'inflation cpi lit element uplot'],
    'one with no form': ['<inflation-calc hide="form chart"></inflation-calc>', 'inflation cpi lit element'],
    'one whose sections an input hides': [
      `${cell('input off = "form chart"')}\n<inflation-calc hide="{{ off }}"></inflation-calc>`,
      'language inflation cpi lit element uplot reader',
    ],
  };
  for (const [name, [text, pieces]] of Object.entries(CASES))
    test(name, async () => assertPieces(scriptOf(await pageOf(text)), pieces));

  test('with a script of its author’s, every calculator', async () => {
    const html = await pageOf(`${cell(INPUT)}\n<script>more()</script>`, { allowHtml: true });
    assertPieces(scriptOf(html), `${NAMES.join(' ')} language cpi lit element uplot reader`);
  });

  test('its first line credits the packages that it holds, and no others', async () => {
    const credited = async (text) =>
      scriptOf(await pageOf(text))
        .split('\n')[0]
        .match(/decimal\.js|lit-html|uplot|cpi-us|fflate/g);
    assert.deepEqual(await credited(cell(INPUT)), ['decimal.js']);
    const all = ['cpi-us', 'decimal.js', 'fflate', 'lit-html', 'uplot'];
    assert.deepEqual([...new Set(await credited('<inflation-calc></inflation-calc>'))].sort(), all);
  });
});

test('a notebook’s element carries only what it uses', async () => {
  const scriptFor = (text) => notebookElement(pathOf(text), 'my-calc');
  assertPieces(await scriptFor(cell(INPUT, 'x * 2')), 'language');
  const withCalculator = await scriptFor('<reverse-compound-calc hide="chart"></reverse-compound-calc>');
  assertPieces(withCalculator, 'language reverse-compound lit element uplot');
});

test('a site’s pages share their parts, and the site has no part that none can ask for', async () => {
  const folder = folderWith({
    'a.md': cell(INPUT),
    'b.md': '<reverse-compound-calc></reverse-compound-calc>',
    'c.md': 'Hi',
  });
  const files = await buildSite(folder, {}, new BuildReport());
  const [a, b, c] = ['a', 'b', 'c'].map((name) => linkedBy(files.get(`${name}.html`)));
  const textOf = (paths) => paths.map((path) => files.get(path)).join();
  assertPieces(textOf(a), 'language');
  assertPieces(textOf(b), 'reverse-compound lit element');
  assert.deepEqual(c, []);
  assert.equal([...new Set([...a, ...b])].filter((path) => files.get(path).includes('[DecimalError]')).length, 1);
  const parts = [...files.keys()].filter((path) => /^wanecalc-\w+\//.test(path));
  assertPieces(textOf(parts), 'language reverse-compound lit element uplot');
});

test('a site’s page links what its calculators draw first, and leaves the rest until it is asked for', async () => {
  const PAGES = {
    plain: ['', []],
    small: ['layout="compact" share="a"', ['compact', 'share-controller']],
    changed: ['cost="900" life="5" changes="3: life 8"', ['editor']],
    listed: [`assets='[{"cost":"900","life":"3"}]'`, ['register-view']],
  };
  const texts = Object.entries(PAGES).map(([name, [attributes]]) => [
    `${name}.md`,
    `<depreciation-calc ${attributes}></depreciation-calc>`,
  ]);
  const files = await buildSite(folderWith(Object.fromEntries(texts)), {}, new BuildReport());
  for (const [name, [, parts]] of Object.entries(PAGES)) {
    const linked = linkedBy(files.get(`${name}.html`)).map((path) => basename(path, '.js'));
    assert.deepEqual(linked.filter((part) => ASKED_FOR[part] && part !== 'sample-file').sort(), parts, name);
  }
});

test('a guide links its own calculator, and neither the language, the chart nor a file reader', () => {
  for (const guide of readdirSync('docs-site/guides').filter((file) => file.endsWith('.md'))) {
    const html = readFileSync(`dist/site/${guide.replace(/md$/, 'html')}`, 'utf8');
    const [, name] = /<([a-z-]+)-calc /.exec(html);
    const scripts = linkedBy(html).map((path) => readFileSync(`dist/site/${path}`, 'utf8'));
    const cpi = ['inflation', 'index-decrease'].includes(name) ? 'cpi' : '';
    assertPieces(scripts.join(), `${name} lit element ${cpi}`);
  }
});

test('every part that the source names is built', () => {
  const { parts } = JSON.parse(readFileSync('dist/parts/list.json', 'utf8'));
  const later = Object.values(parts).flatMap((part) => part.later);
  assert.deepEqual(
    Object.keys(ASKED_FOR).filter((name) => !later.includes(name)),
    [],
  );
  assert.deepEqual(
    Object.keys(FUNCTIONS_BY_PART).filter((name) => !parts[name]),
    [],
  );
});
