import { addressOf } from '../../notebook/render/page.js';
import { assetKeyOf } from '../../notebook/serve-token.js';
import { escapeHtml } from '../../render/escape.js';
import { ENTRY_SCRIPT, ENTRY_SCRIPT_HASH } from './entry-script.js';
import type { Reply } from './http.js';
import type { Shelf } from './shelf.js';

/** No served file can have this name, since hidden files are not served. */
export const OWN = '/.wanecalc/';

/** What one run of the command serves, and to whom. */
export interface Served {
  shelf: Shelf;
  /** Undefined with --no-token. */
  token?: string;
}

const asset = (path: string, token?: string): string => (token ? `${path}?key=${assetKeyOf(token)}` : path);

/** All pages have one policy, since the locked page keeps its own when it turns into another. */
function html({ shelf, token }: Served, rootAttributes: string, title: string, head: string, body: string): Reply {
  const images = `'self' data:${shelf.permissions.allowNetwork ? ' https: http:' : ''}`;
  const scripts = token ? `'self' ${ENTRY_SCRIPT_HASH}` : "'self'";
  const policy = `default-src 'none'; script-src ${scripts}; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src ${images}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
  return {
    type: 'text/html; charset=utf-8',
    headers: { 'content-security-policy': policy },
    body: `<!doctype html>
<html lang="en"${rootAttributes}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)} · wanecalc</title>
<link rel="icon" href="data:,">
${token ? `<script>${ENTRY_SCRIPT}</script>\n` : ''}${head}
</head>
<body class="wc-page wce-page">
${body}
</body>
</html>
`,
  };
}

function page(served: Served, title: string, link: string, main: string): Reply {
  const { token } = served;
  const styles = `<link rel="stylesheet" href="${asset(`${OWN}wanecalc-editor.css`, token)}">`;
  const body = `<header><h1>wanecalc</h1>${link}</header>\n${main}`;
  return html(served, token ? ` data-token="${token}"` : '', title, styles, body);
}

export function editorPage(served: Served, name: string): Reply {
  const { shelf, token } = served;
  const main = `<main data-notebook="${escapeHtml(name)}"${shelf.permissions.allowNetwork ? ' data-allow-network' : ''}>
<noscript><p>The editor needs JavaScript.</p></noscript>
</main>
<script src="${asset(`${OWN}wanecalc-editor.js`, token)}"></script>`;
  return page(served, name, shelf.only ? '' : '<a href="/">All notebooks</a>', main);
}

/** Hidden until its script has run. */
const NEW_NOTEBOOK = `<form class="wce-new" hidden>
<label>Name <input name="name" autocomplete="off" spellcheck="false" placeholder="budget.md" aria-describedby="refusal"></label>
<button>New notebook</button>
<p id="refusal" class="wc-error" role="alert"></p>
</form>`;

export function listPage(served: Served): Reply {
  const { shelf } = served;
  const items = shelf.notebooks().map((name) => `<li><a href="/${addressOf(name)}">${escapeHtml(name)}</a></li>`);
  const list = items.length ? `<ul>${items.join('')}</ul>` : '<p>There is no Markdown file here yet.</p>';
  return page(
    served,
    'Notebooks',
    '',
    `<main><h2>Notebooks</h2><p>In <code>${escapeHtml(shelf.folder)}</code></p>${list}${NEW_NOTEBOOK}</main>
<script src="${asset(`${OWN}wanecalc-editor.js`, served.token)}"></script>`,
  );
}

export function imagePage(served: Served, name: string): Reply {
  const address = asset(`/${addressOf(name)}`, served.token);
  return page(served, name, '', `<main><p><img src="${address}" alt="${escapeHtml(name)}"></p></main>`);
}

/** The same for every address, so that it tells nothing of what is served. */
export function lockedPage(served: Served): Reply {
  const styles =
    '<style>body { max-width: 34rem; margin: 15vh auto 0; padding: 0 1.25rem; font: 1.0625rem/1.55 system-ui, sans-serif } h1 { font-size: 1.5rem; line-height: 1.25 } code { font-size: 0.95em; white-space: nowrap }</style>';
  const main = `<main>
<h1>This address needs its token</h1>
<p>Go to the terminal in which <code>wanecalc serve</code> is running, and open the whole address that it printed, with the part from <code>?token=</code> on. This browser will then remember it.</p>
<p>The token keeps other users of this computer out of your notebooks. It is new each time the command starts.</p>
</main>`;
  return html(served, '', 'Token needed', styles, main);
}
