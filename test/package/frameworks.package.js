// The same small app in each framework: see project/.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { launch, serve } from '../support/browser.js';
import { PATIENCE, bundle, node, pageWith, projectPath } from './support.js';

const newPage = await launch();
const require = createRequire(projectPath('frameworks', 'package.json'));

const COMPILERS = {
  svelte: (text, filename) => require('svelte/compiler').compile(text, { filename }).js.code,
  vue(text, filename) {
    const { parse, compileScript } = require('vue/compiler-sfc');
    const compilerOptions = { isCustomElement: (tag) => tag.endsWith('-calc') };
    const { descriptor } = parse(text, { filename, templateParseOptions: compilerOptions });
    return compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions: { compilerOptions } }).content;
  },
};

const components = {
  name: 'components',
  setup: (build) =>
    build.onLoad({ filter: /\.(vue|svelte)$/ }, ({ path }) => ({
      contents: COMPILERS[path.split('.').at(-1)](readFileSync(path, 'utf8'), path),
      loader: 'ts',
    })),
};

const MOUNTS = {
  React: `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    import { App } from './react.tsx'; createRoot(document.querySelector('main')).render(createElement(App));`,
  Vue: "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('main');",
  Svelte: `import { mount } from 'svelte'; import App from './App.svelte';
    mount(App, { target: document.querySelector('main') });`,
};

for (const [name, mount] of Object.entries(MOUNTS)) {
  test(`${name} sets inputs, controls one, and hears events`, async () => {
    const app = await bundle('frameworks', mount, { plugins: [components], jsx: 'automatic', tsconfigRaw: {} });
    const page = await newPage();
    page.setDefaultTimeout(PATIENCE);
    await page.goto(await serve({ '/': pageWith('<main></main>'), '/app.js': app }));
    const hears = (text) => page.locator('#heard').getByText(text, { exact: true }).waitFor();
    const amount = page.locator('[name=amount]');

    // 1,000 × 1.1 × 1.2, then × 1.5
    await hears('1000: 1320.00');
    await page.locator('inflation-calc h3').waitFor();
    await page.getByRole('button', { name: 'Add a year' }).click();
    await hears('1000: 1980.00');

    // Each key comes back as a property, which must not rewrite what is being typed.
    await amount.selectText();
    await amount.pressSequentially('2,000.50', { delay: 30 });
    await hears('2000.5: 3960.99');
    assert.equal(await amount.inputValue(), '2,000.50');

    await page.getByRole('button', { name: 'Use 100' }).click();
    await hears('100: 198.00');
    assert.equal(await amount.inputValue(), '100');

    await amount.fill('lots');
    await hears('100: invalid amount');
    assert.equal(await amount.inputValue(), 'lots');
    assert.deepEqual(page.errors, []);
    await page.close();
  });
}

test('attributes that React renders on a server are read in the browser', async () => {
  const html = node(
    'frameworks',
    `import 'wanecalc/widgets'; import { createElement } from 'react'; import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement('inflation-calc', { amount: 1000, rates: '10 20', 'heading-level': 3 })));`,
  );
  const page = await newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(
    await serve({ '/': pageWith(html), '/app.js': await bundle('frameworks', "import 'wanecalc/widgets';") }),
  );
  await page.locator('[part=headline]').getByText('$1,320').waitFor();
  await page.locator('inflation-calc h3').waitFor();
});
