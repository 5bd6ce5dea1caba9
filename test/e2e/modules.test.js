// The ready-made modules, which answer before their form has arrived, and may start with one mode.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { reusedPage, serve } from '../support/browser.js';
import { wanecalc } from '../support/cli.js';

const CARD = '/widgets/chunks/card.js';
const built = (path) => readFileSync(`dist${path}`, 'utf8');
const refused = (_, response) => response.writeHead(404).end();
const asModule = (name) => `<script type="module" src="/widgets/${name}.js"></script>`;

/** Opens a page, and collects the paths of the scripts that it asks for. */
async function open(html, routes = {}, hash = '') {
  const page = await reusedPage();
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await page.goto(`${await serve({ '/': `<!doctype html><html lang="en">${html}`, ...routes })}/${hash}`, {
    waitUntil: 'commit',
  });
  return { page, scripts: () => asked.filter((path) => path.endsWith('.js')) };
}

/** A route that answers only once `release` is called. */
function held(path) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  return { release, routes: { [path]: (_, response) => released.then(() => response.end(built(path))) } };
}

const headline = (page, text) => page.locator('[part=headline]', { hasText: text }).waitFor();

test('a calculator answers before its form arrives, and a script has every mode at once', async () => {
  const { release, routes } = held(CARD);
  const element = '<reverse-compound-calc principal="1000" rate="10" years="2"></reverse-compound-calc>';
  const { page } = await open(asModule('reverse-compound-calc') + element, routes);
  await headline(page, '$810.00');
  assert.equal(await page.locator('input').count(), 0);
  const presentValue = await page.locator('reverse-compound-calc').evaluate((calculator) => {
    Object.assign(calculator, { mode: 'discount', target: 1210 }).focus();
    return calculator.result.figures.presentValue;
  });
  assert.equal(presentValue, '1000.00');
  release();
  await headline(page, 'Put aside $1,000.00');
  await page.locator('form :focus').waitFor({ state: 'attached' });
  assert.deepEqual(page.errors, []);
});

test('an answer in the HTML stays until the form arrives', async () => {
  const { release, routes } = held(CARD);
  const { page } = await open(`${asModule('inflation-calc')}<inflation-calc><b>Static</b></inflation-calc>`, routes);
  await page.locator('inflation-calc slot').waitFor({ state: 'attached' });
  assert.ok(await page.getByText('Static').isVisible());
  release();
  await page.locator('table').waitFor();
  assert.ok(await page.getByText('Static').isHidden());
});

test('without its form a calculator still answers, and says what is missing', async () => {
  const element = '<inflation-calc amount="100" rate="10" years="2"></inflation-calc>';
  const { page } = await open(asModule('inflation-calc') + element, { [CARD]: refused });
  assert.match(await page.locator('[part=error]').innerText(), /did not load/);
  await page.locator('inflation-calc').evaluate((calculator) => (calculator.years = 1));
  await headline(page, '$110.00');
  assert.deepEqual(page.errors, []);
});

test('one mode comes without the rules and words of the others', async () => {
  const others = {
    'reverse-compound-calc/erosion': ['The money runs out', 'Put aside'],
    'inflation-calc/projection': ['Bureau of Labor', 'Prices in {to'],
    'depreciation-calc/straight-line': ['Section 179', 'Australia ({source})', 'Assets to correct'],
    'index-decrease-calc/compound': ['Bureau of Labor', 'held by the cap', 'The deepest fall was'],
  };
  for (const [module, words] of Object.entries(others)) {
    const [tag] = module.split('/');
    const { page, scripts } = await open(`${asModule(module)}<${tag}></${tag}>`);
    await page.locator('canvas').waitFor();
    const loaded = scripts().map(built).join();
    for (const text of words) {
      assert.ok(built(`/widgets/chunks/${tag}-modes.js`).includes(text), `“${text}” is in no mode`);
      assert.ok(!loaded.includes(text), `${module} loads “${text}”`);
    }
  }
});

