import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { MODELS_BY_TAG } from '../graph/element.js';
import { findFrontMatter } from './front-matter.js';
import { MOST_BROKEN, markAt } from './marks.js';

export const MARK_TOKEN = 'wanecalc_mark';
export const FRONT_MATTER_TOKEN = 'wanecalc_front_matter';

export function isCell(info: string): boolean {
  return /^\s*calc(\s|$)/.test(info);
}

/** For hosts that meet all kinds of Markdown: `{{ }}` alone is more often another tool's template. */
export function looksLikeNotebook(text: string): boolean {
  return (
    /(```|~~~)[ \t]*calc(\s|$)|<output\s[^<>]*for=/.test(text) ||
    [...MODELS_BY_TAG.keys()].some((tag) => text.includes(`<${tag}`))
  );
}

function frontMatter(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const found = line === 0 && state.level === 0 && !silent && findFrontMatter(state.src);
  if (!found) return false;
  state.line = state.src.slice(0, found.end).split('\n').length;
  Object.assign(state.push(FRONT_MATTER_TOKEN, '', 0), { map: [0, state.line], hidden: true });
  return true;
}

const brokenIn = new WeakMap<object, number>();

function mark(state: StateInline, silent: boolean): boolean {
  const broken = brokenIn.get(state.tokens) ?? 0;
  const found = broken < MOST_BROKEN && markAt(state.src, state.pos, state.posMax);
  if (!found) return false;
  if (found.kind === 'broken' && !silent) brokenIn.set(state.tokens, broken + 1);
  if (!silent)
    Object.assign(state.push(MARK_TOKEN, '', 0), {
      meta: { mark: found },
      content: state.src.slice(found.from, found.to),
    });
  state.pos = found.to;
  return true;
}

/** Teaches a markdown-it the notebook's syntax. Its own parser then decides what is a cell, and what is only code. */
export function notebookSyntax(markdown: MarkdownIt, applies: (env: object) => boolean = () => true): void {
  markdown.block.ruler.before(
    'table',
    FRONT_MATTER_TOKEN,
    (state, ...rest) => applies(state.env) && frontMatter(state, ...rest),
  );
  markdown.inline.ruler.before('autolink', MARK_TOKEN, (state, silent) => applies(state.env) && mark(state, silent));
  markdown.renderer.rules[FRONT_MATTER_TOKEN] = () => '';
  markdown.renderer.rules[MARK_TOKEN] = (tokens, index) => markdown.utils.escapeHtml(tokens[index]?.content ?? '');
}
