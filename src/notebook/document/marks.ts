// The three things in prose that compute: `{{ expr }}`, `<output for="expr">` and a calculator element.
import type { Span } from '../fault.js';
import { MODELS_BY_TAG } from '../graph/element.js';
import type { Attribute } from '../program.js';
import { didYouMean } from '../suggest.js';

/** Offsets are into the text that was searched. */
export type Mark = Span &
  (
    | { kind: 'inline'; expression: Span }
    | { kind: 'output'; expression: Span; stored: Span }
    | { kind: 'element'; tag: string; opening: Span; attributes: Attribute[] }
    | { kind: 'broken'; message: string }
  );

const ATTRIBUTE = String.raw`([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{\{[^{}]*\}\}|(?!\{\{)[^\s"'<>]+)))?`;
const OPENING_TAG = new RegExp(String.raw`<([a-z][a-z\d-]*)((?:\s+${ATTRIBUTE})*)\s*/?>`, 'iy');
const INLINE = /\{\{((?:[^{}"]|"[^"\n]*"|\{(?!\{)[^{}]*\})*)\}\}/y;
const OUTPUT_END = /([^<]*)<\/output\s*>/iy;
const OUR_TAG = /<(output(?=\s[^<>]*\bfor\b)|[a-z-]+-calc[a-z]*(?=[\s/>]))/iy;
/** No mark is longer than this, so an unclosed one cannot make the search slow. */
const REACH = 20_000;
/** After this many faults in one block the rest of it is not searched. It has failed already. */
export const MOST_BROKEN = 20;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function attributesOf(text: string, offset: number): Attribute[] {
  return [...text.matchAll(new RegExp(ATTRIBUTE, 'dg'))].map((match) => {
    const group = [2, 3, 4].find((index) => match[index] !== undefined);
    const at = offset + (group ? (match.indices?.[group]?.[0] as number) : match.index + match[0].length);
    return { name: (match[1] as string).toLowerCase(), value: group ? (match[group] as string) : '', at };
  });
}

function tagMark(text: string, from: number): Mark | undefined {
  const tag = matchAt(OUR_TAG, text, 0)?.[1]?.toLowerCase();
  if (!tag) return undefined;
  const broken = (message: string): Mark => ({ kind: 'broken', message, from, to: from + tag.length + 1 });
  if (tag !== 'output' && !MODELS_BY_TAG.has(tag)) {
    const hint = didYouMean(tag.replace(/-calc[a-z]*$/, '-calc'), MODELS_BY_TAG.keys());
    return hint ? broken(`There is no calculator <${tag}>.${hint}`) : undefined;
  }
  const [opening, , list = ''] = matchAt(OPENING_TAG, text, 0) ?? [];
  if (!opening) return broken(`This <${tag}> tag is not well formed. Check its quotes and its closing >.`);
  const attributes = attributesOf(list, tag.length + 1);
  const end = from + opening.length;
  if (tag !== 'output') {
    const closing = matchAt(new RegExp(String.raw`\s*</${tag}\s*>`, 'iy'), text, opening.length)?.[0] ?? '';
    return { kind: 'element', tag, attributes, opening: { from, to: end }, from, to: end + closing.length };
  }
  const target = attributes.find(({ name }) => name === 'for');
  if (!target) return undefined;
  const [whole, inside = ''] = matchAt(OUTPUT_END, text, opening.length) ?? [];
  if (whole === undefined) return broken('An <output> holds plain text and ends with </output> in the same paragraph.');
  if (/^\s*([*_`]).*\1\s*$/.test(inside)) return broken('An <output> holds plain text. Put the emphasis around it.');
  const to = end + inside.trimEnd().length;
  const expression = { from: from + target.at, to: from + target.at + target.value.length };
  return { kind: 'output', expression, stored: { from: to - inside.trim().length, to }, from, to: end + whole.length };
}

/** The mark that starts at `from`, if one does. */
export function markAt(whole: string, from: number, end = whole.length): Mark | undefined {
  const text = whole.slice(from, Math.min(end, from + REACH));
  if (text[0] === '<') return tagMark(text, from);
  if (!text.startsWith('{{')) return undefined;
  const length = matchAt(INLINE, text, 0)?.[0].length;
  if (!length)
    return {
      kind: 'broken',
      message: 'This {{ has no closing }}. For the braces themselves, write \\{\\{.',
      from,
      to: from + 2,
    };
  return { kind: 'inline', expression: { from: from + 2, to: from + length - 2 }, from, to: from + length };
}

/** The marks in a block of raw HTML, outside its comments, its code and the attributes of other tags. */
export function* marksInHtml(html: string): Generator<Mark> {
  const next = /<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea)\b[^]*?(?:<\/\1|$)|\{\{|<[a-z]/gi;
  for (let match, broken = 0; broken < MOST_BROKEN && (match = next.exec(html));) {
    if (match[0].length > 2) continue;
    const mark = markAt(html, match.index);
    if (mark) yield mark;
    if (mark?.kind === 'broken') broken++;
    const tag = mark ? undefined : matchAt(OPENING_TAG, html.slice(match.index, match.index + REACH), 0);
    next.lastIndex = mark?.to ?? match.index + (tag?.[0].length ?? 1);
  }
}
