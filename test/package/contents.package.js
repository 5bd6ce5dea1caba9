import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { TAGS, launch, serve } from '../support/browser.js';
import { PATIENCE, bundle, node, packagePath, pageWith, projectPath } from './support.js';

const newPage = await launch();
const read = (path) => readFileSync(packagePath('tarball', path), 'utf8');
const pkg = JSON.parse(read('package.json'));
const filesOf = (project) =>
  readdirSync(packagePath(project), { recursive: true })
    .filter((file) => statSync(packagePath(project, file)).isFile())
    .sort();

/** The packages that the files under a folder import. */
function importsOf(folder) {
  const specifiers = filesOf('tarball')
    .filter((file) => file.startsWith(folder))
    .flatMap((file) => ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName));
  return specifiers.filter((name) => !/^(\.|node:)/.test(name)).map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]);
}

async function open(body, code) {
  const page = await newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.goto(await serve({ '/': pageWith(body), '/app.js': await bundle('tarball', code) }));
  return page;
}

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pkgDir: packagePath('tarball'), pack: false, level: 'suggestion' });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
  );
});

test('both ways install the same files, and no source, site or extension', () => {
  assert.deepEqual(filesOf('git'), filesOf('tarball'));
  const strays = filesOf('tarball').filter((file) => !file.startsWith('dist/') || /^dist\/site|\.vsix$/.test(file));
  assert.deepEqual(strays, ['LICENSE', 'README.md', 'package.json']);
});

test('packing builds neither the site nor the extension', () => {
  const built = (path) => existsSync(projectPath('source', 'dist', path));
  assert.deepEqual(['wanecalc.js', 'site', 'wanecalc.vsix'].filter(built), ['wanecalc.js']);
});

test('the dependencies are exactly what the library and its types import', () => {
  const imported = new Set(['dist/lib', 'dist/types/src', 'dist/types/widgets'].flatMap(importsOf));
  assert.deepEqual([...imported].sort(), Object.keys(pkg.dependencies).sort());
});

test('the scripts, styles, licences, translations and manifest resolve by name', () => {
  const scripts = ['wanecalc.js', 'wanecalc-series.js', 'wanecalc-notebook.js', 'locales/es', 'locales/fr.js'];
  const names = [
    ...scripts,
    'wanecalc-notebook.css',
    'wanecalc-licenses.txt',
    'locales/en.json',
    'custom-elements.json',
  ];
  const code = `import { existsSync } from 'node:fs';
    const missing = ${JSON.stringify(names)}.filter((name) => !existsSync(new URL(import.meta.resolve('wanecalc/' + name))));
    console.log(JSON.stringify(missing));`;
  assert.equal(node('tarball', code), '[]');
});

test('a bundle takes only the parts of the engine that it uses', async (t) => {
  const marks = { reverseCompound: /erosion/, inflation: /321\.943|us-cpi-u/, depreciation: /mid-quarter/ };
  const using = (names) => bundle('tarball', `export { ${names} } from 'wanecalc';`);
  const found = (code) => Object.keys(marks).filter((name) => marks[name].test(code));
  const whole = await bundle('tarball', "export * from 'wanecalc';");
  assert.deepEqual(found(whole), Object.keys(marks));
  assert.equal(await bundle('tarball', "import { inflation } from 'wanecalc';"), '');
  for (const name of ['reverseCompound', 'depreciation', 'sln']) {
    const code = await using(name);
    t.diagnostic(`${name}: ${code.length} of ${whole.length} bytes`);
    assert.deepEqual(found(code), name in marks ? [name] : [], name);
  }
});

test('a bundle keeps one element and a translation that are imported only for their effect', async () => {
  const page = await open(
    '<inflation-calc locale="de"></inflation-calc>',
    "import 'wanecalc/locales/de'; import 'wanecalc/widgets/inflation-calc';",
  );
  await page.getByRole('button', { name: 'Berechnen' }).waitFor();
  assert.deepEqual(await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS), [
    'inflation-calc',
  ]);
});

test('an application with its own Lit gets one copy', async () => {
  const page = await open(
    '<inflation-calc></inflation-calc>',
    "import { LitElement } from 'lit'; import 'wanecalc/widgets'; window.OwnLit = LitElement;",
  );
  await page.locator('canvas').waitFor();
  const found = await page
    .locator('inflation-calc')
    .evaluate((element) => [element instanceof window.OwnLit, window.litHtmlVersions.length]);
  assert.deepEqual(found, [true, 1]);
});

test('a bundle of the entries draws in a browser whose language is malformed', async () => {
  const page = await open(
    `<script>Object.defineProperty(navigator, 'language', { value: 'en-US@posix' })</script><inflation-calc></inflation-calc>`,
    "import 'wanecalc/widgets';",
  );
  await page.locator('canvas').waitFor();
  assert.deepEqual(page.errors, []);
});

test('the manifest describes the elements as the browser has them', async () => {
  const page = await open(TAGS.map((tag) => `<${tag}></${tag}>`).join(''), "import 'wanecalc/widgets';");
  const { modules } = JSON.parse(read(pkg.customElements));
  assert.deepEqual(modules.map(({ declarations }) => declarations[0].tagName).sort(), TAGS.toSorted());
  for (const { path, declarations } of modules) {
    const [{ tagName, attributes, members, events, cssParts, cssProperties }] = declarations;
    const names = (list) => list.map(({ name }) => name).sort();
    await page.locator(`${tagName} [part=headline]`).waitFor();
    const actual = await page.locator(tagName).evaluate(
      (element, wanted) => ({
        attributes: element.constructor.observedAttributes.toSorted(),
        missing: wanted.filter((name) => !(name in element || name in element.constructor)),
        parts: [...element.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]),
        css: element.shadowRoot.adoptedStyleSheets
          .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
          .join(''),
      }),
      names(members),
    );
    assert.ok(existsSync(packagePath('tarball', path)), path);
    assert.deepEqual(names(attributes), actual.attributes);
    assert.deepEqual(actual.missing, []);
    assert.deepEqual(names(events), ['calc-change', 'calc-invalid']);
    assert.deepEqual(
      actual.parts.filter((part) => !names(cssParts).includes(part)),
      [],
    );
    assert.deepEqual(names(cssProperties), [...new Set(actual.css.match(/--calc-[\w-]+/g))].sort());
  }
});
