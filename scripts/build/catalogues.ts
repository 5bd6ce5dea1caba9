// Words stand beside the code that says them, in a folder `words/` with en.ts and a JSON file for each translation.
// English words that are loaded apart from the others have a file en-NAME.ts.
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { camelCase } from '../../src/core/text.js';
import type { Messages } from '../../src/locale/wording.js';

export const TRANSLATIONS = readdirSync('src/locale/words').flatMap((file) => /^(.+)\.json$/.exec(file)?.[1] ?? []);

const FOLDERS = ['widgets', 'src'].flatMap((root) =>
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(^|[\\/])words[\\/]en\.ts$/.test(file))
    .map((file) => join(root, dirname(file)))
    .sort(),
);

async function wordsIn(folder: string, language: string): Promise<Messages> {
  const file = join(folder, `${language}.json`);
  if (language !== 'en') return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const files = readdirSync(folder).filter((name) => /^en(-.+)?\.ts$/.test(name));
  const modules = await Promise.all(files.map((name) => import(pathToFileURL(resolve(folder, name)).href)));
  return Object.assign({}, ...modules.flatMap((module) => Object.values(module)));
}

/** Every word that an element can show, under the key that a page or a language file replaces it by. */
export async function catalogue(language: string, folders = FOLDERS): Promise<Messages> {
  const words: Record<string, string> = {};
  for (const folder of folders) {
    const calculator = /calculators[\\/]([\w-]+)/.exec(folder)?.[1];
    const scope = calculator ? `${camelCase(calculator)}.` : '';
    for (const [key, text] of Object.entries(await wordsIn(folder, language))) words[scope + key] = text;
  }
  return words;
}

/** The translations of all that is under src/, as a module, so that rendering works wherever JavaScript runs. */
export async function generateTranslations(): Promise<void> {
  const folders = FOLDERS.filter((folder) => folder.startsWith('src'));
  const all = await Promise.all(TRANSLATIONS.map(async (language) => [language, await catalogue(language, folders)]));
  const source = `// Made by the build from the words folders.
export const TRANSLATIONS: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map<string, Record<string, string>>(${JSON.stringify(all)});
`;
  writeFileSync('src/render/translations.generated.ts', source);
}
