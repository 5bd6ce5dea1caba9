import type { Span } from '../fault.js';
import { MAX_EXPRESSION_LENGTH } from '../limits.js';
import { NAME, canonicalName } from './tokens.js';

/** One line of a cell, or several that belong together. Offsets are into the cell's text. */
export interface Statement extends Span {
  name?: string;
  input: boolean;
  expression: Span;
  /** The text after `=>`. An empty one lies straight after the arrow. */
  stored?: Span;
  comment?: string;
}

const HEAD = new RegExp(String.raw`([ \t]*)(input[ \t]+)?(${NAME})[ \t]*=(?![=>])[ \t]*`, 'uy');
// A text with no closing quote runs to the line's end; looking again from each later quote would be slow.
const STRUCTURE = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[()[\]{}#]|=>/g;
const STORED = /^(?:"(?:[^"\\]|\\.)*"?|[^])*?(?=\s#|$)/;
const CONTINUES = /(?:[-−+*×/÷^]|\b(?:and|or))$/;

function headAt(line: string): RegExpExecArray | null {
  HEAD.lastIndex = 0;
  return HEAD.exec(line);
}

/** Where a line's code ends, what ends it, and how many brackets it leaves open. */
function scan(line: string): { end: number; mark?: string; opened: number } {
  let opened = 0;
  // The parser refuses it whole.
  if (line.length > MAX_EXPRESSION_LENGTH) return { end: line.length, opened };
  STRUCTURE.lastIndex = 0;
  for (let match; (match = STRUCTURE.exec(line));) {
    const [mark] = match;
    if (mark === '#' || mark === '=>') return { end: match.index, mark, opened };
    if (!/^["']/.test(mark)) opened += '([{'.includes(mark) ? 1 : -1;
  }
  return { end: line.length, opened };
}

/**
 * Splits a cell into statements. One goes on past a line end inside brackets or after an operator, but never into a
 * line that starts a definition: a missing bracket must not take the rest of the cell with it.
 */
export function* statements(cell: string): Generator<Statement> {
  let open: Statement | undefined;
  let depth = 0;
  for (let start = 0, next; start < cell.length; start = next + 1) {
    next = cell.indexOf('\n', start);
    if (next < 0) next = cell.length;
    const line = cell.slice(start, next);
    const { end, mark, opened } = scan(line);
    const code = line.slice(0, end).trimEnd();
    if (!code && mark !== '=>') continue;

    const head = headAt(code);
    if (open && head) yield open;
    if (!open || head) {
      const from = start + line.length - line.trimStart().length;
      const expression = { from: head ? start + head[0].length : from, to: from };
      open = { from, to: from, name: head?.[3] && canonicalName(head[3]), input: Boolean(head?.[2]), expression };
      depth = 0;
    }
    open.to = open.expression.to = Math.max(open.expression.from, start + code.length);
    let rest = line.slice(end);
    if (mark === '=>') {
      const [written = ''] = STORED.exec(rest.slice(2)) ?? [];
      const to = start + end + 2 + written.trimEnd().length;
      open.stored = { from: to - written.trim().length, to };
      rest = rest.slice(2 + written.length);
    }
    if (rest) open.comment = rest.trim().slice(1).trim() || undefined;
    depth += opened;
    if (mark === '=>' || (depth <= 0 && !CONTINUES.test(code.slice(-4)))) {
      yield open;
      open = undefined;
    }
  }
  if (open) yield open;
}
