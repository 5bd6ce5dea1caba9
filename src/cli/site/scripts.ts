import type { Notebook } from '../../notebook/graph/notebook.js';
import { type Page, toRoot } from '../../notebook/render/page.js';
import { askedAtOnce } from '../../notebook/render/parts/at-once.js';
import { PART_LIST, type PartList, partFile, partsFor } from '../../notebook/render/parts/list.js';
import { mayAskFor } from '../../notebook/render/parts/later.js';
import { START_ATTRIBUTE } from '../../notebook/render/parts/start-attribute.js';
import { pageStarts } from '../../notebook/render/parts/starts.js';
import { builtAsset } from '../package-files.js';
import type { SiteFiles } from './links.js';

/** The scripts of a site: one file a part, which its pages share. */
export class SiteScripts {
  readonly #list: PartList = JSON.parse(builtAsset(PART_LIST));
  readonly #started = new Set<string>();

  /** Parts of two versions do not fit together, so a cache must never mix them. */
  #pathOf(name: string): string {
    return `wanecalc-${this.#list.version}/${name}.js`;
  }

  /** The script elements for a page's head. */
  html({ file, body }: Page, notebook: Notebook): string {
    const [starts, atOnce, root] = [pageStarts(notebook, body), askedAtOnce(body), toRoot(file)];
    if (!starts.length) return '';
    const names = partsFor(this.#list, starts, (name) => atOnce.has(name));
    for (const name of starts) this.#started.add(name);
    const start = (name: string): string => (name === names.at(-1) ? ` ${START_ATTRIBUTE}="${starts.join(' ')}"` : '');
    return names.map((name) => `\n<script src="${root}${this.#pathOf(name)}" defer${start(name)}></script>`).join('');
  }

  /** All that the pages so far load, or may ask for. */
  get files(): SiteFiles {
    const starts = [...this.#started];
    const names = starts.length ? partsFor(this.#list, starts, mayAskFor(starts)) : [];
    return new Map(names.map((name) => [this.#pathOf(name), builtAsset(partFile(name))]));
  }
}
