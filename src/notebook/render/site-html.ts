import { itemAt } from '../../core/item-at.js';
import { excerpt } from '../../core/text.js';
import { escapeHtml } from '../../render/escape.js';
import { standInHtml } from '../../render/stand-in.js';
import type { Notebook } from '../graph/notebook.js';
import type { Outcome } from '../graph/outcome.js';
import { type ElementSite, type LineSite, type Site, headOf, lineAt } from '../program.js';
import { canBeEntered } from '../values/entered.js';
import { show } from '../values/show.js';
import { restyle } from '../values/stored.js';
import type { Value } from '../values/value.js';
import { controlHtml } from './control-html.js';
import { figureHtml } from './figure-html.js';
import { type Gap, gapsOf, isInSentence } from './gaps.js';
import { scheduleHtml, valueHtml } from './list-html.js';
import { isWorking, readerLabel } from './reader-line.js';

/** Marks the element that shows a site, by the site's number. */
export const SITE_ATTRIBUTE = 'data-wc-site';

/** Marks the note that gives a reason under a sentence, by the number of the site that it explains. */
export const REASON_ATTRIBUTE = 'data-wc-reason';

const NOT_COMPUTED: Gap = { reason: 'Not computed yet.', explains: false, withheld: false };

export interface SiteOptions {
  /**
   * Show each line's expression beside its value. An editor, which shows the cell itself, turns this off; its lines
   * then keep their values under a failed assertion.
   */
  code?: boolean;
  /** Leave out the inside of a long list, for a live view to fill when it is opened. The default without `code`. */
  folded?: boolean;
  /** Show no code at all: a line is its name in words and its value, and one that is only working is left out. */
  reader?: boolean;
}

function gapAt(notebook: Notebook, index: number, { code = true }: SiteOptions = {}): Gap | undefined {
  return gapsOf(notebook, !code).get(index) ?? (notebook.outcomes[index]?.value ? undefined : NOT_COMPUTED);
}

function markHtml({ reason }: Gap): string {
  return `<span class="wc-mark" role="img" aria-label="No result" title="${escapeHtml(reason)}">?</span>`;
}

/** An author's own typing would set an alert off at every pause. */
const alertRole = ({ code = true }: SiteOptions = {}): string => (code ? ' role="alert"' : '');

/** For a place that has room for the reason. */
function gapHtml(gap: Gap, options?: SiteOptions): string {
  return gap.explains ? `<span class="wc-error"${alertRole(options)}>${escapeHtml(gap.reason)}</span>` : markHtml(gap);
}

/** The note that goes under the sentence of a site, if that is where a reason is given. */
export function reasonHtml(notebook: Notebook, index: number, options?: SiteOptions): string | undefined {
  const gap = gapAt(notebook, index, options);
  if (!gap?.explains || !isInSentence(itemAt(notebook.program.sites, index))) return undefined;
  return `<p class="wc-reason"${alertRole(options)} ${REASON_ATTRIBUTE}="${index}">${escapeHtml(gap.reason)}</p>\n`;
}

function hasControl(site: Site, outcome?: Outcome): boolean {
  return site.kind === 'line' && Boolean(site.input && outcome?.value && canBeEntered(outcome.value));
}

function lineContent(
  site: LineSite,
  outcome: Partial<Outcome>,
  gap: Gap | undefined,
  locale: string,
  { code: withCode = true, folded = false, reader }: SiteOptions,
): string {
  const { name, source, stored, comment, hidden } = site;
  const { fault, notes = [] } = outcome;
  const value = gap ? undefined : outcome.value;
  const figure = value && (figureHtml(value, locale) ?? (name || stored ? undefined : scheduleHtml(value, locale)));
  const asked = figure !== undefined && (value?.kind !== 'record' || !name);
  if (hidden && withCode && !asked && !gap?.explains) return '';
  // An assertion's message is written for the reader; its hidden code is not.
  if ((hidden || reader) && withCode && gap && fault?.kind === 'assert') return gapHtml(gap);
  const code = withCode ? `${name ? `${headOf(site)} = ` : ''}${source}` : (headOf(site) ?? excerpt(source));
  const remark = withCode && comment ? ` <span class="wc-comment"># ${escapeHtml(comment)}</span>` : '';
  const written = code && !(asked && (hidden || !name)) ? `<code>${escapeHtml(code)}${remark}</code> ` : '';
  const label = !reader ? written : asked ? '' : readerLabel(site);
  if (!withCode && fault?.kind === 'blocked')
    return `${label}<span class="wc-waiting">${escapeHtml(fault.message)}</span>`;
  if (!value) return label + gapHtml(gap ?? NOT_COMPUTED, { code: withCode });
  if (value.kind === 'function') return withCode && !reader ? label : '';
  const cautions = Array.from(notes, (note) => `<small class="wc-note">${escapeHtml(note)}</small>`).join('');
  if (reader && isWorking(site, value)) return cautions;
  return (
    label +
    (figure ?? valueHtml(value, stored ? restyle(stored, value, locale) : show(value, locale), locale, folded)) +
    cautions
  );
}

