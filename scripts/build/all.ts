// Usage: all.ts [TARGET…]. Without a target it empties dist/ and builds everything; `package` is what npm packs.
// With WANECALC_BUILT set it does nothing, so that a run of several test scripts can build once.
// With --quick, or WANECALC_QUICK set, esbuild minifies, which is much faster than terser and gives slightly larger files.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { type OutputOptions, type Plugin, type RollupOptions, rollup } from 'rollup';
import { generateTranslations } from './catalogues.js';
import { creditPackages, creditedStyles } from './licences/bundlers.js';
import { generateUsCpi } from './us-cpi.js';

async function bundle(name: string, plugin?: Plugin): Promise<void> {
  const config = new URL('../../rollup.config.mjs', import.meta.url).href;
  const { output, ...options }: RollupOptions & { output: OutputOptions } = (await import(config)).bundles[name];
  const build = await rollup({ ...options, plugins: [plugin, options.plugins] });
  await build.write({ ...output, plugins: [output.plugins, creditPackages(name)] });
  await build.close();
}

async function buildNotebook(): Promise<void> {
  await bundle('notebook');
  writeFileSync('dist/wanecalc-notebook.css', creditedStyles('notebook.css', 'widgets/notebook/notebook.css'));
}

async function buildParts(): Promise<void> {
  rmSync('dist/parts', { recursive: true, force: true });
  await bundle('part-loader');
  await bundle('parts');
}

async function generate(): Promise<void> {
  generateUsCpi();
  await generateTranslations();
  // The calculators import the index, so they can be loaded only now.
  (await import('./element-list.js')).generateElementList();
}

function buildTypes(): void {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/build/tsconfig.types.json'], {
    stdio: 'inherit',
  });
}

/** In the order of a full build. */
const targets: Record<string, () => unknown> = {
  generate,
  embed: () => bundle('embed'),
  series: () => bundle('series'),
  notebook: buildNotebook,
  parts: buildParts,
  editor: async () => (await import('./editor.js')).buildEditor(),
  locales: async () => (await import('./locales.js')).buildLocales(),
  widgets: async () => bundle('widgets', await (await import('./modules.js')).readyMadeModules()),
  lib: () => bundle('lib').then(() => chmodSync('dist/lib/cli.js', 0o755)),
  types: buildTypes,
  manifest: async () => (await import('./manifest.js')).buildManifest(),
  frameworks: async () => (await import('./framework-types.js')).buildFrameworkTypes(),
  vscode: async () => (await import('./vscode.js')).buildExtension(),
  site: async () => (await import('../site/build-site.js')).buildSite('dist/site'),
};

const NOT_PACKED = ['vscode', 'site'];
/** Folders in which a file from an earlier build would linger, and be packed. */
const PACKED_FOLDERS = ['dist/lib', 'dist/locales', 'dist/types', 'dist/widgets'];

function plan(asked: string[]): { empty: string[]; build: string[] } {
  const all = Object.keys(targets);
  if (process.env.WANECALC_BUILT) return { empty: [], build: [] };
  if (!asked.length) return { empty: ['dist'], build: all };
  if (asked.join() !== 'package') return { empty: [], build: asked };
  return { empty: PACKED_FOLDERS, build: all.filter((name) => !NOT_PACKED.includes(name)) };
}

const given = process.argv.slice(2);
if (given.includes('--quick')) process.env.WANECALC_QUICK = '1';
const { empty, build } = plan(given.filter((word) => word !== '--quick'));
for (const folder of empty) rmSync(folder, { recursive: true, force: true });
async function run(name: string): Promise<void> {
  const target = targets[name];
  if (!target) throw new Error(`There is no target "${name}". The targets are: ${Object.keys(targets).join(', ')}.`);
  const started = performance.now();
  await target();
  console.log(`built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}

/** These need only `generate`. Most of their time goes to terser, which has threads of its own. */
const SIDE_BY_SIDE = ['embed', 'series', 'notebook', 'parts', 'widgets', 'lib'];

if (build.includes('generate')) await run('generate');
const waiting = build.filter((name) => SIDE_BY_SIDE.includes(name)).values();
const work = async (): Promise<void> => {
  for (const name of waiting) await run(name);
};
await Promise.all([work(), work()]);
for (const name of build) if (name !== 'generate' && !SIDE_BY_SIDE.includes(name)) await run(name);
