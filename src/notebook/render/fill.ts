import type { Token } from 'markdown-it';
import type { NotebookDocument } from '../document/collect.js';
import type { Notebook } from '../graph/notebook.js';
import { type SiteOptions, cellHtml, siteHtml } from './site-html.js';

export interface FillOptions extends SiteOptions {
  /** Applied to the author's raw HTML, and never to ours. */
  rawHtml?(html: string): string;
}

/** A copy, since a document may be rendered more than once. */
export function changed(token: Token, changes: Partial<Token>): Token {
  return Object.assign(Object.create(Object.getPrototypeOf(token) as object) as Token, token, changes);
}

/** The tokens with each cell and mark turned into its computed HTML. */
export function fill(
  tokens: Token[],
  document: NotebookDocument,
  notebook: Notebook,
  options: FillOptions = {},
): Token[] {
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
    // A paragraph cannot hold a table.
    if (type.startsWith('paragraph_') && standsAlone(tokens[index + token.nesting]))
      return changed(token, { tag: 'div' });
    if (type === 'inline') return changed(token, { children: fill(children ?? [], document, notebook, options) });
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
      : changed(token, { type: 'html_inline', content: siteHtml(notebook, sites[0] as number, options) });
  });
}
