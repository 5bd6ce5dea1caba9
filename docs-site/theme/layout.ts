import type { SitePage } from '../../src/cli/site/site.js';
import type { Heading } from '../../src/notebook/render/body.js';
import { type Page, addressOf, toRoot } from '../../src/notebook/render/page.js';
import { escapeHtml } from '../../src/render/escape.js';
import { CALCULATOR_GUIDES } from './guides.js';
import { groupOf, manualOf, nameOf } from './manual.js';
import { faqHtml } from './passages.js';

const HOME = 'index.html';
const INDEX = 'manual.html';
const PLAYGROUND = 'playground.html';
const THEMING = 'theming.html';
const SEARCH = 'search.html';

const NAVIGATION = [
  ...CALCULATOR_GUIDES,
  { file: 'embed-builder.html', label: 'Embed' },
  { file: 'tutorial.html', label: 'Notebooks' },
  { file: INDEX, label: 'Manual' },
];

function link(from: Page, file: string, label: string, attributes = ''): string {
  const current = file === from.file ? ' aria-current="page"' : '';
  return `<a${attributes} href="${toRoot(from.file)}${addressOf(file)}"${current}>${escapeHtml(label)}</a>`;
}

function masthead(page: Page): string {
  const links = NAVIGATION.map(({ file, label }) => `<li>${link(page, file, label)}</li>`);
  const search = `<form role="search" action="${toRoot(page.file)}${SEARCH}"><input type="search" name="q" aria-label="Search the site" placeholder="Search"></form>`;
  return `<header class="masthead">
${link(page, HOME, 'wanecalc', ' class="brand"')}
${page.file === SEARCH ? '' : search}
<nav aria-label="Site"><ul>${links.join('')}</ul></nav>
</header>`;
}

function manualIndex(page: Page, site: readonly SitePage[]): string {
  const entry = (to: Page): string => `<dt>${link(page, to.file, to.title)}</dt><dd>${escapeHtml(to.description)}</dd>`;
  const groups = manualOf(site).map(
    (group) => `<section><h2>${group.name}</h2><dl>${group.pages.map(entry).join('\n')}</dl></section>`,
  );
  return `<div class="manual">${groups.join('\n')}</div>`;
}

/** The pages of the same group, for the reader who has reached the end of this one. */
function neighbours(page: Page, site: readonly SitePage[]): string {
  const group = groupOf(page, site);
  if (!group) return '';
  const links = group.pages.map(({ file, title }) => `<li>${link(page, file, title)}</li>`);
  return `<nav aria-labelledby="group-label"><p id="group-label">${group.name}</p>
<ul>${links.join('')}<li>${link(page, INDEX, 'All pages')}</li></ul></nav>`;
}

function tryLink(page: Page, site: readonly SitePage[]): string {
  if (!groupOf(page, site)?.tryable || !site.some(({ file }) => file === PLAYGROUND)) return '';
  const address = `${toRoot(page.file)}${PLAYGROUND}?page=${addressOf(nameOf(page))}`;
  return `<p class="try"><a href="${address}">Try this page</a> in the playground, where you can edit and download it.</p>`;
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
  return `<div class="prose">${body.slice(0, firstSection)}</div><div class="columns">
${tableOfContents(headings.filter(({ level }) => level === 2))}
<div class="prose">${body.slice(firstSection)}</div>
</div>`;
}

/** The theming page is styled by its own samples, so that what it shows is what they do. */
function sampleStyles({ file, source }: Page): string {
  const samples = [...source.matchAll(/^```css\n([^]*?)^```$/gm)].map(([, css]) => css);
  return file === THEMING ? `<style>\n${samples.join('')}</style>\n` : '';
}

/** Every address is relative, so the site works under any base path and from disk. */
export function layout(page: Page, site: readonly SitePage[]): string {
  const root = toRoot(page.file);
  const title = escapeHtml(page.title);
  const description = escapeHtml(page.description);
  // A classic script, because browsers refuse modules on file:// pages.
  const examples = page.body.includes('data-example=') ? `<script src="${root}examples.js" defer></script>\n` : '';
  const home =
    page.file === HOME
      ? '<link rel="stylesheet" href="home.css">\n<script src="load-when-near.js" defer></script>\n'
      : '';
  const noScript = '<noscript><p>Changing the numbers needs JavaScript. Reading the page does not.</p></noscript>';
  return `<!doctype html>
<html lang="en-US">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${title} · wanecalc</title>
<meta name="description" content="${description}">
<link rel="icon" href="${root}icon.svg" type="image/svg+xml">
${page.assets}
<link rel="stylesheet" href="${root}site.css">
${home}${sampleStyles(page)}${examples}${faqHtml(page)}</head>
<body>
<a class="skip-link" href="#main">Skip to content</a>
${masthead(page)}
<main id="main" tabindex="-1">
<header class="title">
<h1>${title}</h1>
<p>${description}</p>
${tryLink(page, site)}
</header>
${page.assets.includes('<script') ? noScript : ''}
${page.file === INDEX ? manualIndex(page, site) : content(page)}
</main>
<footer class="footer">
${neighbours(page, site)}
<p>${link(page, SEARCH, 'Search the site')}.</p>
<p>This site is for education. It is not financial, tax or legal advice.</p>
<p>wanecalc is open source, under the MIT license. See <a href="${root}wanecalc-licenses.txt">the licenses of its parts</a>. US price data comes from the Bureau of Labor Statistics.</p>
</footer>
</body>
</html>
`;
}
