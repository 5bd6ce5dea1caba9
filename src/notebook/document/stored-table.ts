// `<!-- calc: table(plan) -->`, and the Markdown table below it that stores its result.
import type { Token } from 'markdown-it';
import type { Span } from '../fault.js';
import type { Lines } from './lines.js';
import { plainText, rowsOf } from './markdown-table.js';

/** Any other comment is only a comment, though one that looks like code gets a warning. */
const COMMENT = /^(\s*<!--\s*calc:\s*)(table\((?:(?!-->)[^])*\))\s*-->\s*$/;

/** The span is its text without the blanks around it. */
export interface StoredCell extends Span {
  /** Without its Markdown. */
  text: string;
}

/** The span is its line, without the indent and the line end. */
export interface StoredRow extends Span {
  cells: StoredCell[];
}

export interface StoredTable {
  /** The headings come first. There are none while the table is missing. */
  rows: StoredRow[];
  /** Where the row of dashes ends or, while the table is missing, the comment's line. */
  bodyAt: number;
  /** What starts a new line of it: a line end, and the indents and `>` marks of the lists and quotes around it. */
  newLine: string;
  /** The next line is not blank, so a new table would run into it. */
  crowded: boolean;
}

/** Where the expression is, if this block of HTML asks for a stored table. */
export function tableExpression(html: string): Span | undefined {
  const [, opening, source = ''] = COMMENT.exec(html) ?? [];
  return opening ? { from: opening.length, to: opening.length + source.length } : undefined;
}

const withoutEnd = (line: string): string => line.replace(/[\r\n]+$/, '');
const indentOf = (line: string): string => /^[ \t>]*/.exec(line)?.[0] ?? '';

function storedRow(line: number, cells: Token[], lines: Lines): StoredRow {
  const whole = withoutEnd(lines.line(line));
  const [start, indent] = [lines.start(line), indentOf(whole).length];
  const written = whole.slice(indent).trimEnd();
  const pieces = written.split(/(?<!\\)\|/);
  let at = start + indent;
  const spans = pieces.map((piece) => {
    const from = at + (piece.trim() ? piece.length - piece.trimStart().length : Math.min(1, piece.length));
    at += piece.length + 1;
    return { from, to: from + piece.trim().length };
  });
  const inner = spans.slice(pieces[0] ? 0 : 1, pieces.at(-1) ? undefined : -1);
  return {
    from: start + indent,
    to: start + whole.length,
    cells: inner.map((span, column) => ({ ...span, text: cells[column] ? plainText(cells[column]) : '' })),
  };
}

export function storedTable(comment: Token, table: Token[], lines: Lines): StoredTable {
  const [first = 0, after = 1] = comment.map ?? [];
  const rows = rowsOf(table);
  const opening = lines.line(first);
  const lineEnd = /\r\n?|\n/.exec(opening)?.[0] ?? /\r\n?|\n/.exec(lines.text)?.[0] ?? '\n';
  const last = rows[0] ? rows[0].line + 1 : after - 1;
  // A list's marker is not repeated.
  const indent = rows[0]
    ? indentOf(lines.line(last))
    : opening.slice(0, opening.indexOf('<!--')).replace(/[^\t>]/g, ' ');
  return {
    rows: rows.map(({ line, cells }) => storedRow(line, cells, lines)),
    bodyAt: lines.start(last) + withoutEnd(lines.line(last)).length,
    newLine: lineEnd + indent,
    crowded: /[^\s>]/.test(lines.line(after)),
  };
}
