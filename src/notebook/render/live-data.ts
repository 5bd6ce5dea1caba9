import { itemAt } from '../../core/item-at.js';
import type { FileResult } from '../graph/files.js';
import type { Notebook } from '../graph/notebook.js';
import type { Program } from '../program.js';
import { liveSites, sourcesOfChange } from './live-sites.js';
import { scriptJson } from './script-json.js';

export const DATA_ATTRIBUTE = 'data-wanecalc';
export const LIVE_TAG = 'wanecalc-live';

/** What a page carries so that its script can go on computing: the program, and the files that it read. */
export interface LiveData extends Program {
  files: [string, FileResult][];
  /** Where some sites are left out: the number that each of the rest has in the page. */
  numbers?: number[];
}

/** Whether anything on the page can change, or needs a script to be drawn. */
export function needsScript({ program, outcomes }: Notebook): boolean {
  return program.sites.some(
    (site, index) =>
      site.kind === 'element' || (site.kind === 'line' && site.input) || outcomes[index]?.value?.kind === 'chart',
  );
}

/** Whether the script has anything to compute or to hand over, beyond defining the elements. */
export const isLive = (notebook: Notebook): boolean => sourcesOfChange(notebook).length > 0;

/** All that a page must go on computing, and no more. The notebook has no fault. */
export function liveData(notebook: Notebook): LiveData {
  const { settings, sites } = notebook.program;
  const numbers = liveSites(notebook);
  return { settings, sites: numbers.map((number) => itemAt(sites, number)), numbers, files: [...notebook.files] };
}

/** Goes beside the rendered notebook, inside the same parent element. */
export function liveDataHtml(notebook: Notebook): string {
  return `<script type="application/json" ${DATA_ATTRIBUTE}>${scriptJson(liveData(notebook))}</script>\n`;
}

/**
 * The whole program for another's site, where it goes after the notebook. Templates may refuse a `<script>`, and an element
 * learns when a router puts it on the page.
 */
export function liveElementHtml(notebook: Notebook, forVue: boolean): string {
  const { settings, sites } = notebook.program;
  const data: LiveData = { settings, sites, files: [...notebook.files] };
  const json = scriptJson(data).replaceAll('&', '\\u0026').replaceAll("'", '\\u0027');
  return `<${LIVE_TAG}${forVue ? ' v-pre' : ''} hidden ${DATA_ATTRIBUTE}='${json}'></${LIVE_TAG}>\n`;
}
