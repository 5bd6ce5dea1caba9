import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { TAGS, launch, serve } from '../support/browser.js';

const newPage = await launch();
const pageOf = (body) =>
  `<!doctype html><html lang="en"><meta name="color-scheme" content="light dark"><title>Test</title><script src="wanecalc.js"></script><main><h1>Test</h1>${body}</main>`;
const origin = await serve({
  ...Object.fromEntries(TAGS.map((tag) => [`/${tag}`, pageOf(`<${tag} share="a"></${tag}>`)])),
  '/all': pageOf(`${TAGS.map((tag) => `<${tag}></${tag}>`).join('')}<inflation-calc src="two.csv"></inflation-calc>`),
  '/two.csv': 'Year,North,South\n2000,1,1\n2001,2,3\n',
});

async function open(path, options) {
  const page = await newPage(options);
  await page.goto(`${origin}/${path}`);
  await page.addScriptTag({ path: 'node_modules/axe-core/axe.min.js' });
  page.isClean = async (what) => {
    const found = await page.evaluate(
      async () =>
        (await window.axe.run({ rules: { 'target-size': { enabled: true } }, resultTypes: ['violations'] })).violations,
    );
    assert.deepEqual(
      found.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`),
      [],
      what,
    );
  };
  return page;
}

for (const colorScheme of ['light', 'dark']) {
  for (const tag of TAGS) {
    test(`${tag}, ${colorScheme}: axe finds nothing in any mode, or in its error state`, async () => {
      const page = await open(tag, { colorScheme });
      const chooser = page.locator('select').first();
      for (const mode of await chooser.evaluate((select) => [...select.options].map((option) => option.value))) {
        await chooser.selectOption(mode);
        await page
          .locator(tag)
          .evaluate((element) => element.shadowRoot.querySelector('details')?.setAttribute('open', ''));
        await page.isClean(mode);
      }
      await page.locator('input[type=text], textarea').first().fill('x');
      await page.locator('[aria-invalid=true]').waitFor();
      await page.isClean('error');
      await page.close();
    });
  }

  test(`${colorScheme}: axe finds nothing on any page of the site, and none is wider than 320 px at 400% zoom`, async () => {
    for (const file of readdirSync('dist/site', { recursive: true }).filter((name) => name.endsWith('.html'))) {
      const page = await open(`site/${file}`, {
        colorScheme,
        viewport: { width: colorScheme === 'dark' ? 320 : 1280, height: 900 },
      });
      await page.isClean(file);
      assert.deepEqual(
        [await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), page.errors],
        [true, []],
        file,
      );
      await page.close();
    }
  });
}

test('at 400% zoom, with forced colours and reduced motion, all of it is still there', async () => {
  const page = await open('all', {
    viewport: { width: 320, height: 256 },
    forcedColors: 'active',
    reducedMotion: 'reduce',
    colorScheme: 'dark',
  });
  await page.getByLabel('Series in the file').waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  await page.locator('.plot').first().scrollIntoViewIfNeeded();
  const drawnIn = await page
    .locator('canvas')
    .first()
    .evaluate(async (canvas) => {
      await new Promise(requestAnimationFrame);
      const pixels = new Uint32Array(
        canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer,
      );
      return [...new Set(pixels.filter((pixel) => pixel >>> 24 === 255))];
    });
  assert.deepEqual(drawnIn, [0xffffffff]);
  const moving = await page
    .locator('.card *')
    .evaluateAll(
      (nodes) =>
        nodes.filter(
          (node) =>
            parseFloat(getComputedStyle(node).transitionDuration) > 0.01 ||
            getComputedStyle(node).animationName !== 'none',
        ).length,
    );
  assert.equal(moving, 0);
});

test('Tab reaches every control with a visible focus, and the arrow keys read the chart', async () => {
  const page = await open('reverse-compound-calc');
  await page.locator('canvas').waitFor();
  const stops = [];
  for (let count = 0; count < 14; count++) {
    await page.keyboard.press('Tab');
    const { name, ringed } = await page
      .locator('reverse-compound-calc')
      .evaluate(({ shadowRoot: { activeElement: at } }) => ({
        name: at.name || at.role || at.textContent,
        ringed: parseFloat(getComputedStyle(at.closest('.box') ?? at).outlineWidth) >= 2,
      }));
    assert.ok(ringed, name);
    stops.push(name);
  }
  assert.deepEqual(stops, [
    'mode',
    'solve',
    'principal',
    'rate',
    'years',
    'More options',
    'Calculate',
    'slider',
    'group',
    'Reset',
    'Copy results',
    'Copy link',
    'Download CSV',
    'Download chart',
  ]);
  const chart = page.getByRole('slider');
  await chart.press('Home');
  await chart.press('ArrowRight');
  assert.equal(await chart.getAttribute('aria-valuetext'), 'Year 1, Value $19,300.00');
});

test('typing a number is announced once, when it has settled, and loading is silent', async () => {
  const page = await newPage();
  await page.clock.install();
  await page.goto(`${origin}/reverse-compound-calc`);
  await page.clock.pauseAt(Date.now() + 60_000);
  const status = page.getByRole('status');
  assert.equal(await status.textContent(), '');
  await page.getByLabel('Starting amount').fill('');
  for (const digit of '10000') {
    await page.keyboard.press(digit);
    await page.clock.runFor(300);
    assert.equal(await status.textContent(), '');
  }
  await page.clock.runFor(1000);
  assert.match(await status.textContent(), /^After 5 years, \$10,000 is worth \$8,368\.29/);
  assert.equal(await page.locator('[aria-live], [role=alert], [role=status], output').count(), 1);
});
