import type { Token } from 'markdown-it';
import type { Span } from '../fault.js';
import type { Statement } from '../language/statements.js';
import type { Program } from '../program.js';
import type { Problem } from './front-matter.js';
import type { Lines } from './lines.js';
import type { Locator } from './locator.js';
import type { StoredTable } from './stored-table.js';

/** Where a site is in the file. */
export interface Place extends Span {
  /** Of an offset in the site's source. */
  at: Locator;
  stored?: Span;
  detached?: Statement['detached'];
  table?: StoredTable;
}

/** A site, and the part of its token's content that it takes the place of. */
interface Slot extends Span {
  site: number;
}

export interface NotebookDocument extends Program {
  text: string;
  lines: Lines;
  /** By site. */
  places: Place[];
  problems: Problem[];
  /** Unlike problems, these fail nothing. */
  warnings: Problem[];
  /** It says `wanecalc: off`, or has no cell, calculator or `wanecalc` key. So what cannot be read in it is just text. */
  ordinary: boolean;
  tokens: Token[];
  /** For each cell, HTML block and mark among the tokens. */
  slots: Map<Token, Slot[]>;
  /** The tokens of stored tables. A page shows the computed table in their place. */
  replaced: Set<Token>;
}
