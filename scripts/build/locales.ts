import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { transformSync } from 'esbuild';
import { MODELS_BY_TAG, models } from '../../src/calculators/models.js';
import type { Messages } from '../../src/locale/wording.js';
import { languageModule } from '../../src/render/module-files.js';
import { TRANSLATIONS, catalogue } from './catalogues.js';

/** The script waits for each calculator, so it may load before or after them, and they may come from different scripts. */
function writeLanguage(path: string, language: string, words: Messages, tags: string[], charset?: 'utf8'): void {
  const script = `if (typeof document !== 'undefined') {
    const words = ${JSON.stringify(words)};
    for (const tag of ${JSON.stringify(tags)})
      customElements.whenDefined(tag).then((calculator) => calculator.addMessages('${language}', words));
  }`;
  const banner = `/*! wanecalc's words in "${language}". Model-translated; no native speaker has reviewed them. */`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, transformSync(script, { minify: true, banner, charset }).code);
}

/** Writes each translation, whole and for each calculator's modules, and the English catalogue to start another from. */
export async function buildLocales(): Promise<void> {
  for (const language of TRANSLATIONS) {
    const words = await catalogue(language);
    writeLanguage(`dist/locales/${language}.js`, language, words, [...MODELS_BY_TAG.keys()]);
    for (const [tag, model] of MODELS_BY_TAG) {
      const isOfOther = (key: string): boolean =>
        models.some((other) => other !== model && key.startsWith(`${other.name}.`));
      const own = Object.fromEntries(Object.entries(words).filter(([key]) => !isOfOther(key)));
      writeLanguage(`dist/widgets/${languageModule(tag, language)}.js`, language, own, [tag], 'utf8');
    }
  }
  writeFileSync('dist/locales/en.json', `${JSON.stringify(await catalogue('en'), null, 2)}\n`);
}
