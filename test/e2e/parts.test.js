// Whatever a reader changes, the part that it needs is there: in one page, in a site and in an element, all from disk.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { notebookElement } from '../../src/cli/site/element.ts';
import { BuildReport } from '../../src/cli/site/page-builder.ts';
import { buildSinglePage } from '../../src/cli/site/single-page.ts';
import { buildSite } from '../../src/cli/site/site.ts';
import { reusedPage, serve } from '../support/browser.js';
import { folderWith } from '../support/cli.js';

const IDLE = `\`\`\`calc hide
input awake = false
input region = choice("north.csv", ["north.csv", "south.csv"])
input rate = 10%
worn(cost) = depreciation(cost: cost, life: 2, method: "fixed-rate", rate: 50%).finalBookValue
left = if(awake, REVERSECOMPOUND(principal: $1,000, rate: rate, years: 2).finalValue, $0)
level(file) = series(file).points[1].level
if(awake, chart(x: [1, 2], y: [3, 4]), 0)
\`\`\`

Worn {{ if(awake, worn($400), $0) }}; left {{ if(awake, whatIf(left, rate: 50%), $0) }};
paid {{ if(awake, pmt(0%, 4, -$100), $0) }}; since {{ if(awake, series("us-cpi-u").name, "") }};
level {{ level(region) }}; rent {{ if(awake, data("rent.csv")[1].rent, 0) }}.
`;
const SWITCHING = `\`\`\`calc hide
input look = choice("full", ["full", "compact"])
input way = choice("projection", ["projection", "historical"])
input awake = false
\`\`\`

<inflation-calc layout="{{ look }}" mode="{{ way }}" amount="{{ if(awake, sln($900, $0, 3), $100) }}"></inflation-calc>

<depreciation-calc></depreciation-calc>
`;
const FILES = {
  'north.csv': 'Year,Index\n2000,111\n2001,125\n',
  'south.csv': 'Year,Index\n2000,222\n2001,250\n',
  'rent.csv': 'flat,rent\nA,700\nB,800\n',
};

const BUILDS = {
  'a single page': async (folder, report) => [['a.html', await buildSinglePage(join(folder, 'a.md'), {}, report)]],
  'a site': (folder, report) => buildSite(folder, {}, report),
  'an element': async (folder) => [
    ['a.js', await notebookElement(join(folder, 'a.md'), 'my-calc')],
    ['a.html', '<!doctype html><script src="a.js"></script><my-calc></my-calc>'],
  ],
};

async function written(build, text) {
  const [out, report] = [folderWith(), new BuildReport()];
  for (const [path, content] of await build(folderWith({ 'a.md': text, ...FILES }), report)) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  }
  assert.deepEqual(report.errors, []);
  return out;
}

async function open(folder) {
  const page = await reusedPage({ viewport: { width: 1000, height: 3000 } });
  page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.goto(pathToFileURL(join(folder, 'a.html')).href);
  return page;
}

for (const [name, build] of Object.entries(BUILDS))
  describe(name, () => {
    test('has the functions, the chart and the files of a branch that was idle when it was built', async () => {
      const page = await open(await written(build, IDLE));
      await page.getByLabel('Awake').check();
      await page.getByLabel('Region').selectOption('south.csv');
      const text = 'Worn $100.00; left $250.00; paid $25.00; since US CPI-U; level 222; rent 700.';
      assert.equal(await page.locator('p', { hasText: 'Worn' }).innerText(), text);
      await page.locator('wanecalc-chart canvas').waitFor();
      assert.deepEqual(page.errors, []);
    });

    test('has its calculators’ other modes, layouts and file readers', async () => {
      const page = await open(await written(build, SWITCHING));
      const [prices, assets] = [page.locator('inflation-calc'), page.locator('depreciation-calc')];
      await page.getByLabel('Awake').check();
      await prices.locator('canvas').waitFor();
      await page.getByLabel('Way').selectOption('historical');
      const file = {
        name: 'p.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(FILES['north.csv'].replace('111', '100')),
      };
      await prices.locator('input[type=file]').setInputFiles(file);
      await prices.locator('[part=headline]').getByText('$375.00').waitFor();
      await page.getByLabel('Look').selectOption('compact');
      await prices.locator('.card.compact').waitFor();
      const register = { ...file, buffer: Buffer.from('name,cost,life\nVan,9000,3\nDesk,700,7\n') };
      await assets.locator('.offer input').setInputFiles(register);
      await assets.getByText('Desk').first().waitFor();
      assert.deepEqual(page.errors, []);
    });
  });

test('a site’s page that lacks a part keeps the values that it was built with', async () => {
  const site = await written(
    BUILDS['a site'],
    '```calc\ninput n = 4\n```\n\nPay {{ pmt(0%, whatIf(n, n: 4), -$100) }}.',
  );
  const parts = readdirSync(site).find((name) => /^wanecalc-\w+$/.test(name));
  rmSync(join(site, parts, 'what-if.js'));
  const page = await open(site);
  assert.deepEqual(
    [await page.locator('main > p').innerText(), await page.getByLabel('N').isEditable()],
    ['Pay $25.00.', false],
  );
  assert.match(page.errors.join(), /what-if\.js has not loaded/);
});

test('what no input reaches stays in place among what changes', async () => {
  const text =
    '```calc\nfixed = 7\nrate = 3\ninput n = 4\n```\n\n{{ fixed }}, {{ n * rate }}, {{ fixed * 2 }}, {{ n + 1 }}';
  const page = await open(await written(BUILDS['a single page'], text));
  await page.getByLabel('N', { exact: true }).fill('10');
  assert.equal(await page.locator('main > p').innerText(), '7, 30, 14, 11');
});

test('an element without Lit makes its own Trusted Types policy', async () => {
  const policy = "script-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
  const files = new Map(
    await BUILDS['an element'](folderWith({ 'a.md': '```calc\ninput n = 4\n```\n\nTwice {{ n * 2 }}' })),
  );
  const home = (_, response) => response.setHeader('content-security-policy', policy).end(files.get('a.html'));
  const page = await reusedPage();
  await page.goto(await serve({ '/': home, '/a.js': files.get('a.js') }));
  await page.getByLabel('N', { exact: true }).fill('10');
  await page.getByText('Twice 20').waitFor();
});
