import type { FileResult } from '../graph/files.js';
import type { Notebook } from '../graph/notebook.js';
import type { Program } from '../program.js';
import { scriptJson } from './script-json.js';

export const DATA_ATTRIBUTE = 'data-wanecalc';
export const LIVE_TAG = 'wanecalc-live';

/** What a page carries so that its script can go on computing: the program, and the files that it read. */
export interface LiveData extends Program {
  files: [string, FileResult][];
}

/** Whether anything on the page can change, or needs a script to be drawn. */
export function needsScript({ program, outcomes }: Notebook): boolean {
  return program.sites.some(
    (site, index) =>
      site.kind === 'element' || (site.kind === 'line' && site.input) || outcomes[index]?.value?.kind === 'chart',
  );
}

/** Whether the script has anything to compute or to hand over, beyond defining the elements. */
export function isLive({ program, outcomes }: Notebook): boolean {
  return program.sites.some((site, index) =>
    site.kind === 'element' ? site.name || outcomes[index]?.setup?.series : site.kind === 'line' && site.input,
  );
}

function liveJson({ program: { settings, sites }, files }: Notebook): string {
  return scriptJson({ settings, sites, files: [...files] } satisfies LiveData);
}

/** Goes beside the rendered notebook, inside the same parent element. */
export function liveDataHtml(notebook: Notebook): string {
  return `<script type="application/json" ${DATA_ATTRIBUTE}>${liveJson(notebook)}</script>\n`;
}

/**
 * The same for another's site, where it goes after the notebook. Templates may refuse a `<script>`, and an element
 * learns when a router puts it on the page.
 */
export function liveElementHtml(notebook: Notebook, forVue: boolean): string {
  const json = liveJson(notebook).replaceAll('&', '\\u0026').replaceAll("'", '\\u0027');
  return `<${LIVE_TAG}${forVue ? ' v-pre' : ''} hidden ${DATA_ATTRIBUTE}='${json}'></${LIVE_TAG}>\n`;
}
