// The entries of dist/widgets/: all calculators, each calculator, and each mode.
// Only a calculator with an outline.ts can leave its other modes for later.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MODELS_BY_TAG } from '../../src/calculators/models.js';
import { camelCase, kebabCase } from '../../src/core/text.js';
import type { Model } from '../../src/engine/model.js';
import { wholeModel } from '../../src/render/module-files.js';

/** Starts the id of an entry. */
export const ENTRY = 'entry:';

export const sourceIn = (model: Model, file: string): string => resolve('src/calculators', kebabCase(model.name), file);

/** The file that exports a mode, and the name of that export. */
export async function sourceOfMode(model: Model, mode: string): Promise<[path: string, name: string]> {
  const files = [`${mode}.ts`, `${mode}/index.ts`, 'modes.ts'];
  for (const path of files.map((file) => sourceIn(model, file)).filter(existsSync)) {
    const exported = Object.entries(await import(pathToFileURL(path).href));
    const [name] = exported.find(([, value]) => value === model.modes[mode]) ?? [];
    if (name) return [path, name];
  }
  throw new Error(`${model.name} has an outline, so one of ${files.join(', ')} must export its mode ${mode}.`);
}

const quoted = (path: string): string => JSON.stringify(resolve(path));

const exportAll = (path: string): string => `export * from ${quoted(path)};`;

async function partialEntry(tag: string, model: Model, modes: string[]): Promise<string> {
  const sources = await Promise.all(modes.map((mode) => sourceOfMode(model, mode)));
  const present = sources.map(([, name], index) => `'${modes[index]}': ${name}`);
  const className = camelCase(tag).replace(/^./, (letter) => letter.toUpperCase());
  return `import { definePartial } from ${quoted('widgets/calculator/loading/partial-element.ts')};
import { outline } from ${quoted(sourceIn(model, 'outline.ts'))};
${sources.map(([path, name]) => `import { ${name} } from ${quoted(path)};`).join('\n')}
const whole = async () => (await import('${ENTRY}${wholeModel(tag)}')).${model.name}.model;
export const ${className} = definePartial('${tag}', outline, { ${present.join(', ')} }, whole);`;
}

/** The source of each entry, by its name in dist/widgets/. */
export async function moduleEntries(): Promise<Map<string, string>> {
  const entries = new Map([
    ['index', exportAll('widgets/calculator/loading/all-at-once.ts')],
    ['head-start', exportAll('widgets/calculator/loading/head-start.ts')],
  ]);
  for (const [tag, model] of MODELS_BY_TAG) {
    const modes = Object.keys(model.modes);
    const element = exportAll(`widgets/calculator/elements/${tag}.ts`);
    const hasOutline = existsSync(sourceIn(model, 'outline.ts'));
    entries.set(tag, model.wholeFor ? await partialEntry(tag, model, modes) : element);
    for (const mode of modes)
      entries.set(`${tag}/${mode}`, hasOutline ? await partialEntry(tag, model, [mode]) : element);
    if (hasOutline) entries.set(wholeModel(tag), exportAll(sourceIn(model, 'index.ts')));
  }
  return entries;
}
