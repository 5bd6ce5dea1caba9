import { type Page, addressOf } from '../../src/notebook/render/page.js';
import { escapeHtml } from '../../src/render/escape.js';

/** Where `npm start` serves the site. */
const DEFAULT_URL = 'http://127.0.0.1:8000/';

/** A sitemap takes only absolute addresses, so it is the one file that must know where the site will be. */
export function sitemap(pages: readonly Pick<Page, 'file'>[], siteUrl?: string): string {
  const base = siteUrl || DEFAULT_URL;
  if (!/^https?:\/\/[^?#]+$/i.test(base) || !URL.canParse(base))
    throw new Error(`SITE_URL must be an address such as https://example.com/wanecalc/, not "${base}".`);
  const entries = pages.map(({ file }) => {
    const { href } = new URL(addressOf(file).replace(/^index\.html$/, ''), base.replace(/\/?$/, '/'));
    return `<url><loc>${escapeHtml(href)}</loc></url>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${entries.join('')}</urlset>
`;
}
