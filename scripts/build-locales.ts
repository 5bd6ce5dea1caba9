import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { englishCatalogue } from '../src/locale/english.js';
import { MODELS_BY_TAG } from '../src/notebook/graph/element.js';

const SOURCE = 'src/locale/translations';

/** Writes dist/locales/: a script for each translation, and the English catalogue to start another from. */
export function buildLocales(): void {
  mkdirSync('dist/locales', { recursive: true });
  writeFileSync('dist/locales/en.json', `${JSON.stringify(englishCatalogue(), null, 2)}\n`);
  for (const file of readdirSync(SOURCE)) {
    const language = file.replace('.json', '');
    // It waits for any one calculator, so it may load before or after them, as a script or as a module.
    const script = `if (typeof document !== 'undefined') Promise.race(${JSON.stringify([...MODELS_BY_TAG.keys()])}.map((tag) => customElements.whenDefined(tag)))
      .then((calculator) => calculator.addMessages('${language}', ${readFileSync(`${SOURCE}/${file}`, 'utf8')}));`;
    const banner = `/*! wanecalc's words in "${language}". Model-translated; no native speaker has reviewed them. */`;
    writeFileSync(`dist/locales/${language}.js`, transformSync(script, { minify: true, banner }).code);
  }
}
