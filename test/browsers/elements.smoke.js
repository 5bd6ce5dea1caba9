// Set WANECALC_SCREENSHOTS to a folder to keep a picture of each element in each browser.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { serve } from '../support/browser.js';
import { folderWith, wanecalc } from '../support/cli.js';
import { eventually, firefox, webkit } from './drivers.js';

/** Each answer is worked by hand, for the attributes and then with 2000 typed into the field. */
const CASES = [
  ['reverse-compound-calc', 'principal', 'rate="10" years="2"', '$810', '$1,620'],
  ['inflation-calc', 'amount', 'rate="10" years="2"', '$1,210', '$2,420'],
  ['depreciation-calc', 'cost', 'salvage="0" life="8"', '$125', '$250'],
  ['index-decrease-calc', 'start', 'rate="10" periods="3"', '729', '1,458'],
];
const CSV = 'Year;Index\n2000;100,0\n2001;80,0\n2002;137,5\n';

const HEAD = `<!doctype html><html lang="en-US"><meta charset="utf-8"><body style="font-family: sans-serif">
  <script>faults = []; onerror = (text) => faults.push(text); onunhandledrejection = (e) => faults.push(String(e.reason))</script>`;
const SCRIPT = '<script src="/wanecalc.js"></script>';
const routes = { '/prices.csv': CSV, '/assets.csv': 'Name,Cost,Life\nVan,9000,3\nSaw,400,2\n' };
const origin = await serve(routes);
let pages = 0;

// These run in the page.
const textOf = (selector) => document.querySelector('#calc').shadowRoot.querySelector(selector)?.textContent ?? '';
const control = (selector) => {
  const input = document.querySelector('#calc').shadowRoot.querySelector(selector);
  input.focus();
  input.select();
  return input;
};
const countPixels = (colour) => {
  const plot = document.querySelector('#calc').shadowRoot.querySelector('.plot');
  plot.scrollIntoView({ block: 'nearest' });
  const canvas = plot.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  const count = { line: 0, black: 0 };
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 200) continue;
    if (colour.every((value, index) => Math.abs(data[at + index] - value) < 4)) count.line++;
    if (data[at] + data[at + 1] + data[at + 2] === 0) count.black++;
  }
  return count;
};

for (const [name, start] of Object.entries({ firefox, webkit })) {
  describe(name, () => {
    let browser;
    before(async () => (browser = await start()));
    after(() => browser?.close());
    afterEach(async () => assert.deepEqual(await browser.run(() => window.faults), []));

    function open(tag, attributes, script = SCRIPT) {
      routes[`/${++pages}`] = `${HEAD}${script}<${tag} id="calc" ${attributes}></${tag}>`;
      return browser.open(`${origin}/${pages}`);
    }

    const shows = (text, selector = '[part=headline]') =>
      eventually(async () => {
        const shown = await browser.run(textOf, selector);
        assert.ok(shown.includes(text), `“${text}” is not in “${shown}”`);
      });

    // A canvas that cannot read a colour draws in black.
    const drawsIn = (colour) =>
      eventually(async () => {
        const { line, black } = await browser.run(countPixels, colour);
        assert.ok(line > 150 && black === 0, `${line} pixels in rgb(${colour}), ${black} in black`);
      });

    async function keepPicture(label) {
      const folder = process.env.WANECALC_SCREENSHOTS;
      if (!folder) return;
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${name}-${label}.png`), await browser.screenshot());
    }

    for (const [tag, field, others, first, second] of CASES) {
      test(`${tag} answers, draws in its theme's colours, takes typing and shows an error`, async () => {
        await open(tag, `theme="light" ${field}="1000" ${others}`);
        await shows(first);
        await drawsIn([0x0b, 0x6b, 0x6f]);
        await keepPicture(tag);

        await browser.type('2000', control, `[name=${field}]`);
        await shows(second);
        await browser.run(() => void (document.querySelector('#calc').theme = 'dark'));
        await drawsIn([0x5c, 0xc8, 0xc8]);
        await browser.run(() => document.body.style.setProperty('--calc-accent', 'rgb(200, 30, 120)'));
        await drawsIn([200, 30, 120]);

        await browser.type('lots', control, `[name=${field}]`);
        await shows('number', `#${field}-note[part=error]`);
        assert.equal(await browser.run(() => document.querySelector('#calc').result), null);
      });
    }

    test('a module of one mode answers, takes typing, and fetches a register', async () => {
      const module = '<script type="module" src="/widgets/depreciation-calc/straight-line.js"></script>';
      await open('depreciation-calc', 'theme="light" cost="1000" life="8"', module);
      await drawsIn([0x0b, 0x6b, 0x6f]);
      await browser.type('2000', control, '[name=cost]');
      await shows('$250');
      await browser.run(() => void (document.querySelector('#calc').src = '/assets.csv'));
      await shows('2 assets that cost $9,400');
      await shows('Saw', '[part=register]');
      await keepPicture('register');
    });

    test('a built site runs from its parts, and fetches its chart', async () => {
      const notebook = `\`\`\`calc\ninput saved = $1,000\n\`\`\`\n
<inflation-calc id="calc" theme="light" amount="{{ saved }}" rate="10" years="2"></inflation-calc>`;
      const cwd = folderWith({ 'notes/index.md': notebook });
      assert.equal(wanecalc('build notes -o site', { cwd }).status, 0);
      for (const file of readdirSync(join(cwd, 'site'), { recursive: true }).filter((path) => /\.\w+$/.test(path)))
        routes[`/built/${file}`] = readFileSync(join(cwd, 'site', file));
      await browser.open(`${origin}/built/index.html`);
      await browser.run(() => void (window.faults = []));
      await drawsIn([0x0b, 0x6b, 0x6f]);
      await browser.type('2000', () => {
        const input = document.querySelector('main input');
        input.focus();
        input.select();
        return input;
      });
      await shows('$2,420');
    });

    test('a series file is read from an address', async () => {
      await open('index-decrease-calc', 'theme="dark" mode="drawdown" src="/prices.csv"');
      await shows('20%');
      await drawsIn([0x5c, 0xc8, 0xc8]);
      await keepPicture('drawdown');
    });

    test("a series file is read from the reader's disk", async () => {
      await open('inflation-calc', 'mode="historical" amount="200"');
      await shows('$200');
      const path = join(folderWith({ 'prices.csv': CSV }), 'prices.csv');
      await browser.choose(path, () => document.querySelector('#calc').shadowRoot.querySelector('[type=file]'));
      await shows('$275');
      await keepPicture('historical');
    });
  });
}
