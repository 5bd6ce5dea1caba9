// What was meant to be computed, but is not written so. Passed over in silence, its numbers would never be checked.
import type { Token } from 'markdown-it';
import { Fault } from '../fault.js';
import { parse } from '../language/parse.js';
import { didYouMean } from '../suggest.js';
import type { Problem } from './front-matter.js';
import type { Lines } from './lines.js';
import type { Locator } from './locator.js';
import { isCell, isMeantAsCell } from './tokens.js';

function fenceSlip(info: string): string | undefined {
  if (!isCell(info))
    return isMeantAsCell(info) ? `To compute this block, mark it “calc”, not “${info.trim()}”.` : undefined;
  const slip = optionsOf(info).find((option) => option !== 'hide' && didYouMean(option, ['hide', 'hidden']));
  return slip && `A cell has no option “${slip}”. Did you mean “hide”?`;
}

/** The words after `calc` on a cell's first line. */
export const optionsOf = (info: string): string[] => info.trim().split(/\s+/).slice(1);

export function fenceProblem({ info, map }: Token, lines: Lines): Problem | undefined {
  const [first = 0] = map ?? [];
  const message = fenceSlip(info);
  return message ? { from: lines.start(first), to: lines.start(first + 1) - 1, message } : undefined;
}

const CALC_COMMENT = /<!--\s*calc:((?:(?!-->|<!--)[^]){1,2000})-->/gi;
const IDLE_COMMENT =
  'This comment computes and checks nothing. To store a table, write <!-- calc: table(…) --> on a line of its own.';

function isExpression(source: string, currency: string): boolean {
  try {
    return Boolean(parse(source, currency));
  } catch (thrown) {
    if (thrown instanceof Fault) return false;
    throw thrown;
  }
}

/** The `calc:` comments in some HTML that hold code, not a remark. */
export function idleComments(html: string, locate: Locator, currency: string): Problem[] {
  return [...html.matchAll(CALC_COMMENT)]
    .filter(([, source = '']) => /^\s*table\s*\(/i.test(source) || isExpression(source, currency))
    .map(({ index, 0: { length } }) => ({ from: locate(index), to: locate(index + length), message: IDLE_COMMENT }));
}
