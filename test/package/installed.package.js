import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { TAGS, launch, serve } from '../support/browser.js';
import { PATIENCE, bin, bundle, node, packagePath, pageWith, projectPath } from './support.js';

const newPage = await launch();

// 20,000 × 0.965^5 = 16,736.574…, and half of that is 8,368.287…
const INPUTS = '{ principal: 20000, rate: 3.5, years: 5 }';
const ELEMENT = '<reverse-compound-calc principal="20000" rate="3.5" years="5"></reverse-compound-calc>';
const notebook = (stored) => `~~~calc\ninput saved = $20,000\nleft = saved * (1 - 3.5%) ^ 5 => ${stored}\n~~~

Half is {{ saved / 2 }}.\n`;

// By year, the van loses 6,000 four times, the desk 600 three times, and the laptop ⅔ and then ⅓ of 2,100.
const REGISTER = `Name,Group,Cost,Salvage,Life,Method
Van,Vehicles,"30,000",6000,4,straight-line
Desk,Office,1800,0,3,straight-line
Laptop,Office,2400,300,2,sum-of-years-digits
`;

async function open(url) {
  const page = await newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(url);
  return page;
}

for (const project of ['tarball', 'git']) {
  const write = (name, text) => writeFileSync(projectPath(project, name), text);

  describe(`installed from ${project}`, () => {
    test('the engine calculates, and refuses with its own error', () => {
      const code = `import { InputError, reverseCompound } from 'wanecalc';
        console.log(reverseCompound(${INPUTS}).figures.finalValue);
        try { reverseCompound({ ...${INPUTS}, rate: 'x' }) } catch (e) { console.log(e instanceof InputError, e.field) }`;
      assert.equal(node(project, code), '16736.57\ntrue rate');
    });

    test('a series is read, and a notebook runs', () => {
      const code = `import { readSeries } from 'wanecalc/series';
        import { runNotebook } from 'wanecalc/notebook';
        console.log((await readSeries('Year,Index\\n2000,100\\n2001,110')).points.join(' '));
        console.log((await runNotebook(${JSON.stringify(notebook(''))})).values.left.text);`;
      assert.equal(node(project, code), '2000,100 2001,110\n$16,736.57');
    });

    test('the plugin works in plain markdown-it, and reads a file beside the page', () => {
      write('prices.csv', 'Year,Index\n2000,100\n2001,125\n');
      const text = '*{{ inflation(amount: $8, series: series("prices.csv"), from: 2000).equivalentAmount }}*';
      const code = `import MarkdownIt from 'markdown-it';
        import wanecalc from 'wanecalc/markdown-it';
        console.log(new MarkdownIt().use(wanecalc, { strict: true }).render('${text}', { path: 'page.md' }));`;
      assert.match(node(project, code), /<em>.*\$10\.00.*<\/em>/);
    });

    test('the elements and the translations are safe to import in Node', () => {
      const code = `console.log(Object.keys(await import('wanecalc/widgets')).join());
        for (const tag of ${JSON.stringify(TAGS)}) await import('wanecalc/widgets/' + tag);
        await import('wanecalc/locales/de');`;
      assert.equal(node(project, code), 'DepreciationCalc,IndexDecreaseCalc,InflationCalc,ReverseCompoundCalc');
    });

    const scripts = {
      'a bundle': () => bundle(project, "import 'wanecalc/widgets';"),
      'the classic script': () => readFileSync(packagePath(project, 'dist/wanecalc.js')),
    };
    for (const [name, script] of Object.entries(scripts)) {
      test(`the elements answer and draw from ${name}`, async () => {
        const others = TAGS.slice(1).map((tag) => `<${tag}></${tag}>`);
        const page = await open(await serve({ '/': pageWith(ELEMENT + others.join('')), '/app.js': await script() }));
        await page.locator('[part=headline]').getByText('$16,736.57').waitFor();
        for (const tag of TAGS) {
          await page.locator(`${tag} [part=chart]`).scrollIntoViewIfNeeded();
          await page.locator(`${tag} canvas`).waitFor();
        }
        assert.deepEqual(page.errors, []);
        await page.close();
      });
    }

    test('the command calculates', () => {
      const { stdout } = bin(
        project,
        'wanecalc',
        ...'reverse-compound --principal 20000 --rate 3.5 --years 5'.split(' '),
      );
      assert.match(stdout, /\$16,736\.57/);
    });

    test('check passes a true number and fails a stale one', () => {
      write('true.md', notebook('$16,736.57'));
      write('stale.md', notebook('$16,000.00'));
      assert.equal(bin(project, 'wanecalc', 'check', 'true.md').status, 0);
      const { status, stdout, stderr } = bin(project, 'wanecalc', 'check', 'stale.md');
      assert.equal(status, 1);
      assert.match(stdout + stderr, /stale\.md:3:.*\$16,736\.57/s);
    });

    test('build makes a live page', async () => {
      write('built.md', notebook('$16,736.57'));
      const { status, stderr } = bin(project, 'wanecalc', 'build', 'built.md', '-o', 'built.html');
      assert.equal(status, 0, stderr);
      const page = await open(pathToFileURL(projectPath(project, 'built.html')).href);
      await page.getByLabel('saved').fill('$500');
      await page.getByText('Half is $250').waitFor();
      assert.deepEqual(page.errors, []);
      await page.close();
    });

    test('the command adds up a register from a CSV file', () => {
      write('assets.csv', REGISTER);
      const { status, stdout, stderr } = bin(project, 'wanecalc', 'depreciation', '--src', 'assets.csv', '--json');
      assert.equal(status, 0, stderr);
      const { figures, rows, groups } = JSON.parse(stdout);
      assert.deepEqual(
        [figures.assetCount, figures.totalCost, figures.totalDepreciation, figures.finalBookValue],
        ['3', '34200.00', '27900.00', '6300.00'],
      );
      assert.deepEqual(
        rows.map(({ depreciation }) => depreciation),
        ['8000.00', '7300.00', '6600.00', '6000.00'],
      );
      assert.deepEqual(
        groups.map(({ name, figures: own }) => [name, own.totalDepreciation]),
        [
          ['Vehicles', '24000.00'],
          ['Office', '3900.00'],
        ],
      );
    });

    test('embed prints a calculator that reads without its script, and answers with it', async () => {
      const flags = 'reverse-compound --principal 20000 --rate 3.5 --years 5'.split(' ');
      const { status, stdout, stderr } = bin(project, 'wanecalc', 'embed', ...flags);
      assert.equal(status, 0, stderr);
      const origin = await serve({
        '/': `<!doctype html><html lang="en"><meta charset="utf-8">${stdout}`,
        '/wanecalc.js': readFileSync(packagePath(project, 'dist/wanecalc.js')),
      });
      const plain = await newPage({ javaScriptEnabled: false });
      await plain.goto(origin);
      assert.match(await plain.locator('reverse-compound-calc').innerText(), /\$16,736\.57/);

      const page = await open(origin);
      const headline = page.locator('[part=headline]');
      await headline.getByText('$16,736.57').waitFor();
      await page.locator('input[name=principal]').fill('10000');
      await headline.getByText('$8,368.29').waitFor();
      assert.deepEqual(page.errors, []);
    });

    test('build --element makes an element that follows its attribute and its reader', async () => {
      write('element.md', `${notebook('$16,736.57')}\nThat leaves {{ left }}.\n`);
      const { status, stderr } = bin(
        project,
        'wanecalc',
        ...'build element.md --element savings-calc -o savings-calc.js'.split(' '),
      );
      assert.equal(status, 0, stderr);
      write(
        'element.html',
        '<!doctype html><script src="savings-calc.js" defer></script><savings-calc saved="10000"></savings-calc>',
      );
      const page = await open(pathToFileURL(projectPath(project, 'element.html')).href);
      await page.getByText('That leaves $8,368.29').waitFor();
      await page.getByLabel('saved').fill('$20,000');
      await page.getByText('That leaves $16,736.57').waitFor();
      assert.deepEqual(page.errors, []);
    });

    test('serve opens the editor', { timeout: 3 * PATIENCE }, async (t) => {
      write('served.md', notebook('$16,736.57'));
      const server = spawn(projectPath(project, 'node_modules/.bin/wanecalc'), ['serve', 'served.md', '--port', '0'], {
        cwd: projectPath(project),
      });
      t.after(() => server.kill());
      const page = await open(String(await once(server.stdout, 'data')).trim());
      await page.getByText('Half is $10,000').waitFor();
      await page.locator('.cm-editor').first().waitFor();
      assert.deepEqual(page.errors, []);
      await page.close();
    });
  });
}
