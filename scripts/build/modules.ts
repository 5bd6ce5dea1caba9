// dist/widgets/: ES modules for a page with no bundler. Each entry is one file with its own copy of the arithmetic and
// words that it needs, over a shared core and card. Left to itself, Rollup would share those too, in a dozen small
// files for each page, which cost more in requests and in compression than they save.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Plugin, PluginContext, PreRenderedChunk } from 'rollup';
import { ENTRY, moduleEntries } from './module-entries.js';

const element = (file: string): string => resolve('widgets/calculator', file);

/** The shared files, each with what it starts from. A module belongs to the first that reaches it. */
const SHARED = { core: element('loading/partial-element.ts'), card: element('view/card.ts') };

/** Most of these files runs at once. With this, Chrome compiles it while it arrives, and not on the page's thread. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad';

/** A copy's id is the file's path, with its entry's number before the file's name. */
const COPY = /(?<=[\\/])(\d+)~(?=[^\\/]+$)/;

/** The shared file of each module that belongs to one. */
async function sharedModules(context: PluginContext): Promise<Map<string, string>> {
  const shared = new Map<string, string>();
  for (const [name, start] of Object.entries(SHARED)) {
    const reached = new Set([start]);
    for (const id of reached) {
      if (shared.has(id)) continue;
      shared.set(id, name);
      for (const imported of (await context.load({ id, resolveDependencies: true })).importedIds) reached.add(imported);
    }
  }
  return shared;
}

/** A chunk that Rollup would call `index` or `en` is named for its folder. */
function chunkFile({ name, moduleIds }: PreRenderedChunk): string {
  const folder = basename(dirname(moduleIds.at(-1) ?? '').replace(/[\\/]words$/, '-words'));
  return `chunks/${name === 'index' || name === 'en' ? folder : name}.js`;
}

export async function readyMadeModules(): Promise<Plugin> {
  const entries = await moduleEntries();
  const ids = [...entries.keys()].map((name) => ENTRY + name);
  let shared = new Map<string, string>();
  return {
    name: 'ready-made-modules',
    options: (options) => ({ ...options, input: Object.fromEntries(ids.map((id) => [id.slice(ENTRY.length), id])) }),
    outputOptions: (options) => ({ ...options, manualChunks: (id) => shared.get(id), chunkFileNames: chunkFile }),
    async buildStart() {
      shared = await sharedModules(this);
    },
    resolveId(id, importer = '') {
      if (ids.includes(id)) return id;
      const path = resolve(importer, '..', id.replace(/\.js$/, '.ts'));
      if (path === element('loading/card.ts')) return element('loading/late-card.ts');
      const owner = ids.includes(importer) ? ids.indexOf(importer) : COPY.exec(importer)?.[1];
      // A helper that only the card shares is copied too, or the answer would wait for the card.
      const isCopied =
        owner !== undefined && path.endsWith('.ts') && shared.get(path) !== 'core' && path !== SHARED.card;
      return isCopied ? join(dirname(path), `${owner}~${basename(path)}`) : null;
    },
    renderChunk: {
      order: 'post',
      handler: (code, { name, isEntry }) => (isEntry || name in SHARED ? `${COMPILE_AT_ONCE}\n${code}` : null),
    },
    load(id) {
      if (ids.includes(id)) return entries.get(id.slice(ENTRY.length));
      return COPY.test(id) ? readFileSync(id.replace(COPY, ''), 'utf8') : null;
    },
  };
}
