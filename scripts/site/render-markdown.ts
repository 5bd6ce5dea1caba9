import MarkdownIt from 'markdown-it';
import temml from 'temml';
import type { Section } from '../../docs-site/theme/layout.js';

export interface Rendered {
  body: string;
  sections: Section[];
  /** The text of each `calc` cell, shown or hidden. */
  cells: string[];
}

const markdown = new MarkdownIt({ html: true, typographer: true }).disable('replacements');

// A display formula is `$$…$$` on lines of its own. A single `$` is always money.
markdown.block.ruler.before('fence', 'formula', (state, start, end, silent) => {
  if (!state.getLines(start, start + 1, state.blkIndent, false).startsWith('$$')) return false;
  const match = /^\$\$((?:(?!\n\n)[^$])+)\$\$ *$/m.exec(state.getLines(start, end, state.blkIndent, false));
  if (match?.index !== 0) throw new Error('a formula opens with $$ and is not closed');
  if (!silent) state.push('formula', 'math', 0).content = match[1] ?? '';
  state.line = start + match[0].split('\n').length;
  return true;
});

const { rules } = markdown.renderer;

// Whatever may scroll sideways on a phone takes focus, so that a keyboard can scroll it too.
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => '</table></div>\n';
rules.fence = (tokens, index) => {
  const { info, content } = tokens[index]!;
  if (info.trim() === 'calc hide') return '';
  return `<pre tabindex="0"><code>${markdown.utils.escapeHtml(content)}</code></pre>\n`;
};
rules.formula = (tokens, index) => {
  const math = temml.renderToString(tokens[index]!.content, {
    displayMode: true,
    throwOnError: true,
  });
  // A strict content security policy blocks style attributes; display="block" does the same job.
  return `<div class="formula" tabindex="0">${math.replace(/ style="[^"]*"/g, '')}</div>\n`;
};

function uniqueId(title: string, taken: Set<string>): string {
  const slug = (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['section']).join('-');
  let id = slug;
  for (let count = 2; taken.has(id); count++) id = `${slug}-${count}`;
  taken.add(id);
  return id;
}

/** Turns a page's Markdown into HTML, with heading anchors and `.md` links pointing at `.html`. */
export function renderMarkdown(source: string): Rendered {
  const tokens = markdown.parse(source, {});
  const sections: Section[] = [];
  const cells: string[] = [];
  const ids = new Set(['main', 'calculator']);

  tokens.forEach((token, index) => {
    if (token.type === 'fence' && /^calc(\s|$)/.test(token.info)) cells.push(token.content);
    if (token.type === 'heading_open') {
      const words = (tokens[index + 1]?.children ?? []).filter(({ type }) => type !== 'html_inline');
      const title = words.map(({ content }) => content).join('');
      const id = uniqueId(title, ids);
      token.attrSet('id', id);
      if (token.tag === 'h2') sections.push({ id, title });
    }
    const alignment = /^text-align:(\w+)$/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['class', `align-${alignment}`]];
    for (const link of token.children?.filter(({ type }) => type === 'link_open') ?? []) {
      link.attrSet('href', String(link.attrGet('href')).replace(/^([^:#]+)\.md(?=#|$)/, '$1.html'));
    }
  });

  return { body: markdown.renderer.render(tokens, markdown.options, {}), sections, cells };
}
