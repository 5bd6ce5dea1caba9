import type { FileResult } from '../graph/files.js';
import type { Notebook } from '../graph/notebook.js';
import type { Program } from '../program.js';
import { scriptJson } from './escape.js';

export const DATA_ATTRIBUTE = 'data-wanecalc';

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

/** Goes beside the rendered notebook, inside the same parent element. */
export function liveDataHtml({ program: { settings, sites }, files }: Notebook): string {
  const data: LiveData = { settings, sites, files: [...files] };
  return `<script type="application/json" ${DATA_ATTRIBUTE}>${scriptJson(data)}</script>\n`;
}
