import xss from 'xss';
import { escapeHtml } from '../../render/escape.js';

// The package is CommonJS, and its types describe only its default export well.
const library = xss as unknown as typeof import('xss');

const TAGS =
  'a abbr aside b bdi blockquote br caption cite code col colgroup dd del details div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 ' +
  'hr i img ins kbd li mark ol p pre q s samp section small span strong sub summary sup table tbody td tfoot th thead time tr u ul var wbr';
const ANYWHERE = ['id', 'class', 'title', 'lang', 'dir', 'align'];
const OWN: Record<string, string[]> = {
  a: ['href'],
  img: ['src', 'alt', 'width', 'height'],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan', 'scope'],
  ol: ['start'],
  details: ['open'],
  time: ['datetime'],
};
const ALLOWED = Object.fromEntries(TAGS.split(' ').map((tag) => [tag, [...ANYWHERE, ...(OWN[tag] ?? [])]]));

/** What a page makes of an address. An image without one is left out. */
export interface Addresses {
  link(address: string): string;
  image(address: string): string | undefined;
}

/** Any scheme but these could run script. Browsers ignore blanks and controls within a scheme. */
function isSafeLink(address: string): boolean {
  const [, scheme] = /^([^/?#]*):/.exec(address.replace(/[\s\p{Cc}]/gu, '')) ?? [];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme);
}

/** Keeps the HTML that only formats text. Every other tag is shown as text, so that nothing is lost in silence. */
export function sanitizer(addresses: Addresses, unescape: (text: string) => string): (html: string) => string {
  const filter = new library.FilterXSS({
    whiteList: ALLOWED,
    css: false,
    // A button's script is not kept, so it is shown as one that does nothing.
    onTag: (tag, _, { isClosing }) => (tag === 'button' ? (isClosing ? '</button>' : '<button disabled>') : undefined),
    onTagAttr: (_, name, value, allowed) => {
      if (!allowed || (name !== 'href' && name !== 'src')) return undefined;
      const written = unescape(value);
      const address =
        name === 'src' ? addresses.image(written) : isSafeLink(written) ? addresses.link(written) : undefined;
      return address === undefined ? '' : `${name}="${escapeHtml(address)}"`;
    },
  });
  return (html) => filter.process(html);
}
