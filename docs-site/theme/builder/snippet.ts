import { elementHtml } from '../../../src/render/element.js';
import type { Tag } from '../../../src/render/module-files.js';
import type { Embed } from './embed.js';

export interface Script {
  address: string;
  integrity: string;
}

/**
 * What a blog editor may rewrite: all but a few plain characters, and among those the runs that it turns into dashes,
 * ellipses, emoji, one space, a multiplication sign or ©.
 */
const FRAGILE =
  /[^a-zA-Z\d .,:;/=+%#?()-]|(?<=[- ])-|-(?=[- ])|(?<=\.)\.|(?<= ) |:(?!\/\/)|(?<=\d)x(?=\d)|\((?=\w\w?\))|;(?=-?\))/gu;

export const escapeValue = (text: string): string =>
  text.replace(FRAGILE, (character) => `&#${character.codePointAt(0)};`);

const UNESCAPED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** The element as `renderCalculator` writes it, with its text and its own attributes made safe from an editor. */
function answeredElement(tag: string, attributes: Record<string, string>): string {
  const html = elementHtml(tag, attributes);
  const content = html
    .slice(html.indexOf('>') + 1, html.lastIndexOf('<'))
    .replace(/(?<=^|>)[^<\n]+/g, (text) => escapeValue(text.replace(/&\w+;/g, (name) => UNESCAPED[name] ?? name)));
  return element(tag, attributes, '', content);
}

function element(name: string, attributes: Record<string, string>, bare = '', content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeValue(value)}"`);
  return `<${name}${written.join('')}${bare}>${content}</${name}>`;
}

export const scriptLine = ({ address, integrity }: Script): string =>
  element('script', { src: address, integrity, crossorigin: 'anonymous' }, ' defer');

export const moduleLine = ([name, attributes]: Tag): string => element(name, attributes).replace('</link>', '');

/** The `lines` that load the element, and the element. Throws an `InputError` while an input is wrong. */
export function scriptSnippet({ tag, attributes, colors }: Embed, lines: readonly string[]): string {
  const style = Object.entries(colors)
    .map(([name, value]) => `--calc-${name}:${value}`)
    .join(';');
  return [...lines, answeredElement(tag, style ? { ...attributes, style } : attributes)].join('\n');
}

export interface Frame {
  address: string;
  title: string;
  /** Until the frame has told its own. */
  height: number;
}

export function frameSnippet({ tag, attributes, colors }: Embed, { address, title, height }: Frame): string {
  const src = `${address}?${new URLSearchParams({ tag, ...attributes, ...colors })}`;
  // Attributes in place of a style, which a content security policy may forbid.
  const look = { width: '100%', height: String(height), frameborder: '0' };
  return [
    element('iframe', { src, title, ...look, loading: 'lazy', allow: 'clipboard-write' }, ' data-wanecalc'),
    element('script', { src: address.replace(/[^/]*$/, 'frame-height.js') }, ' defer'),
  ].join('\n');
}

/** The address of `file`, from that of the file or of its folder, or with no `file` that of the folder; undefined if no page could rely on it. */
export function hostedAddress(typed: string, file = ''): string | undefined {
  const text = typed.trim();
  if (!/^(https?:\/\/[^/]|\/(?!\/))[^?#\\]*$/i.test(text)) return undefined;
  try {
    const { origin, pathname } = new URL(text, 'https://host.invalid');
    const named = file && pathname.endsWith(file.slice(file.lastIndexOf('.')));
    return (text.startsWith('/') ? '' : origin) + (named ? pathname : pathname.replace(/\/?$/, `/${file}`));
  } catch {
    return undefined;
  }
}
