import { readFileSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild, { minify as minifyQuickly } from 'rollup-plugin-esbuild';
import { compactTemplates } from './scripts/build/compact-templates.mjs';
import { asParts, listParts, partEntries, partFileName, sharedPart } from './scripts/build/parts.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const TAGS = readdirSync('widgets/calculator/elements').map((file) => file.slice(0, -3));

const typescript = () => esbuild({ target: 'es2022', loaders: { '.json': 'json' } });
const OWN_LIT = resolve('widgets/calculator/own-lit/lit-html.js');
/** Whichever module reaches lit-html first, the spare name for its Trusted Types policy is ready. */
const ownLit = () => ({
  name: 'own-lit',
  resolveId: (id, importer) => (/^(lit-html|\.[./]+lit-html\.js)$/.test(id) && importer !== OWN_LIT ? OWN_LIT : null),
});
const forBrowsers = () => [ownLit(), nodeResolve({ browser: true }), commonjs(), typescript(), compactTemplates()];
/** esbuild leaves regular expressions as they are written. */
const escapeTheRest = {
  name: 'escape-the-rest',
  renderChunk: (code) =>
    code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
};
// A classic script is ASCII, so that a page in any character set reads it rightly. Modules are always UTF-8.
const minify = ({ ascii = true } = {}) =>
  process.env.WANECALC_QUICK
    ? [
        minifyQuickly({ target: 'es2022', sourceMap: false, legalComments: 'none', charset: ascii ? 'ascii' : 'utf8' }),
        ascii && escapeTheRest,
      ]
    : terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false, ascii_only: ascii } });

/** A classic script has no chunks, so it gets the file reader another way. */
const siblingReader = () => ({
  name: 'sibling-reader',
  resolveId: (id) => (id === './load-reader.js' ? resolve('widgets/calculator/files/load-sibling-reader.ts') : null),
});

/** The bundles, by build target. scripts/build/all.ts runs them, and adds their banners. */
export const bundles = {
  /** The one classic script. A second copy on a page does nothing. */
  embed: {
    input: 'widgets/calculator/embed.ts',
    plugins: [siblingReader(), ...forBrowsers()],
    output: {
      file: 'dist/wanecalc.js',
      format: 'iife',
      inlineDynamicImports: true,
      intro: `if (${JSON.stringify(TAGS)}.every((tag) => customElements.get(tag))) return;`,
      plugins: [minify()],
    },
  },
  /** The file reader, which the classic script loads from beside itself when it needs it. */
  series: {
    input: 'widgets/calculator/files/sibling.ts',
    plugins: forBrowsers(),
    output: { file: 'dist/wanecalc-series.js', format: 'iife', inlineDynamicImports: true, plugins: [minify()] },
  },
  /** For any notebook on another's site: the elements, and the language that keeps its values live. */
  notebook: {
    input: 'widgets/notebook/whole.ts',
    plugins: [siblingReader(), ...forBrowsers()],
    output: {
      file: 'dist/wanecalc-notebook.js',
      format: 'iife',
      inlineDynamicImports: true,
      plugins: [minify()],
    },
  },
  /** The same in parts, from which `wanecalc build` takes what a notebook uses. */
  parts: {
    input: partEntries(TAGS),
    plugins: [asParts(), ...forBrowsers()],
    output: {
      dir: 'dist/parts',
      format: 'amd',
      amd: { autoId: true, define: 'wanecalcPart' },
      exports: 'named',
      esModule: false,
      chunkFileNames: partFileName,
      manualChunks: sharedPart,
      onlyExplicitManualChunks: true,
      plugins: [minify(), listParts()],
    },
  },
  'part-loader': {
    input: 'widgets/notebook/parts/loader.ts',
    plugins: forBrowsers(),
    output: { file: 'dist/parts/loader.js', format: 'iife', name: 'wanecalcPart', plugins: [minify()] },
  },
  /** ES modules for a page with no bundler. scripts/build/modules.ts adds the entries, and cuts the chunks. */
  widgets: { plugins: forBrowsers(), output: { dir: 'dist/widgets', plugins: [minify({ ascii: false })] } },
  /** The package's entries, for Node and for bundlers. Dependencies stay outside. */
  lib: {
    input: {
      engine: 'src/index.ts',
      series: 'src/series.ts',
      render: 'src/render/index.ts',
      notebook: 'src/notebook/index.ts',
      'markdown-it': 'src/notebook/markdown-it.ts',
      'markdown-it-node': 'src/cli/markdown-it.ts',
      eleventy: 'src/cli/eleventy.ts',
      cli: 'src/cli/main.ts',
      'widgets/index': 'widgets/calculator/all.generated.ts',
      ...Object.fromEntries(TAGS.map((tag) => [`widgets/${tag}`, `widgets/calculator/elements/${tag}.ts`])),
    },
    external: (id) =>
      id.startsWith('node:') || Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
    plugins: [nodeResolve(), typescript(), compactTemplates()],
    output: {
      dir: 'dist/lib',
      chunkFileNames: 'chunks/[name].js',
      // Inside the chart's chunk it would run after that chunk's imports, and so after uPlot.
      manualChunks: (id) => (id.endsWith('forgive-language.ts') ? 'forgive-language' : undefined),
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
  },
};
