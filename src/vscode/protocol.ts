// What the extension and its notebook renderer say to each other.
import type { LiveData } from '../notebook/render/live-data.js';

export const NOTEBOOK_TYPES = ['wanecalc', 'wanecalc-markdown'] as const;
export const OUTPUT_RENDERER = 'wanecalc-output';
export const PROSE_RENDERER = 'wanecalc-prose';
export const OUTPUT_MIME = 'application/vnd.wanecalc+json';

/** The output of a code cell. It only says whose it is: what it shows comes with the snapshot. */
export interface CellOutput {
  /** The cell's URI. */
  key: string;
}

/** A whole notebook as last run, which the renderer keeps live across its cells. */
export interface Snapshot {
  data: LiveData;
  /** By key. A prose cell's key is its text, since that is all that a renderer is told about it. */
  cells: [key: string, html: string][];
}
