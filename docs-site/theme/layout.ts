import type { Heading } from '../../src/notebook/render/body.js';
import { escapeHtml } from '../../src/notebook/render/escape.js';
import type { Page } from '../../src/notebook/render/page.js';

const HOME = 'index.html';

const NAVIGATION = [
  { file: 'reverse-compound.html', label: 'Reverse compound' },
  { file: 'inflation.html', label: 'Inflation' },
  { file: 'depreciation.html', label: 'Depreciation' },
  { file: 'index-decrease.html', label: 'Index decrease' },
  { file: 'embedding.html', label: 'Embed' },
];

function masthead(currentFile: string): string {
  const current = (file: string): string => (file === currentFile ? ' aria-current="page"' : '');
  const links = NAVIGATION.map(({ file, label }) => `<li><a href="${file}"${current(file)}>${label}</a></li>`);
  return `<header class="masthead">
<a class="brand" href="${HOME}"${current(HOME)}>wanecalc</a>
<nav aria-label="Site"><ul>${links.join('')}</ul></nav>
</header>`;
}

function tableOfContents(sections: Heading[]): string {
  const links = sections.map(({ id, title }) => `<li><a href="#${escapeHtml(id)}">${escapeHtml(title)}</a></li>`);
  return `<nav class="contents" aria-labelledby="contents-label">
<p id="contents-label">On this page</p>
<ol>${links.join('')}</ol>
</nav>`;
}

/** What precedes the first section, usually the calculator, runs at full width above the contents. */
function content({ file, body, headings }: Page): string {
  const firstSection = body.indexOf('<h2');
  if (file === HOME || firstSection < 0) return `<div class="prose">${body}</div>`;
  return `${body.slice(0, firstSection)}<div class="columns">
${tableOfContents(headings.filter(({ level }) => level === 2))}
<div class="prose">${body.slice(firstSection)}</div>
</div>`;
}

/** Every address is relative, so the site works under any base path and from disk. */
export function layout(page: Page): string {
  const title = escapeHtml(page.title);
  const description = escapeHtml(page.description);
  // A classic script, because browsers refuse modules on file:// pages.
  const examples = page.body.includes('data-example=') ? '<script src="examples.js" defer></script>\n' : '';
  const noScript = '<noscript><p>The calculator needs JavaScript. The guide does not.</p></noscript>';
  return `<!doctype html>
<html lang="en-US">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · wanecalc</title>
<meta name="description" content="${description}">
<link rel="icon" href="icon.svg" type="image/svg+xml">
${page.assets}
<link rel="stylesheet" href="site.css">
${examples}</head>
<body>
<a class="skip-link" href="#main">Skip to content</a>
${masthead(page.file)}
<main id="main" tabindex="-1">
<header class="title">
<h1>${title}</h1>
<p>${description}</p>
</header>
${page.assets.includes('<script') ? noScript : ''}
${content(page)}
</main>
<footer class="footer">
<p>This site is for education. It is not financial, tax or legal advice.</p>
<p>wanecalc is open source, under the MIT license. US price data comes from the Bureau of Labor Statistics.</p>
</footer>
</body>
</html>
`;
}
