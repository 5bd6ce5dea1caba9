import { MODELS_BY_TAG } from '../../calculators/models.js';
import { dataInputOf } from '../../engine/data-input.js';
import { escapeHtml } from '../../render/escape.js';
import type { NotebookDocument } from '../document/document.js';
import type { Notebook } from '../graph/notebook.js';
import type { Body } from './body.js';
import { isLive, liveDataHtml, needsScript } from './live-data.js';
import type { Page } from './page.js';

export const SCRIPT = 'wanecalc-notebook.js';
export const STYLES = 'wanecalc-notebook.css';
export const SERIES_READER = 'wanecalc-series.js';

/** What the author of a build allows its notebooks. */
export interface Trust {
  allowHtml?: boolean;
  allowNetwork?: boolean;
}

/** A second wall behind the sanitizer: only our own script runs, and the page asks nobody for anything. */
export function policyHtml(scripts: string, { allowHtml, allowNetwork }: Trust): string {
  const images = `'self' data:${allowNetwork ? ' https: http:' : ''}`;
  const policy = `default-src 'none'; script-src ${scripts || "'none'"}; style-src 'self' 'unsafe-inline'; img-src ${images}; base-uri 'none'; form-action 'none'`;
  return allowHtml ? '' : `<meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">\n`;
}

/** A page without its assets. `file` also gives the title, if the notebook has none. */
export function pageOf(file: string, document: NotebookDocument, notebook: Notebook, { html, headings }: Body): Page {
  const { title, description = '', locale } = document.settings;
  const name = file.replace(/^.*\/|(\.calc)?\.\w+$/g, '');
  const body = html + (isLive(notebook) ? liveDataHtml(notebook) : '');
  return {
    file,
    title: title || (headings.find(({ level }) => level === 1)?.title ?? name),
    description,
    locale,
    body,
    headings,
    assets: '',
    source: document.text,
  };
}

async function hashOf(script: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(script));
  return `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`;
}

/** Whether it holds a calculator to which a reader can give a file. */
export function takesFiles({ program }: Notebook): boolean {
  return [...MODELS_BY_TAG].some(
    ([tag, model]) => dataInputOf(model) && program.sites.some((site) => site.kind === 'element' && site.tag === tag),
  );
}

/** These two sequences would change how the HTML parser finds a script's end; in a string or pattern, \x3C is the same. */
export const inlinable = (script: string): string => script.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** The head of a page that is one file. `read` gives the text of a built asset by its name. */
export async function inlineAssets(
  notebook: Notebook,
  read: (name: string) => string | Promise<string>,
  trust: Trust,
): Promise<string> {
  const names = needsScript(notebook) ? [...(takesFiles(notebook) ? [SERIES_READER] : []), SCRIPT] : [];
  const scripts = await Promise.all(names.map(async (name) => inlinable(await read(name))));
  const hashes = await Promise.all(scripts.map(hashOf));
  return `${policyHtml(hashes.join(' '), trust)}<style>${await read(STYLES)}</style>${scripts.map((script) => `\n<script>${script}</script>`).join('')}`;
}
