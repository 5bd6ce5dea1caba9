import markdownIt, { type StateBlock } from 'markdown-it';
import { itemAt } from '../../core/item-at.js';
import { MAX_BYTES, MAX_LINES, MAX_NESTING, count } from '../limits.js';
import { collect } from './collect.js';
import type { NotebookDocument } from './document.js';
import { TOO_LARGE } from './encoding.js';
import { notebookSyntax, ordinaryPageFilter } from './syntax.js';

export const FORMULA_TOKEN = 'formula';

/** Each costs a few hundred bytes, and 5 MB of `*a* ` would make millions. */
const MAX_TOKENS = 600_000;

/** A display formula is `$$…$$` on lines of its own. A single `$` is always money. */
function formula(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const lineAt = (line: number): string => state.getLines(line, line + 1, state.blkIndent, false).trim();
  if (!state.src.startsWith('$$', itemAt(state.bMarks, start) + itemAt(state.tShift, start))) return false;
  let tex = lineAt(start).slice(2);
  let line = start;
  while (!tex.endsWith('$$')) {
    if (++line >= end || line > start + 100 || state.isEmpty(line)) return false;
    tex += `\n${lineAt(line)}`;
  }
  if (/[`~]{3}|\{\{ |<output/.test(tex)) return false;
  if (!silent)
    Object.assign(state.push(FORMULA_TOKEN, 'math', 0), { content: tex.slice(0, -2), map: [start, line + 1] });
  state.line = line + 1;
  return true;
}

class TooComplex {
  constructor(readonly message: string) {}
}

let tokensLeft = 0;

function spendToken(level: number): void {
  if (--tokensLeft < 0) throw new TooComplex(`A notebook may have at most ${count(MAX_TOKENS)} pieces of Markdown.`);
  // Past its own limit markdown-it drops the text in silence, and a cell in it would go unchecked.
  if (level > MAX_NESTING)
    throw new TooComplex(`Lists, quotes and links are nested deeper than the limit of ${MAX_NESTING}.`);
}

/** The runner's own Markdown: CommonMark with tables, strikethrough, curly quotes and display formulas. */
const markdown = markdownIt({ html: true, typographer: true, maxNesting: MAX_NESTING + 10 })
  .disable('replacements')
  .use(notebookSyntax);
markdown.block.ruler.before('fence', FORMULA_TOKEN, formula);
// A bracket that opens no link makes no token, but is as much work as one that does.
markdown.inline.ruler.before('link', 'count_brackets', ({ src, pos }) => {
  if (src[pos] === '[') spendToken(0);
  return false;
});
markdown.block.State = class extends markdown.block.State {
  override push(...args: Parameters<StateBlock['push']>): ReturnType<StateBlock['push']> {
    spendToken(this.level);
    return super.push(...args);
  }
};
markdown.inline.State = class extends markdown.inline.State {
  override push(...args: Parameters<StateBlock['push']>): ReturnType<StateBlock['push']> {
    spendToken(0);
    return super.push(...args);
  }
};

/** Parses a notebook. It never throws: what is wrong with the document is in `problems`. */
export function readDocument(text: string): NotebookDocument {
  const { unescapeAll } = markdown.utils;
  try {
    if (text.length > MAX_BYTES) throw new TooComplex(TOO_LARGE);
    if (text.split(/\r\n?|\n/, MAX_LINES + 1).length > MAX_LINES)
      throw new TooComplex(`A notebook may have at most ${count(MAX_LINES)} lines.`);
    tokensLeft = MAX_TOKENS;
    const env = {};
    const tokens = markdown.parse(text.replace(/^\ufeff/, ''), env);
    return collect(text, tokens, unescapeAll, {}, ordinaryPageFilter(env));
  } catch (thrown) {
    if (!(thrown instanceof TooComplex)) throw thrown;
    return { ...collect('', [], unescapeAll), text, problems: [{ from: 0, to: 0, message: thrown.message }] };
  }
}
