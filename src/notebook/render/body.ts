import markdownIt, { type Token } from 'markdown-it';
import temml from 'temml';
import { itemAt } from '../../core/item-at.js';
import { reasonOf } from '../../core/reason-of.js';
import { escapeHtml } from '../../render/escape.js';
import type { NotebookDocument } from '../document/document.js';
import type { Problem } from '../document/front-matter.js';
import { slugOf } from '../document/markdown-table.js';
import { FORMULA_TOKEN } from '../document/read.js';
import { notebookSyntax } from '../document/syntax.js';
import type { Notebook } from '../graph/notebook.js';
import { changed, fill } from './fill.js';
import { isEmbeddedImage } from './images.js';
import { type Addresses, sanitizer } from './sanitize.js';
import type { SiteOptions } from './site-html.js';
import { templatesAsText, withoutTemplates } from './template-addresses.js';

export interface BodyOptions extends SiteOptions, Partial<Addresses> {
  /** Pass raw HTML through as it is, scripts included. */
  allowHtml?: boolean;
  /** Only the blocks that start within these lines, counted from 0, the second excluded. */
  lines?: readonly [number, number];
}

export interface Heading {
  level: number;
  id: string;
  title: string;
}

export interface Body {
  html: string;
  headings: Heading[];
  /** Formulas that could not be set. */
  problems: Problem[];
}

const writer = markdownIt().use(notebookSyntax);
// Whatever may scroll sideways on a phone takes focus, so that a keyboard can scroll it too.
writer.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
writer.renderer.rules.table_close = () => '</table></div>\n';
writer.renderer.rules.fence = writer.renderer.rules.code_block = (tokens, index) => {
  const { info, content } = itemAt(tokens, index);
  const [language] = /[\w+-]+/.exec(info) ?? [];
  return `<pre tabindex="0"><code${language ? ` class="language-${language}"` : ''}>${escapeHtml(content)}</code></pre>\n`;
};

/** By default only an image that is part of the text is shown: any other would be a request. */
const embeddedOnly = (address: string): string | undefined => (isEmbeddedImage(address) ? address : undefined);

function blocksWithin(tokens: Token[], [from, to]: readonly [number, number]): Token[] {
  let line = 0;
  return tokens.filter(({ level, map }) => (line = level === 0 && map ? map[0] : line) >= from && line < to);
}

function formulaHtml({ content, map }: Token, document: NotebookDocument, problems: Problem[]): string {
  try {
    const math = temml.renderToString(content, { displayMode: true, throwOnError: true });
    // A strict content security policy blocks style attributes; display="block" does the same job.
    return `<div class="formula" tabindex="0">${math.replace(/ style="[^"]*"/g, '')}</div>\n`;
  } catch (error) {
    if (document.ordinary) return `<p>${escapeHtml(`$$${content}$$`)}</p>\n`;
    const message = `This formula cannot be set: ${reasonOf(error).trim().replace(/\s+/g, ' ')}`;
    const from = document.lines.start(map?.[0] ?? 0);
    problems.push({ from, to: from + 2, message });
    return `<p class="wc-error">${escapeHtml(message)}</p>\n`;
  }
}

function headingOf(opening: Token, inline: Token | undefined, taken: Map<string, number>): Heading {
  const text = ({ type, content }: Token): string =>
    type === 'html_inline' ? writer.utils.unescapeAll(content.replace(/<[^>]*>/g, '')) : content;
  const title = (inline?.children ?? []).map(text).join('');
  const slug = slugOf(title);
  const uses = (taken.get(slug) ?? 0) + 1;
  taken.set(slug, uses);
  return { level: Number(opening.tag[1]), id: uses > 1 ? `${slug}-${uses}` : slug, title };
}

function withAddresses(token: Token, { link, image }: Addresses): Token {
  const replacing = (name: string, address: string): Token =>
    changed(token, { attrs: token.attrs?.map(([key, value]) => [key, key === name ? address : value]) });
  if (token.type === 'link_open') return replacing('href', link(String(token.attrGet('href'))));
  if (token.type !== 'image') return token;
  const source = String(token.attrGet('src'));
  const address = image(source);
  if (address !== undefined) return replacing('src', address);
  return changed(token, {
    type: 'html_inline',
    content: `<span class="wc-waiting" title="${escapeHtml(source)}">[Image: ${escapeHtml(token.content || source)}]</span>`,
  });
}

/** A computed notebook as HTML, with every value and table in it. */
export function renderBody(document: NotebookDocument, notebook: Notebook, options: BodyOptions = {}): Body {
  const { link = String, image = embeddedOnly, allowHtml, lines, code, reader } = options;
  const addresses = document.ordinary ? withoutTemplates({ link, image }) : { link, image };
  const rawHtml = allowHtml ? String : sanitizer(addresses, writer.utils.unescapeAll);
  const filled = fill(lines ? blocksWithin(document.tokens, lines) : document.tokens, document, notebook, {
    code,
    reader,
    rawHtml,
  });
  const headings: Heading[] = [];
  const problems: Problem[] = [];
  const taken = new Map([['main', 1]]);

  const tokens = filled.map((token, index) => {
    const { type, children } = token;
    const alignment = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) return changed(token, { attrs: [['class', `align-${alignment}`]] });
    if (type === FORMULA_TOKEN)
      return changed(token, { type: 'html_block', content: formulaHtml(token, document, problems) });
    if (type === 'inline' && children) {
      const inline = document.ordinary ? templatesAsText(children, writer) : children;
      return changed(token, { children: inline.map((child) => withAddresses(child, addresses)) });
    }
    if (type !== 'heading_open') return token;
    const heading = headingOf(token, filled[index + 1], taken);
    headings.push(heading);
    return changed(token, { attrs: [['id', heading.id]] });
  });
  return { html: writer.renderer.render(tokens, writer.options, {}), headings, problems };
}
