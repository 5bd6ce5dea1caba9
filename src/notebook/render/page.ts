import { isRightToLeft } from '../../locale/locale.js';
import { escapeHtml } from '../../render/escape.js';
import type { Heading } from './body.js';

/** What a layout is given. */
export interface Page {
  /** The output file within its site, such as `plans/house.html`. */
  file: string;
  title: string;
  description: string;
  locale: string;
  body: string;
  headings: Heading[];
  /** The styles and scripts that the body needs, as HTML for the head. */
  assets: string;
  /** The notebook's own text. */
  source: string;
}

export type Layout = (page: Page, site: readonly Page[]) => string;

/** The way from a page back to the top of its site: '' or `../`, as often as needed. */
export function toRoot(file: string): string {
  return '../'.repeat(file.split('/').length - 1);
}

/** The page that a notebook becomes: `a/plan.calc.md` gives `a/plan.html`. */
export function pageFileOf(path: string): string {
  return path.replace(/(\.calc)?\.\w+$|$/, '.html');
}

export function addressOf(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/');
}

function navigation(page: Page, site: readonly Page[]): string {
  const item = ({ file, title }: Page): string =>
    `<li><a href="${toRoot(page.file)}${addressOf(file)}"${file === page.file ? ' aria-current="page"' : ''}>${escapeHtml(title)}</a></li>`;
  return site.length > 1 ? `<nav class="wc-pages" aria-label="Pages"><ul>${site.map(item).join('')}</ul></nav>\n` : '';
}

/** Whether the first heading already says what the title does. */
export function repeatsTitle(title: string, [first]: readonly Heading[]): boolean {
  const words = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim();
  return first !== undefined && words(first.title) === words(title);
}

export const hasTitle = ({ title, headings }: Pick<Page, 'title' | 'headings'>): boolean =>
  headings.some(({ level }) => level === 1) || repeatsTitle(title, headings);

export const plainLayout: Layout = (page, site) => `<!doctype html>
<html lang="${escapeHtml(page.locale)}"${isRightToLeft(page.locale) ? ' dir="rtl"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(page.title)}</title>
${page.description && `<meta name="description" content="${escapeHtml(page.description)}">\n`}${page.assets}
</head>
<body class="wc-page">
${navigation(page, site)}<main id="main">
${hasTitle(page) ? '' : `<h1>${escapeHtml(page.title)}</h1>\n`}${page.body}</main>
</body>
</html>
`;
