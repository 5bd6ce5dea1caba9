import { excerpt } from '../../engine/read-input.js';
import { labelOf } from '../functions/columns.js';
import type { Notebook, Outcome } from '../graph/notebook.js';
import type { ElementSite, LineSite, ProseSite, Site } from '../program.js';
import { canBeEntered, entryText } from '../values/entered.js';
import { show } from '../values/show.js';
import { restyle } from '../values/stored.js';
import type { Value } from '../values/value.js';
import { escapeHtml } from './escape.js';
import { figureHtml, standInHtml } from './figure-html.js';

/** Marks the element that shows a site, by the site's number. */
export const SITE_ATTRIBUTE = 'data-wc-site';

function faultHtml({ fault }: Partial<Outcome>, brief = false): string {
  const message = escapeHtml(fault?.message ?? 'Not computed yet.');
  if (brief && fault?.kind !== 'error') return `<span class="wc-waiting" title="${message}">?</span>`;
  return `<span class="${!fault || fault.kind === 'blocked' ? 'wc-waiting' : 'wc-error'}">${message}</span>`;
}

function controlHtml({ name = '', comment }: LineSite, value: Value, locale: string): string {
  // Read-only until a script takes it over, since without one nothing would follow a change.
  const state =
    value.kind === 'boolean'
      ? `type="checkbox" disabled${value.value ? ' checked' : ''}`
      : `type="text" readonly autocomplete="off" value="${escapeHtml(entryText(value, locale))}"`;
  const label = `<label><span>${escapeHtml(labelOf(name))}</span> <input name="${escapeHtml(name)}" ${state}></label>`;
  return `${label}<small class="wc-help">${escapeHtml(comment ?? '')}</small>`;
}

function hasControl(site: Site, outcome?: Outcome): boolean {
  return site.kind === 'line' && Boolean(site.input && outcome?.value && canBeEntered(outcome.value));
}

function lineContent(site: LineSite, outcome: Partial<Outcome>, locale: string, withCode: boolean): string {
  const { name, source, stored, comment, hidden } = site;
  const { value, fault, notes = [] } = outcome;
  const figure = value && figureHtml(value, locale);
  const asked = figure !== undefined && (value?.kind !== 'record' || !name);
  if (hidden && withCode && !asked && (!fault || fault.kind === 'blocked')) return '';
  const code = withCode ? `${name ? `${name} = ` : ''}${source}` : (name ?? excerpt(source));
  const remark = withCode && comment ? ` <span class="wc-comment"># ${escapeHtml(comment)}</span>` : '';
  const label = code && !(asked && (hidden || !name)) ? `<code>${escapeHtml(code)}${remark}</code> ` : '';
  if (!value) return label + faultHtml(outcome);
  const cautions = Array.from(notes, (note) => `<small class="wc-note">${escapeHtml(note)}</small>`).join('');
  return (
    label +
    (figure ??
      `<span class="wc-value">${escapeHtml(stored ? restyle(stored, value, locale) : show(value, locale))}</span>`) +
    cautions
  );
}

function proseContent({ stored }: ProseSite, outcome: Partial<Outcome>, locale: string): string {
  const { value } = outcome;
  if (!value) return faultHtml(outcome, true);
  if (value.kind === 'table' || value.kind === 'chart') return figureHtml(value, locale) as string;
  return escapeHtml(stored ? restyle(stored, value, locale) : show(value, locale));
}

export interface SiteOptions {
  /** Show each line's expression beside its value. An editor, which shows the cell itself, turns this off. */
  code?: boolean;
}

/** What is inside the element that shows a line or a value in prose. A live page replaces just this. */
export function siteContent(notebook: Notebook, index: number, { code = true }: SiteOptions = {}): string {
  const { sites, settings } = notebook.program;
  const site = sites[index] as LineSite | ProseSite;
  const outcome = notebook.outcomes[index];
  if (site.kind !== 'line') return proseContent(site, outcome ?? {}, settings.locale);
  if (hasControl(site, outcome)) return controlHtml(site, outcome?.value as Value, settings.locale);
  return lineContent(site, outcome ?? {}, settings.locale, code);
}

function elementHtml({ tag, inSentence = false }: ElementSite, outcome: Partial<Outcome>, marker: string): string {
  const { setup, value } = outcome;
  const attributes = Object.entries(setup?.attributes ?? {}).map(([name, text]) => ` ${name}="${escapeHtml(text)}"`);
  const calculation = value?.kind === 'record' && value.calculation;
  // Without its attributes the element would show its example as if that were the answer.
  const element = `<${tag} ${marker}${attributes.join('')}${setup ? '' : ' hidden'}>${calculation ? standInHtml(calculation, inSentence) : faultHtml(outcome)}</${tag}>`;
  return setup ? element : `${element}<span class="wc-instead">${faultHtml(outcome)}</span>`;
}

/** The HTML of one site. Everything in it that came from the notebook is escaped. */
export function siteHtml(notebook: Notebook, index: number, options?: SiteOptions): string {
  const site = notebook.program.sites[index] as Site;
  const outcome = notebook.outcomes[index];
  const marker = `${SITE_ATTRIBUTE}="${index}"`;
  if (site.kind === 'element') return elementHtml(site, outcome ?? {}, marker);
  const content = siteContent(notebook, index, options);
  if (site.kind === 'line')
    return `<div class="${hasControl(site, outcome) ? 'wc-input' : 'wc-line'}" ${marker}>${content}</div>`;
  if (site.kind === 'inline') return `<span class="wc-value" ${marker}>${content}</span>`;
  // An output is a live region by default, which would make every figure on the page speak at once.
  return `<output class="wc-value" role="none" ${marker}>${content}</output>`;
}

export function cellHtml(notebook: Notebook, sites: readonly number[], options?: SiteOptions): string {
  const hidden = sites.every((index) => (notebook.program.sites[index] as LineSite).hidden);
  return `<div class="wc-cell${hidden ? ' wc-quiet' : ''}">${sites.map((index) => siteHtml(notebook, index, options)).join('')}</div>\n`;
}
