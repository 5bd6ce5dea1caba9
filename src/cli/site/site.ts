import { join, posix } from 'node:path';
import { type Page, addressOf, plainLayout, toRoot, pageFileOf } from '../../notebook/render/page.js';
import { STYLES, policyHtml } from '../../notebook/render/standalone.js';
import { escapeHtml } from '../../render/escape.js';
import { Failure } from '../failure.js';
import { type NotebookFile, notebooksIn } from '../notebook-file.js';
import { builtAsset } from '../package-files.js';
import { addLinkedFiles } from './linked-files.js';
import { type SiteFiles, brokenLinks, isExternal } from './links.js';
import { type BuildFlags, type BuildReport, buildPage, openForBuild } from './page-builder.js';
import { SiteScripts } from './scripts.js';

/** Every site has these. No built page loads the scripts, which are for the author's own HTML. */
const FIXED_FILES = [STYLES, 'wanecalc-licenses.txt', 'wanecalc.js', 'wanecalc-notebook.js', 'wanecalc-series.js'];

export interface SitePage extends Page {
  /** Its notebook within the site's folder. */
  path: string;
}

export interface Theme {
  layout(page: SitePage, site: readonly SitePage[]): string;
  /** Adds to a page's body, before its scripts are chosen. */
  complete?(page: SitePage, site: readonly SitePage[]): SitePage;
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

function assetsOf(page: Page, { run }: NotebookFile, scripts: SiteScripts, flags: BuildFlags): string {
  const styles = `<link rel="stylesheet" href="${toRoot(page.file)}${STYLES}">`;
  return policyHtml("'self'", flags) + styles + scripts.html(page, run.notebook);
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
  const drafts: SitePage[] = [];
  for (const path of notebooksIn(folder)) {
    const file = pageFileOf(theme.publishedAt?.(path) ?? path);
    if (sources.has(file))
      throw new Failure(`${sources.get(file)?.path} and ${join(folder, path)} would both become ${file}. Rename one.`);
    const source = await openForBuild(join(folder, path), flags);
    sources.set(file, source);
    const moved = (address: string): string => published(address, path, theme);
    const page = buildPage(
      source,
      file,
      { link: (address) => toHtml(moved(address)), localImage: moved },
      flags,
      report,
    );
    drafts.push({ ...page, path });
  }
  if (!drafts.length) throw new Failure(`There is no Markdown file in ${folder}.`);
  if (!sources.has('index.html')) drafts.unshift(contentsPage(drafts));

  const scripts = new SiteScripts();
  const pages = drafts.map((draft) => {
    const [page, source] = [theme.complete?.(draft, drafts) ?? draft, sources.get(draft.file)];
    return source ? { ...page, assets: assetsOf(page, source, scripts, flags) } : page;
  });
  const files: SiteFiles = new Map([...FIXED_FILES.map((name) => [name, builtAsset(name)] as const), ...scripts.files]);
  for (const [name, content] of (await theme.files?.(pages)) ?? []) files.set(name, content);
  for (const page of pages) files.set(page.file, theme.layout(page, pages));
  const refused = addLinkedFiles(folder, sources.keys(), files, flags);
  for (const [file, source] of sources) {
    for (const [address, reason] of brokenLinks(file, files, refused))
      report.address(source, address, `The link to ${address} is broken: ${reason}`);
  }
  return files;
}
