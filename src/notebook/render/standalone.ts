import { escapeHtml } from '../../render/escape.js';
import type { NotebookDocument } from '../document/document.js';
import type { Notebook } from '../graph/notebook.js';
import type { Body } from './body.js';
import { isLive, liveDataHtml } from './live-data.js';
import { type Page, plainLayout } from './page.js';
import { joinParts, startCode } from './parts/join.js';
import { mayAskFor } from './parts/later.js';
import { PART_LIST, partFile, partsFor } from './parts/list.js';
import { hasOwnScript, pageStarts } from './parts/starts.js';

export const STYLES = 'wanecalc-notebook.css';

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

type Read = (name: string) => string | Promise<string>;

async function inlineScript(notebook: Notebook, { body }: Page, read: Read): Promise<string> {
  const starts = pageStarts(notebook, body);
  if (!starts.length) return '';
  const wanted = mayAskFor(starts, hasOwnScript(body) ? undefined : notebook.program);
  const names = partsFor(JSON.parse(await read(PART_LIST)), starts, wanted);
  return joinParts(await Promise.all(names.map((name) => read(partFile(name)))), `${startCode(starts)};`);
}

/** A page as one file, with its styles and script inside. `read` gives the text of a built asset by its name. */
export async function standaloneHtml(notebook: Notebook, page: Page, read: Read, trust: Trust): Promise<string> {
  const script = await inlineScript(notebook, page, read);
  const policy = policyHtml(script && (await hashOf(script)), trust);
  const assets = `${policy}<style>${await read(STYLES)}</style>${script && `\n<script>${script}</script>`}`;
  return plainLayout({ ...page, assets }, []);
}
