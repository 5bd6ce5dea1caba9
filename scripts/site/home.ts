// The home page's calculators. Each holds its answer in the HTML, for a reader without scripts.
import { readFileSync } from 'node:fs';
import { textOf } from '../../docs-site/theme/passages.js';
import { notebookElement } from '../../src/cli/site/element.js';
import { BuildReport, buildBody } from '../../src/cli/site/page-builder.js';
import { openSource } from '../../src/cli/site/single-page.js';
import { escapeHtml } from '../../src/render/escape.js';
import { renderCalculator } from '../../src/render/index.js';
import { bundleScript } from './bundle-script.js';

const NOTEBOOK = 'scripts/site/fees.md';
const TAG = 'fee-calc';

/** A calculator and the code that gives it, from the same attributes so that they cannot differ. */
function sample(tag: string, attributes: Record<string, string>, before = ''): { code: string; element: string } {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
  return {
    code: `<pre><code>${escapeHtml(`${before}<${tag}${written.join('')}></${tag}>`)}</code></pre>`,
    element: renderCalculator(tag, attributes),
  };
}

/** The first paragraph of the notebook, with its numbers worked out. */
async function notebookAnswer(): Promise<string> {
  const { html } = buildBody(await openSource(NOTEBOOK, {}), { localImage: String }, {}, new BuildReport());
  const paragraph = /<p>.*?<\/p>/s.exec(html)?.[0];
  if (!paragraph) throw new Error(`${NOTEBOOK} needs a paragraph that gives its answer.`);
  return escapeHtml(textOf(paragraph));
}

/** What fills the page's `data-generated` places. */
export async function homeParts(): Promise<Record<string, string>> {
  const script = '<script src="wanecalc.js" defer></script>\n';
  const full = sample('inflation-calc', { amount: '10000', rate: '3', years: '20' }, script);
  const compact = sample('inflation-calc', { layout: 'compact' });
  const inline = sample('reverse-compound-calc', { layout: 'inline' });
  return {
    'opening-calculator': `<div class="opening">
<div class="two-lines">${full.code}<a href="wanecalc.js" download>Download wanecalc.js</a></div>
<div class="calculator">${full.element}</div>
</div>`,
    'compact-calculator': `${compact.code}<div class="calculator">${compact.element}</div>`,
    'inline-calculator': `${inline.code}<p class="excerpt">Small losses add up. ${inline.element} Change a number, and the sentence follows.</p>`,
    'notebook-element': `<div class="calculator"><${TAG} heading-level="3" data-script="${TAG}.js"><p>${await notebookAnswer()}</p></${TAG}></div>`,
  };
}

export async function homeFiles(): Promise<[string, string][]> {
  return [
    ['home.css', readFileSync('docs-site/theme/home.css', 'utf8')],
    ['load-when-near.js', await bundleScript('load-when-near.ts')],
    [`${TAG}.js`, await notebookElement(NOTEBOOK, TAG)],
    // Not .md, which a link on this site takes for a page.
    ['fees.txt', readFileSync(NOTEBOOK, 'utf8')],
  ];
}
