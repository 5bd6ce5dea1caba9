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

function element(name: string, attributes: Record<string, string>, bare = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeValue(value)}"`);
  return `<${name}${written.join('')}${bare}></${name}>`;
}

export function scriptSnippet({ tag, attributes, colors }: Embed, scripts: readonly Script[]): string {
  const style = Object.entries(colors)
    .map(([name, value]) => `--calc-${name}:${value}`)
    .join(';');
  return [
    ...scripts.map(({ address, integrity }) =>
      element('script', { src: address, integrity, crossorigin: 'anonymous' }, ' defer'),
    ),
    element(tag, style ? { ...attributes, style } : attributes),
  ].join('\n');
}

export interface Frame {
  address: string;
  title: string;
  width: number;
  height: number;
}

export function frameSnippet({ tag, attributes, colors }: Embed, { address, title, width, height }: Frame): string {
  return element('iframe', {
    src: `${address}?${new URLSearchParams({ tag, ...attributes, ...colors })}`,
    title,
    width: String(width),
    height: String(height),
    style: 'max-width:100%;border:0',
    loading: 'lazy',
    allow: 'clipboard-write',
  });
}

/** The address of `file`, from that of the file or of its folder; undefined if no page could rely on it. */
export function hostedAddress(typed: string, file: string): string | undefined {
  const text = typed.trim();
  if (!/^(https?:\/\/[^/]|\/(?!\/))[^?#\\]*$/i.test(text)) return undefined;
  try {
    const { origin, pathname } = new URL(text, 'https://host.invalid');
    const named = pathname.endsWith(file.slice(file.lastIndexOf('.')));
    return (text.startsWith('/') ? '' : origin) + (named ? pathname : pathname.replace(/\/?$/, `/${file}`));
  } catch {
    return undefined;
  }
}
