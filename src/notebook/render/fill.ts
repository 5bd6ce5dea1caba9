import type { Token } from 'markdown-it';
import { itemAt } from '../../core/item-at.js';
import type { NotebookDocument } from '../document/document.js';
import type { Notebook } from '../graph/notebook.js';
import { gapsOf } from './gaps.js';
import { type SiteOptions, cellHtml, reasonHtml, siteHtml } from './site-html.js';

export interface FillOptions extends SiteOptions {
  /** Applied to the author's raw HTML, and never to ours. */
  rawHtml?(html: string): string;
}

/** A copy, since a document may be rendered more than once. */
export function changed(token: Token, changes: Partial<Token>): Token {
  return Object.assign(Object.create(Object.getPrototypeOf(token) as object) as Token, token, changes);
}

function fillSites(tokens: Token[], document: NotebookDocument, notebook: Notebook, options: FillOptions): Token[] {
  const { rawHtml = String } = options;
  const standsAlone = (inline?: Token): boolean =>
    Boolean(
      inline?.children?.some((child) => {
        const index = document.slots.get(child)?.[0]?.site ?? -1;
        const site = document.sites[index];
        const kind = notebook.outcomes[index]?.value?.kind;
        return site?.kind === 'element' ? !site.inSentence : kind === 'table' || kind === 'chart';
      }),
    );

  return tokens.map((token, index) => {
    const { type, content, children } = token;
    const slots = document.slots.get(token) ?? [];
    if (document.replaced.has(token))
      return changed(token, { type: 'html_block', tag: '', nesting: 0, attrs: null, children: null, content: '' });
    // A paragraph cannot hold a table.
    if (type.startsWith('paragraph_') && standsAlone(tokens[index + token.nesting]))
      return changed(token, { tag: 'div' });
    if (type === 'inline') return changed(token, { children: fillSites(children ?? [], document, notebook, options) });
    if (type === 'html_block') {
      const pieces = slots.map(
        ({ from, site }, at) =>
          rawHtml(content.slice(slots[at - 1]?.to ?? 0, from)) + siteHtml(notebook, site, options),
      );
      return changed(token, { content: pieces.join('') + rawHtml(content.slice(slots.at(-1)?.to ?? 0)) });
    }
    if (type === 'html_inline') return changed(token, { content: rawHtml(content) });
    if (!document.slots.has(token)) return token;
    const sites = slots.map(({ site }) => site);
    return type === 'fence'
      ? changed(token, { type: 'html_block', content: cellHtml(notebook, sites, options) })
      : changed(token, { type: 'html_inline', content: siteHtml(notebook, itemAt(sites, 0), options) });
  });
}

/** The tokens with each cell and mark turned into its computed HTML, and each reason under its paragraph or table. */
export function fill(
  tokens: Token[],
  document: NotebookDocument,
  notebook: Notebook,
  options: FillOptions = {},
): Token[] {
  const filled = fillSites(tokens, document, notebook, options);
  const gaps = gapsOf(notebook, options.code === false);
  if (!gaps.size) return filled;
  /** The notes that wait for the end of their block, by reason. */
  const notes = new Map<string | undefined, string>();
  let inTable = false;
  return filled.flatMap((token, index) => {
    const original = itemAt(tokens, index);
    for (const { site } of [original, ...(original.children ?? [])].flatMap((each) => document.slots.get(each) ?? [])) {
      const [reason, html] = [gaps.get(site)?.reason, reasonHtml(notebook, site, options)];
      if (html && !notes.has(reason)) notes.set(reason, html);
    }
    if (token.type.startsWith('table_')) inTable = token.nesting > 0;
    if (!notes.size || inTable || token.type === 'inline') return [token];
    const content = [...notes.values()].join('');
    notes.clear();
    return [token, changed(token, { type: 'html_block', tag: '', nesting: 0, hidden: false, content })];
  });
}
