import { readFileSync, readdirSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { compactTemplates } from './scripts/bundle/compact-templates.mjs';
import { patchLibraries } from './scripts/bundle/patch-libraries.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const widgetEntries = (prefix = '') =>
  Object.fromEntries(
    readdirSync('widgets/define').map((file) => [prefix + file.slice(0, -3), `widgets/define/${file}`]),
  );

const typescript = () => esbuild({ target: 'es2022' });
const forBrowsers = () => [nodeResolve({ browser: true }), typescript(), patchLibraries(), compactTemplates()];
// ASCII, so that a page in any character set reads the script rightly.
const minify = () => terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: false, ascii_only: true } });

const LICENCES =
  '/*! wanecalc (MIT), with Lit (BSD-3-Clause, Google LLC), uPlot (MIT, Leon Sorokin) and decimal.js (MIT, Michael Mclaughlin) */';

/** The bundles, by build target. */
export const bundles = {
  /** The one classic script. A second copy on a page does nothing. */
  embed: {
    input: 'widgets/embed.ts',
    plugins: forBrowsers(),
    output: {
      file: 'dist/wanecalc.js',
      format: 'iife',
      inlineDynamicImports: true,
      intro:
        "if (['reverse-compound', 'inflation', 'depreciation', 'index-decrease'].every((name) => customElements.get(name + '-calc'))) return;",
      plugins: [
        minify(),
        { name: 'licences', renderChunk: { order: 'post', handler: (code) => `${LICENCES}\n${code}` } },
      ],
    },
  },
  /** ES modules that a browser or a bundler loads as they are, the chart in a chunk of its own. */
  widgets: {
    input: widgetEntries(),
    plugins: forBrowsers(),
    output: { dir: 'dist/widgets', chunkFileNames: 'chunks/[name].js', plugins: [minify()] },
  },
  /** What Node loads. Dependencies stay outside. */
  lib: {
    input: { engine: 'src/engine/index.ts', cli: 'src/cli/main.ts', ...widgetEntries('widgets/') },
    external: (id) =>
      id.startsWith('node:') || Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`)),
    plugins: [nodeResolve(), typescript()],
    output: {
      dir: 'dist/lib',
      chunkFileNames: 'chunks/[name].js',
      banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
  },
};

export default Object.values(bundles);
