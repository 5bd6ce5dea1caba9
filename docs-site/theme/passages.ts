import markdownIt from 'markdown-it';
import { type Page, addressOf } from '../../src/notebook/render/page.js';
import { scriptJson } from '../../src/notebook/render/script-json.js';
import type { Passage } from './search.js';

const { unescapeAll } = markdownIt().utils;

const NOT_PROSE = /<(script|style|noscript|button|form|math|wanecalc-chart|[a-z-]+-calc)\b[^]*?<\/\1>/g;
const INLINE_TAG = /<\/?(a|code|em|strong|output|span|sub|sup)\b[^>]*>/g;

/** For the site's own HTML only. */
export function textOf(html: string): string {
  const bare = html
    .replaceAll('<sup>', '^')
    .replace(INLINE_TAG, '')
    .replace(/<[^>]*>/g, ' ');
  return bare
    .replace(/&#?\w+;/g, unescapeAll)
    .replace(/\s+/g, ' ')
    .trim();
}

/** A page's opening, then the text under each heading. */
export function passagesOf({ file, title, description, body }: Page, within = body): Passage[] {
  const [opening = '', ...sections] = within.replace(NOT_PROSE, '').split(/(?=<h[23] id=")/);
  const page = { id: addressOf(file), page: title, heading: title };
  const parts = /^<h[23] id="/.test(opening) ? [opening, ...sections] : sections;
  return [
    { ...page, text: `${description} ${parts === sections ? textOf(opening) : ''}`.trim() },
    ...parts.map((section) => {
      const [, id, heading = '', rest = ''] = /^<h. id="([^"]*)"[^>]*>([^]*?)<\/h.>([^]*)/.exec(section) ?? [];
      return { ...page, id: `${page.id}#${id}`, heading: textOf(heading), text: textOf(rest) };
    }),
  ];
}

/** A guide's “Questions and answers” as schema.org data; empty for a page without them. */
export function faqHtml(page: Page): string {
  const section = page.body.split('<h2').find((part) => part.startsWith(' id="questions-and-answers"'));
  if (!section) return '';
  const mainEntity = passagesOf(page, section)
    .slice(1)
    .map(({ heading, text }) => ({ '@type': 'Question', name: heading, acceptedAnswer: { '@type': 'Answer', text } }));
  return `<script type="application/ld+json">${scriptJson({ '@context': 'https://schema.org', '@type': 'FAQPage', mainEntity })}</script>\n`;
}
