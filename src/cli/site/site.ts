import { join, posix } from 'node:path';
import { needsScript } from '../../notebook/render/live-data.js';
import { type Page, addressOf, plainLayout, toRoot, pageFileOf } from '../../notebook/render/page.js';
import { SCRIPT, SERIES_READER, STYLES, policyHtml } from '../../notebook/render/standalone.js';
import { escapeHtml } from '../../render/escape.js';
import { Failure } from '../failure.js';
import { type NotebookFile, notebooksIn, openNotebook } from '../notebook-file.js';
import { builtAsset } from '../package-files.js';
import { addLinkedFiles } from './linked-files.js';
import { type SiteFiles, brokenLinks, isExternal } from './links.js';
import { type BuildFlags, type BuildReport, buildPage } from './page-builder.js';

export interface SitePage extends Page {
  /** Its notebook within the site's folder. */
  path: string;
}

export interface Theme {
  layout(page: SitePage, site: readonly SitePage[]): string;
  /** Where a path within the folder is published, if not in the same place. Markdown links and images follow. */
  publishedAt?(path: string): string;
  /** More files for the site, by path. */
  files?(pages: readonly SitePage[]): SiteFiles | Promise<SiteFiles>;
}

const toHtml = (address: string): string =>
  isExternal(address) ? address : address.replace(/^([^?#]*?)(\.calc)?\.(md|markdown)(?=[?#]|$)/i, '$1.html');

/** An address in the notebook at `path`, as its page must write it. */
function published(address: string, path: string, { publishedAt }: Theme): string {
  if (!publishedAt || isExternal(address)) return address;
  return address.replace(/^[^/?#][^?#]*/, (target) =>
    posix.relative(posix.dirname(publishedAt(path)), publishedAt(posix.join(posix.dirname(path), target))),
  );
}

function assetsOf(file: string, { run }: NotebookFile, flags: BuildFlags): string {
  const root = toRoot(file);
  const script = needsScript(run.notebook) ? `\n<script src="${root}${SCRIPT}" defer></script>` : '';
  return `${policyHtml("'self'", flags)}<link rel="stylesheet" href="${root}${STYLES}">${script}`;
}

function contentsPage(pages: readonly Page[]): SitePage {
  const item = ({ file, title, description }: Page): string =>
    `<li><a href="${addressOf(file)}">${escapeHtml(title)}</a> ${escapeHtml(description)}</li>`;
  const assets = `<link rel="stylesheet" href="${STYLES}">`;
  return {
    file: 'index.html',
    path: '',
    title: 'Contents',
    description: '',
    locale: 'en',
    body: `<ul>${pages.map(item).join('')}</ul>`,
    headings: [],
    assets,
    source: '',
  };
}

/** A folder of notebooks as the files of a static site, which works under any base path and from disk. */
export async function buildSite(
  folder: string,
  flags: BuildFlags,
  report: BuildReport,
  theme: Theme = { layout: plainLayout },
): Promise<SiteFiles> {
  const sources = new Map<string, NotebookFile>();
  const pages: SitePage[] = [];
  for (const path of notebooksIn(folder)) {
    const file = pageFileOf(theme.publishedAt?.(path) ?? path);
    if (sources.has(file))
      throw new Failure(`${sources.get(file)?.path} and ${join(folder, path)} would both become ${file}. Rename one.`);
    const source = await openNotebook(join(folder, path), flags);
    sources.set(file, source);
    const moved = (address: string): string => published(address, path, theme);
    const page = buildPage(
      source,
      file,
      { link: (address) => toHtml(moved(address)), localImage: moved },
      flags,
      report,
    );
    pages.push({ ...page, path, assets: assetsOf(file, source, flags) });
  }
  if (!pages.length) throw new Failure(`There is no Markdown file in ${folder}.`);
  if (!sources.has('index.html')) pages.unshift(contentsPage(pages));

  const files: SiteFiles = new Map(
    [SCRIPT, STYLES, SERIES_READER, 'wanecalc.js', 'wanecalc-licenses.txt'].map((name) => [name, builtAsset(name)]),
  );
  for (const [name, content] of (await theme.files?.(pages)) ?? []) files.set(name, content);
  for (const page of pages) files.set(page.file, theme.layout(page, pages));
  const refused = addLinkedFiles(folder, sources.keys(), files, flags);
  for (const [file, source] of sources) {
    for (const [address, reason] of brokenLinks(file, files, refused))
      report.address(source, address, `The link to ${address} is broken: ${reason}`);
  }
  return files;
}
