import { escapeHtml } from '../../notebook/render/escape.js';
import { addressOf } from '../../notebook/render/page.js';
import type { Reply } from './http.js';
import type { Shelf } from './shelf.js';

/** No served file can have this name, since hidden files are not served. */
export const OWN = '/.wanecalc/';

function page({ permissions }: Shelf, title: string, link: string, main: string): Reply {
  const images = `'self' data:${permissions.allowNetwork ? ' https: http:' : ''}`;
  const policy = `default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; img-src ${images}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
  const body = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)} · wanecalc</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${OWN}wanecalc-editor.css">
</head>
<body class="wc-page wce-page">
<header><h1>wanecalc</h1>${link}</header>
${main}
</body>
</html>
`;
  return { type: 'text/html; charset=utf-8', headers: { 'content-security-policy': policy }, body };
}

export function editorPage(shelf: Shelf, name: string): Reply {
  const main = `<main data-notebook="${escapeHtml(name)}"${shelf.permissions.allowNetwork ? ' data-allow-network' : ''}>
<noscript><p>The editor needs JavaScript.</p></noscript>
</main>
<script src="${OWN}wanecalc-editor.js"></script>`;
  return page(shelf, name, shelf.only ? '' : '<a href="/">All notebooks</a>', main);
}

export function listPage(shelf: Shelf): Reply {
  const items = shelf.notebooks().map((name) => `<li><a href="/${addressOf(name)}">${escapeHtml(name)}</a></li>`);
  const list = items.length
    ? `<ul>${items.join('')}</ul>`
    : '<p>There is no Markdown file here yet. Make an empty one whose name ends in .md, and reload this page.</p>';
  return page(
    shelf,
    'Notebooks',
    '',
    `<main><h2>Notebooks</h2><p>In <code>${escapeHtml(shelf.folder)}</code></p>${list}</main>`,
  );
}
