import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { newPage, serve } from '../support/browser.js';
import { folderWith, wanecalc } from '../support/cli.js';
import { assertAccessible, button, eventually, serveNotebooks, shows } from '../support/editor.js';

const PLAN = `---
title: A plan
---

# A plan

\`\`\`calc
input top = 10%
input rate = slider(3%, 0%, top, 0.1%)   # a year
input length = choice("short", ["short", "long"])
input years = choice(2, if(length == "long", [2, 30], [2, 3]))
rows = schedule(year: range(1, 40), cost: $100 * rate * year)
squares = [n * n for n in range(1, 30)]
schedule(year: range(1, 3), cost: $100 * rate * year)
\`\`\`

It costs {{ $100 * rate * years }}.
`;
const folder = folderWith({ 'plan.md': PLAN });
const read = (name) => readFileSync(join(folder, name), 'utf8');
const server = await serveNotebooks(folder);

const controlsOf = (page) => ({
  range: page.getByRole('slider', { name: 'Rate' }),
  field: page.getByRole('textbox', { name: 'Rate' }),
  length: page.getByRole('combobox', { name: 'Length' }),
  years: page.getByRole('combobox', { name: 'Years' }),
  cost: page.locator('p', { hasText: 'It costs' }),
});

test('a built page’s slider, menus and long lists work under a strict policy', async () => {
  await wanecalc(['build', join(folder, 'plan.md'), '-o', join(folder, 'plan.html')]);
  const html = read('plan.html');
  const hashes = (tag) =>
    Array.from(
      html.matchAll(new RegExp(`<${tag}[^>]*>([^]*?)</${tag}>`, 'g')),
      ([, text]) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`,
    ).join(' ');
  const policy = `default-src 'none'; script-src ${hashes('script')}; style-src ${hashes('style')}`;
  const origin = await serve({
    '/plan.html': (_, response) => response.setHeader('content-security-policy', policy).end(html),
  });
  const page = await newPage();
  await page.goto(`${origin}/plan.html`);
  const { range, field, length, years, cost } = controlsOf(page);
  await page.getByText('40 rows: year, cost').click();
  await range.press('ArrowRight');
  await shows(cost, 'It costs $6.20.');
  assert.deepEqual([await field.inputValue(), await range.getAttribute('aria-valuetext')], ['3.1%', '3.1%']);
  await shows(page.locator('details[open] tr').last(), /40\s+\$124\.00/);
  await page.getByText('… 18 more').press('Enter');
  await shows(page.locator('details[open] tr').last(), /30\s+900/);
  await shows(page.locator('.wc-line > .wc-table tr').last(), /3\s+\$9\.30/);

  await field.fill('15');
  await shows(cost, 'It costs $30.00.');
  assert.equal(await range.inputValue(), '10');
  await page.getByLabel('Top').fill('0');
  await shows(page.locator('small.wc-error'), /maximum must be above/);
  await page.getByLabel('Top').fill('20');
  assert.deepEqual([await range.inputValue(), await page.locator('.wc-error').count()], ['15', 0]);
  await shows(page.locator('details[open]').first(), /40\s+\$600\.00/);

  await length.selectOption('long');
  await years.selectOption('30');
  await shows(cost, 'It costs $450.00.');
  await length.selectOption('short');
  await shows(cost, 'It costs $30.00.');
  assert.deepEqual([await years.inputValue(), page.errors], ['2', []]);
});

test('the editor shows the title once, and Keep writes only the first argument', async () => {
  const page = await newPage();
  await page.goto(server.addressOf('plan.md'));
  const { range, length, years, cost } = controlsOf(page);
  await range.press('End');
  await length.selectOption('long');
  await years.selectOption('30');
  assert.equal(await page.getByRole('heading', { name: 'A plan' }).count(), 1);
  await page.getByText('40 rows: year, cost').click();
  await shows(page.locator('details[open] tr').last(), /40\s+\$400\.00/);
  await assertAccessible(page);
  for (const name of ['rate', 'length', 'years']) await button(page, `Keep ${name}`).click();
  await shows(cost, 'It costs $300.00.');
  await page.keyboard.press('Control+s');
  const kept = PLAN.replace('slider(3%', 'slider(10%').replace('("short"', '("long"').replace('choice(2', 'choice(30');
  await eventually(() => read('plan.md'), kept);
  await shows(page.locator('details[open] tr').last(), /40\s+\$400\.00/);
  assert.deepEqual(page.errors, []);
});

test('a new notebook is made inside the folder, and over nothing', async () => {
  const page = await newPage();
  await page.goto(server.url);
  const before = [readdirSync(folder), read('plan.md')];
  const make = async (name) => {
    await page.getByLabel('Name').fill(name);
    await button(page, 'New notebook').click();
  };
  for (const [name, refusal] of [
    ['../out', /inside this folder/],
    [' ', /Give the notebook a name/],
    ['.hidden', /start with a dot/],
    ['none/a', /no such file or folder/],
    ['plan', /already a notebook called plan\.md/],
  ]) {
    await make(name);
    await shows(page.getByRole('alert'), refusal);
  }
  assert.deepEqual([readdirSync(folder), read('plan.md')], before);
  await assertAccessible(page);
  await make('my budget');
  await page.getByRole('textbox', { name: 'Saved' }).waitFor();
  assert.match(read('my budget.md'), /^input saved/m);
});

test('a calculator is disabled only while its expression is true', async () => {
  const cwd = folderWith({
    'gate.md': `~~~calc
input gate = choice("open", ["open", "shut"])
~~~

<inflation-calc amount="100" rate="3" years="2" disabled="{{ gate == 'shut' }}"></inflation-calc>
`,
  });
  wanecalc('build gate.md -o gate.html', { cwd });
  const page = await newPage();
  await page.goto(await serve({ '/': readFileSync(join(cwd, 'gate.html')) }));
  for (const [gate, state] of [
    ['open', 'enabled'],
    ['shut', 'disabled'],
    ['open', 'enabled'],
  ]) {
    await page.getByRole('combobox', { name: 'Gate' }).selectOption(gate);
    await page.locator(`inflation-calc input:${state}`).first().waitFor();
    assert.equal(await page.locator('inflation-calc').evaluate(({ disabled }) => disabled), gate === 'shut');
  }
});
