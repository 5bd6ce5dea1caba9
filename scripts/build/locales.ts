import { mkdirSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { MODELS_BY_TAG } from '../../src/calculators/models.js';
import { TRANSLATIONS, catalogue } from './catalogues.js';

/** Writes dist/locales/: each translation as a script, and the English catalogue to start another from. */
export async function buildLocales(): Promise<void> {
  mkdirSync('dist/locales', { recursive: true });
  writeFileSync('dist/locales/en.json', `${JSON.stringify(await catalogue('en'), null, 2)}\n`);
  for (const language of TRANSLATIONS) {
    const words = JSON.stringify(await catalogue(language));
    // It waits for each calculator, so it may load before or after them, and they may come from different scripts.
    const script = `if (typeof document !== 'undefined') {
      const words = ${words};
      for (const tag of ${JSON.stringify([...MODELS_BY_TAG.keys()])})
        customElements.whenDefined(tag).then((calculator) => calculator.addMessages('${language}', words));
    }`;
    const banner = `/*! wanecalc's words in "${language}". Model-translated; no native speaker has reviewed them. */`;
    writeFileSync(`dist/locales/${language}.js`, transformSync(script, { minify: true, banner }).code);
  }
}
