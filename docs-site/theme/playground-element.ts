// The playground's counterpart of `wanecalc build --element`.
import { isFault } from '../../src/notebook/diagnose.js';
import { renderBody, runNotebook } from '../../src/notebook/index.js';
import { elementInputs, tagFault } from '../../src/notebook/render/element/names.js';
import { elementScript } from '../../src/notebook/render/element/script.js';
import { isEmbeddedImage } from '../../src/notebook/render/images.js';
import { readOtherFiles } from '../../src/notebook/render/other-files.js';
import type { Surroundings } from '../../widgets/editor/analysis.js';

/** The built files that an element is made of, by name. */
declare const wanecalcElementAssets: Record<string, string> | undefined;

/** They are large, so they come only when asked for, and as a script, because a page opened from disk may not fetch. */
async function loadAssets(): Promise<Record<string, string>> {
  if (typeof wanecalcElementAssets === 'undefined') {
    const script = Object.assign(document.createElement('script'), { src: 'playground-element-assets.js' });
    await new Promise((settle) => document.head.append(Object.assign(script, { onload: settle, onerror: settle })));
    script.remove();
  }
  if (typeof wanecalcElementAssets === 'undefined')
    throw new Error('Part of the playground did not load. Check your connection, and try again.');
  return wanecalcElementAssets;
}

/** `Car loan.md` gives `car-loan-calc`. */
export function suggestedTag(fileName: string): string {
  const words = fileName
    .replace(/(\.calc)?\.\w+$/, '')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['notebook'];
  const tag = `${words.join('-').replace(/-calc$/, '')}-calc`;
  return tagFault(tag) ? `my-${tag}` : tag;
}

/** The script, and what its author should know. Throws an `Error` that says why there is none. */
export async function makeElement(
  tag: string,
  text: string,
  { source }: Surroundings,
): Promise<{ script: string; warnings: string[] }> {
  const wrongTag = tagFault(tag);
  if (wrongTag) throw new Error(wrongTag);
  const { document, notebook, diagnostics } = await runNotebook(text, { source });
  const { remarks } = elementInputs(notebook);
  const warnings = remarks.map(({ message }) => message);
  const image = (address: string): string | undefined =>
    isEmbeddedImage(address)
      ? address
      : void warnings.push(`The image ${address} is left out; “wanecalc build” can include it.`);
  const body = renderBody(document, notebook, { reader: true, image });
  const [fault] = [...diagnostics.filter(isFault), ...body.problems, ...remarks.filter(({ stops }) => stops)];
  if (fault) throw new Error(`Correct the notebook first. ${fault.message}`);
  await readOtherFiles(notebook, source);
  const assets = await loadAssets();
  return { script: elementScript(tag, document, notebook, body, (name) => assets[name] ?? ''), warnings };
}
