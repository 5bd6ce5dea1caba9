import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { unzipSync } from 'fflate';
import { newPage, reusedPage, serve } from '../support/browser.js';

const HEADING = `Tom's "plan" -- [gallery] & <b>more</b>... 5 € :)`;

const site = await serve();
/** The owner's site, on another origin. It has only what a test uploads. */
const uploads = {};
const owner = await serve(uploads);

async function openBuilder() {
  const page = await newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(`${site}/site/embed-builder.html`);
  for (const summary of await page.locator('details.group:not([open]) > summary').elementHandles())
    await summary.click();
  return page;
}

async function configured() {
  const page = await openBuilder();
  await page.selectOption('#tag', 'inflation-calc');
  await page.fill('#input-amount', '30000');
  await page.fill('#input-rate', '4');
  await page.fill('#input-years', '10');
  await page.getByLabel('Lock Amount').check();
  await page.getByRole('checkbox', { name: 'Table' }).uncheck();
  await page.getByLabel('Heading text').fill(HEADING);
  await page.getByLabel('Currency').selectOption('EUR');
  await page.getByLabel('Language').selectOption('de');
  await page.getByLabel('Accent, light').fill('#8a1538');
  await page.locator('#preview .card[lang=de]').waitFor();
  return page;
}

async function uploadDownloads(page, folder) {
  for (const link of await page.locator('#builder a[download]').all()) {
    const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
    uploads[folder + download.suggestedFilename()] = readFileSync(await download.path());
  }
}

async function copied(page) {
  await page.getByRole('button', { name: 'Copy the code' }).click();
  await page.getByText('Copied.').waitFor();
  const snippet = await page.evaluate(() => navigator.clipboard.readText());
  assert.match(snippet, /^[ -~]+(\n[ -~]+)*$/);
  assert.doesNotMatch(snippet, /['[\]]|--|&(?!#\d+;)/);
  assert.deepEqual(page.errors, []);
  return snippet;
}

async function pasted(snippet) {
  uploads['/blog/post'] = `<!doctype html><html lang="en"><title>Post</title>${snippet}`;
  const page = await reusedPage();
  await page.goto(`${owner}/blog/post`);
  return page;
}

async function isAsConfigured(scope) {
  await scope.locator('.card[lang=de]').waitFor();
  // 30,000 × 1.04^10
  assert.match(await scope.locator('[part=headline]').innerText(), /44\.407,33\s€/);
  assert.equal((await scope.locator('[part=heading]').textContent()).trim(), HEADING);
  assert.equal(await scope.locator('[name=amount]').isEditable(), false);
  assert.equal(await scope.locator('[part=table], [part=error]:not(:empty)').count(), 0);
  assert.equal(
    await scope.locator('.card').evaluate((card) => getComputedStyle(card).borderTopColor),
    'rgb(138, 21, 56)',
  );
}

test('the script snippet works where the owner said, and a changed script is refused', async () => {
  const builder = await configured();
  await builder.getByLabel('Where the script will be').fill('/my files');
  await uploadDownloads(builder, '/my%20files/');
  const snippet = await copied(builder);
  assert.match(snippet, /^(<script .*\n){2}<inflation-calc /);
  await isAsConfigured(await pasted(snippet));

  uploads['/my%20files/wanecalc.js'] += ';';
  const refused = await pasted(snippet);
  assert.equal(await refused.evaluate(() => Boolean(customElements.get('inflation-calc'))), false);
  assert.equal(await refused.innerText('h2'), HEADING);
  assert.match(await refused.innerText('.wc-answer'), /44\.407,33\s€/);
});

test('the modules work from the folder that the owner unpacked', async () => {
  const builder = await configured();
  await builder.getByLabel('Embed with').selectOption('modules');
  await builder.getByLabel('Where the folder will be').fill('/js/wanecalc');
  await uploadDownloads(builder, '/');
  const files = unzipSync(uploads['/wanecalc-modules.zip']);
  assert.ok(files['wanecalc/wanecalc-licenses.txt']);
  for (const [path, content] of Object.entries(files)) uploads[`/js/${path}`] = content;
  const snippet = await copied(builder);
  assert.match(snippet, /src="\/js\/wanecalc\/inflation-calc\/projection\.js"/);
  await isAsConfigured(await pasted(snippet));
});

test('the iframe follows its content, within one origin and across two, under a strict policy', async () => {
  const builder = await configured();
  await builder.getByLabel('Embed with').selectOption('frame');
  await uploadDownloads(builder, '/static/');
  for (const folder of [`${owner}/static/`, `${site}/site/`]) {
    await builder.getByLabel('Where the frame page will be').fill(folder);
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'self' ${site}">`;
    const page = await pasted(policy + (await copied(builder)));
    const frame = page.frameLocator('iframe');
    await isAsConfigured(frame);
    assert.equal(await page.getAttribute('iframe', 'title'), HEADING);
    for (const width of [340, 1000]) {
      await page.setViewportSize({ width, height: 800 });
      await page.frames()[1].waitForFunction((most) => {
        const spare = innerHeight - document.querySelector('main').getBoundingClientRect().height;
        return Math.abs(innerWidth - most) < 40 && spare >= 0 && spare < 2;
      }, width);
    }
    assert.deepEqual(page.errors, []);
  }
});

test('the frame loads no file that its address names', async () => {
  let asked = false;
  const origin = await serve({ '/prices.csv': (_, response) => response.end(String((asked = true))) });
  const page = await newPage();
  await page.goto(`${origin}/site/frame.html?tag=inflation-calc&src=/prices.csv`);
  await page.getByText('A frame does not load files').waitFor();
  await page.goto(`${origin}/site/frame.html?tag=inflation-calc&series=/prices.csv`);
  await page.locator('[part=error]').first().waitFor();
  assert.equal(asked, false);
});

test('every mode starts with code that gives a result', async () => {
  const page = await openBuilder();
  const values = (menu) => page.locator(`${menu} option`).evaluateAll((options) => options.map(({ value }) => value));
  const modes = ':is(#input-mode, #input-method)';
  for (const tag of await values('#tag')) {
    await page.selectOption('#tag', tag);
    for (const mode of await values(modes)) {
      await page.selectOption(modes, mode);
      assert.ok(await page.locator(`#preview ${tag}`).evaluate((element) => element.result), mode);
      assert.match(
        await page.inputValue('#snippet'),
        new RegExp(`^<script .*\n<${tag} \\w+="${mode}".*\n<h2>.*\n<p class="wc-answer">`),
      );
    }
  }
});

test('a wrong value is named and gives no code; poor contrast is a warning', async () => {
  const page = await openBuilder();
  await page.getByLabel('Language').selectOption('en');
  for (const [field, wrong, right] of [
    ['#input-rate', '150', '5'],
    ['#country', 'Britain', 'gb'],
    ['#scriptAddress', 'example.com', '/'],
  ]) {
    await page.fill(field, wrong);
    await page.locator(`${field}-help.fault`).waitFor();
    assert.equal(await page.inputValue('#snippet'), '');
    await page.fill(field, right);
    assert.notEqual(await page.inputValue('#snippet'), '');
  }
  assert.equal(await page.innerText('#contrast'), '');
  await page.getByLabel('Accent, light').fill('#777777');
  assert.match(
    await page.innerText('#contrast'),
    /^Accent is hard to read on the light background: its contrast is 4\.4/,
  );
  await page.getByRole('button', { name: 'Reset colors' }).click();
  assert.doesNotMatch(await page.inputValue('#snippet'), /style=/);
});