function proseContent({ stored }: Site, value: Value, locale: string): string {
  const figure = value.kind === 'table' || value.kind === 'chart' ? figureHtml(value, locale) : undefined;
  return figure ?? escapeHtml(stored ? restyle(stored, value, locale) : show(value, locale));
}

/** What is inside the element that shows a line or a value in prose. A live page replaces just this. */
export function siteContent(
  notebook: Notebook,
  index: number,
  { code = true, folded = !code, reader }: SiteOptions = {},
): string {
  const { sites, settings } = notebook.program;
  const site = itemAt(sites, index);
  const outcome = notebook.outcomes[index];
  const gap = gapAt(notebook, index, { code });
  if (site.kind !== 'line')
    return gap || !outcome?.value ? markHtml(gap ?? NOT_COMPUTED) : proseContent(site, outcome.value, settings.locale);
  if (outcome?.value && hasControl(site, outcome))
    return controlHtml(site, outcome.value, outcome.control, settings.locale);
  return lineContent(site, outcome ?? {}, gap, settings.locale, { code, folded, reader });
}

/** What stands in the place of a calculator that cannot be shown; undefined for one that can. */
export function insteadHtml(notebook: Notebook, index: number, options?: SiteOptions): string | undefined {
  const gap = gapAt(notebook, index, options);
  // Without its attributes the element would show its example as if that were the answer.
  if (!gap || (notebook.outcomes[index]?.setup && !gap.withheld)) return undefined;
  if (isInSentence(itemAt(notebook.program.sites, index))) return `<span class="wc-instead">${markHtml(gap)}</span>`;
  const waiting = gap.explains ? '' : ' <span class="wc-waiting">This calculator is waiting for its values.</span>';
  return `<span class="wc-instead">${gapHtml(gap, options)}${waiting}</span>`;
}

function elementHtml(notebook: Notebook, index: number, site: ElementSite, options?: SiteOptions): string {
  const { tag, inSentence = false } = site;
  const { setup, value } = notebook.outcomes[index] ?? {};
  const attributes = Object.entries(setup?.attributes ?? {}).map(([name, text]) => ` ${name}="${escapeHtml(text)}"`);
  const opening = `${tag} ${SITE_ATTRIBUTE}="${index}"${attributes.join('')}`;
  const instead = insteadHtml(notebook, index, options);
  if (instead) return `<${opening} hidden></${tag}>${instead}`;
  const calculation = value?.kind === 'record' && value.calculation;
  const gap = gapAt(notebook, index, options) ?? NOT_COMPUTED;
  const content = calculation
    ? standInHtml(calculation, { ...setup?.attributes, heading: '' }, inSentence ? 'sentence' : 'notebook')
    : inSentence
      ? markHtml(gap)
      : gapHtml(gap, options);
  return `<${opening}>${content}</${tag}>`;
}

/** The HTML of one site. Everything in it that came from the notebook is escaped. */
export function siteHtml(notebook: Notebook, index: number, options?: SiteOptions): string {
  const site = itemAt(notebook.program.sites, index);
  const outcome = notebook.outcomes[index];
  const marker = `${SITE_ATTRIBUTE}="${index}"`;
  if (site.kind === 'element') return elementHtml(notebook, index, site, options);
  const content = siteContent(notebook, index, options);
  if (site.kind === 'line')
    return `<div class="${hasControl(site, outcome) ? 'wc-input' : 'wc-line'}" ${marker}>${content}</div>`;
  if (site.kind === 'table') return `<div class="wc-stored" ${marker}>${content}</div>`;
  if (site.kind === 'inline') return `<span class="wc-value" ${marker}>${content}</span>`;
  // An output is a live region by default, which would make every figure on the page speak at once.
  return `<output class="wc-value" role="none" ${marker}>${content}</output>`;
}

export function cellHtml(notebook: Notebook, sites: readonly number[], options?: SiteOptions): string {
  const hidden = sites.every((index) => lineAt(notebook.program, index).hidden);
  return `<div class="wc-cell${hidden ? ' wc-quiet' : ''}">${sites.map((index) => siteHtml(notebook, index, options)).join('')}</div>\n`;
}
