// How Rollup makes dist/parts/. src/notebook/render/parts/ chooses among them by these names.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const OWN = resolve('widgets/notebook/parts');
const CALCULATOR = '\0calculator:';

/** What would bring in every calculator or large function. */
const WHOLE = ['src/calculators/models.js', 'src/notebook/functions/optional.js', 'src/notebook/graph/element.js'].map(
  (path) => resolve(path),
);

const folderOf = (/** @type {string} */ tag) => tag.replace(/-calc$/, '');

/** The parts that a page may start. @param {string[]} tags */
export const partEntries = (tags) => ({
  page: 'widgets/notebook/page.ts',
  'notebook-element': 'widgets/notebook/element/notebook-element.ts',
  chart: 'widgets/notebook/chart-element.ts',
  ...Object.fromEntries(['series', 'spreadsheet', 'what-if'].map((name) => [name, `${OWN}/${name}.ts`])),
  ...Object.fromEntries(tags.map((tag) => [tag, `widgets/calculator/elements/${tag}.ts`])),
  ...Object.fromEntries(tags.map((tag) => [`${folderOf(tag)}-function`, CALCULATOR + tag])),
});

/**
 * Starts the language with no calculator or large function, and writes the entry that adds each calculator to it.
 * @returns {import('rollup').Plugin}
 */
export const asParts = () => ({
  name: 'as-parts',
  resolveId(id, importer) {
    if (id.startsWith(CALCULATOR)) return id;
    const folder = importer && dirname(importer);
    return folder && folder !== OWN && WHOLE.includes(resolve(folder, id)) ? resolve(OWN, 'carried.ts') : null;
  },
  load(id) {
    if (!id.startsWith(CALCULATOR)) return null;
    const tag = id.slice(CALCULATOR.length);
    const name = folderOf(tag).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
    return `import { ${name} } from ${JSON.stringify(resolve(`src/calculators/${folderOf(tag)}/index.ts`))};
      import { carryCalculator } from ${JSON.stringify(resolve(OWN, 'calculator.ts'))};
      carryCalculator('${tag}', ${name}.model);`;
  },
});

/** Left alone, Rollup gives a page some 25 files, most of them tiny. A module goes to the first of these that fits. */
const SHARED_PARTS = Object.entries({
  base: /decimal\.mjs|src\/core\/|src\/locale\/(locale|wording|read-|write-(number|period))|series\/(series|doubted)\.|engine\/(read-|records)|register-element/,
  engine:
    /src\/locale\/words|engine\/(calculation|data-input|define|evaluate|input-state|negate-formula|partial-model|path|plan|rates|solve|specs)\./,
  theme: /css-tag|styles\/(theme|adopt)/,
  lit: /lit-element|lit-html\.js|reactive-element\.js|own-lit|calculator\/words|chart\/(chart-controller|idle-queue|lines|readout|styles)/,
  'us-cpi': /series\/(us-cpi|levels|readings)|engine\/(series-input|index-words)/,
  'file-words': /engine\/file-input|tables\/words/,
  language:
    /src\/notebook\/(?!functions\/(calculator|series|spreadsheet|what-if|find-root)|graph\/element|render\/images|values\/to-json)|src\/render\/(escape|table-html)|levenshtein|widgets\/notebook\/(live\/|parts\/carried|trusted-html|find)/,
});

/** @param {string} id */
export const sharedPart = (id) => SHARED_PARTS.find(([, modules]) => modules.test(id.replaceAll('\\', '/')))?.[0];

/** Rollup names a part after a file, which is often `index` or `en`. @param {import('rollup').PreRenderedChunk} chunk */
export function partFileName({ name, moduleIds }) {
  const [, folder, words] = /([\w-]+)[\\/](?:index|(words)[\\/]en[\w-]*)\.ts$/.exec(moduleIds.at(-1) ?? '') ?? [];
  return `${folder && /^(index|en)\b/.test(name) ? [folder, words].filter(Boolean).join('-') : name}.js`;
}

/**
 * Writes list.json, the `PartList` of src/notebook/render/parts/list.ts. The loader must be built first.
 * @returns {import('rollup').OutputPlugin}
 */
export const listParts = () => ({
  name: 'list-parts',
  generateBundle({ dir }, files) {
    const chunks = Object.values(files).filter((file) => file.type === 'chunk');
    const nameOf = (/** @type {string} */ file) => file.replace(/\.js$/, '');
    const parts = chunks.map(({ fileName, imports, dynamicImports }) => [
      nameOf(fileName),
      { needs: imports.map(nameOf), later: dynamicImports.map(nameOf) },
    ]);
    const code = [readFileSync(`${dir}/loader.js`, 'utf8'), ...chunks.map(({ code }) => code)].join();
    const version = createHash('sha256').update(code).digest('hex').slice(0, 8);
    const source = JSON.stringify({ version, parts: Object.fromEntries(parts) });
    this.emitFile({ type: 'asset', fileName: 'list.json', source });
  },
});
