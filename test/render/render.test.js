import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { TRANSLATIONS as LANGUAGES, catalogue } from '../../scripts/build/catalogues.ts';
import { MODELS_BY_TAG } from '../../src/calculators/models.js';
import { InputError, renderCalculator } from '../../src/render/index.ts';
import { TRANSLATIONS } from '../../src/render/translations.generated.ts';
import { Session } from '../../widgets/calculator/session.ts';

const SALARY = { amount: 30000, rate: 4, years: 10 };
const PRICES = 'year,index\n2020,100\n2021,110\n2022,125\n';
const textOf = (html) => html.replace(/<[^>]*>/g, '').replaceAll('&amp;', '&');

test('the answer and the figures are in the element', () => {
  const html = renderCalculator('inflation-calc', SALARY);
  assert.match(html, /^<inflation-calc amount="30000" rate="4" years="10">\n<h2>[^]*<\/inflation-calc>$/);
  // 30,000 × 1.04^10, and 30,000 ÷ 1.04^10
  assert.match(html, /class="wc-answer">.*<strong>\$44,407\.33<\/strong>/);
  assert.match(html, /Purchasing power: <strong>\$20,266\.93</);
  assert.doesNotMatch(html, /<style|<script| style=|\n\n/);
});

test('every mode says what the element says of its example, in every layout', () => {
  for (const [tag, model] of MODELS_BY_TAG)
    for (const mode of Object.keys(model.modes)) {
      const session = new Session(model, () => ({ locale: 'en-US' }));
      session.inputs.setAttribute(model.selector, mode);
      const { calculation, errors } = session.current.evaluation;
      if (!calculation) {
        assert.throws(() => renderCalculator(tag, { [model.selector]: mode }), { message: errors[0].message });
        continue;
      }
      const [answer] = calculation.answer();
      for (const layout of ['full', 'compact', 'inline']) {
        const html = renderCalculator(tag, { [model.selector]: mode, layout });
        assert.doesNotMatch(html, /NaN|undefined|Infinity|[{}]/, `${mode} ${layout}`);
        if (layout === 'inline') assert.doesNotMatch(html, /<(p|h2|ul|svg|table)\b|\n/);
        else assert.ok(textOf(html).includes(answer), `${mode} ${layout}`);
      }
    }
});

test('the words are those of the locale, or else of lang', async () => {
  for (const language of [{ locale: 'de-DE' }, { lang: 'de' }])
    assert.match(renderCalculator('inflation-calc', { ...SALARY, ...language, currency: 'EUR' }), /kostet.*44\.407,33/);
  for (const language of LANGUAGES) {
    const all = await catalogue(language);
    const own = TRANSLATIONS.get(language);
    for (const [key, text] of Object.entries(own)) assert.equal(text, all[key], key);
    const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith(`${language}.json`));
    const texts = new Set(Object.values(own));
    for (const file of files)
      for (const text of Object.values(JSON.parse(readFileSync(`src/${file}`, 'utf8'))))
        assert.ok(texts.has(text), file);
  }
});

test('heading and hide shape it', () => {
  const html = renderCalculator('inflation-calc', { heading: 'Rent', headingLevel: 3, hide: ['chart', 'table'] });
  assert.match(html, /^<inflation-calc heading="Rent" heading-level="3" hide="chart table">\n<h3>Rent<\/h3>/);
  assert.doesNotMatch(html, /<polyline|<th/);
  assert.doesNotMatch(renderCalculator('inflation-calc', { heading: '', hide: 'steps' }), /<h2|\^/);
});

test('text stays text', () => {
  const text = '"><i>Tom & Co</i>\n\n';
  const assets = [{ name: text, group: text, cost: 1000, life: 5, inService: '2020-01-01' }];
  const html = renderCalculator('depreciation-calc', { heading: text, assets });
  assert.doesNotMatch(html, /<i>|& |\n\n/);
  assert.match(html, /heading="&quot;&gt;&lt;i&gt;Tom &amp; Co&lt;\/i&gt;&#10;&#10;"/);
});

test('a file or a pasted table gives the answer, and src stays', () => {
  const fromFile = renderCalculator('inflation-calc', { amount: 200, src: 'prices.csv' }, { file: PRICES });
  assert.match(fromFile, /src="prices.csv"[^]*\$250\b/);
  assert.match(renderCalculator('inflation-calc', { amount: 200, series: PRICES }), /\$250\b/);
  const file = 'name,cost,life,in service\nVan,9000,3,2020-01-01\n';
  assert.match(renderCalculator('depreciation-calc', { src: 'assets.csv' }, { file }), /\$3,000/);
});

test('bad input is an error that names it', () => {
  for (const [tag, attributes, message] of [
    ['div', {}, /^tag: “div” is not one of: .*inflation-calc/],
    ['inflation-calc', { rate: 'x' }, /^rate: “x” is not a number/],
    ['inflation-calc', { onclick: 'go()' }, /^onclick: .*no such attribute/],
    ['inflation-calc', { layout: 'tiny' }, /^layout: .*full, compact, inline/],
    ['inflation-calc', { hide: 'chart graph' }, /^hide: “graph”/],
    ['inflation-calc', { ranges: 'rate 9 1' }, /^ranges: “rate 9 1” is not of the form .*MIN MAX/],
    ['inflation-calc', { lock: 'cost' }, /^lock: “cost”/],
    ['inflation-calc', { locale: '??' }, /^locale: /],
    ['inflation-calc', { src: 'prices.csv' }, /^src: .*“file”/],
  ])
    assert.throws(
      () => renderCalculator(tag, attributes),
      (error) => error instanceof InputError && message.test(error.message),
      String(message),
    );
});