test('another mode is fetched when a reader, an attribute or a script asks for it', async () => {
  const { page } = await open(`${asModule('depreciation-calc/macrs')}
    <depreciation-calc id="own" method="macrs" cost="10000" life="5"></depreciation-calc>`);
  await headline(page, '$2,000.00');
  // The mode refuses to go without a rate, so the form must fill one in: 20%, for a whole year.
  await page.locator('select[name=method]').selectOption('fixed-rate');
  await page.waitForFunction(() => document.querySelector('#own').rate === '20');

  const rules = await open(`${asModule('depreciation-calc')}
    <depreciation-calc rules="ca-cca" cost="10000" rate="30"></depreciation-calc>`);
  await headline(rules.page, '$1,500.00');
  assert.match(await rules.page.locator('[part=note]').last().innerText(), /^Canada/);

  const script = await open(`${asModule('inflation-calc/projection')}<inflation-calc></inflation-calc>`);
  await headline(script.page, 'will cost');
  const outcome = await script.page.locator('inflation-calc').evaluate(async (calculator) => {
    await calculator.updateComplete;
    const events = [];
    for (const type of ['calc-change', 'calc-invalid']) calculator.addEventListener(type, () => events.push(type));
    const early = Object.assign(calculator, { amount: 98, from: '1913-01', to: '2020-01' }).result;
    await calculator.updateComplete;
    return [early, calculator.result.figures.equivalentAmount, events];
  });
  // 98 × 257.971 ÷ 9.8
  assert.deepEqual(outcome, [null, '2579.71', ['calc-change']]);
});

test('a link opens in its own mode, whichever the page starts with', async () => {
  const element = '<reverse-compound-calc share="k"></reverse-compound-calc>';
  const first = await open(`<script src="/wanecalc.js"></script>${element}`);
  await first.page.locator('select[name=mode]').selectOption('discount');
  await first.page.waitForURL(/discount/);
  const { page } = await open(asModule('reverse-compound-calc/erosion') + element, {}, new URL(first.page.url()).hash);
  // 400,000 ÷ 1.05^5
  await headline(page, '$313,410.47');
});

test('a mode that does not arrive is reported, and the first still works', async () => {
  const { page } = await open(`${asModule('inflation-calc/projection')}<inflation-calc></inflation-calc>`, {
    '/widgets/chunks/inflation-calc-modes.js': refused,
  });
  await page.locator('select[name=mode]').selectOption('historical');
  await headline(page, 'did not load');
  await page.locator('select[name=mode]').selectOption('projection');
  await headline(page, '$18,061.11');
  assert.deepEqual(page.errors, []);
});

test('embed --modules asks ahead for every file that an edit needs, and for no other', async () => {
  for (const [flags, answer] of [
    ['inflation --amount 100 --rate 10 --years 2', '$121.00'],
    ['reverse-compound --target 1210 --rate 10 --years 2 --layout inline --share k', '$1,000.00'],
    ['depreciation --rules ca-cca --cost 10000 --rate 30 --locale de --layout compact', '1.500,00'],
  ]) {
    const { stdout } = wanecalc(`embed ${flags} --modules /widgets/`);
    const { page, scripts } = await open(stdout);
    await headline(page, answer);
    await page.locator('input').first().waitFor({ state: 'attached' });
    const beforeChart = scripts().filter((path) => !path.endsWith('/drawing.js'));
    assert.deepEqual(beforeChart.sort(), [CARD, ...stdout.match(/\/widgets\/[^"]+/g)].sort());
  }
  const { release, routes } = held('/widgets/chunks/core.js');
  const { page } = await open('', routes);
  const askedForCard = page.waitForRequest(`**${CARD}`);
  await page.setContent(wanecalc('embed inflation --modules /widgets').stdout, { waitUntil: 'commit' });
  await askedForCard;
  release();
  await headline(page, '$18,061.11');
  assert.match(wanecalc('embed inflation --modules /w?v=2').stderr, /^error: --modules: Give the address/);
});
