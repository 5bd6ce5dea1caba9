import { itemAt } from '../core/item-at.js';
import { checkTable } from './check-table.js';
import type { Diagnostic, Finding } from './diagnostic.js';
import type { NotebookDocument, Place } from './document/document.js';
import { type Edit, applyEdits } from './edits.js';
import type { Notebook } from './graph/notebook.js';
import type { Site } from './program.js';
import { agrees, restyle } from './values/stored.js';
import type { Value } from './values/value.js';
import { warningsOf } from './warnings.js';

export type { Diagnostic, Edit };

/** An error or a failed assertion: what stops a build, unlike a warning or a stored result that is out of date. */
export const isFault = ({ kind }: Pick<Diagnostic, 'kind'>): boolean => kind === 'error' || kind === 'assert';

export const isWarning = ({ kind }: Pick<Diagnostic, 'kind'>): boolean => kind === 'warning';

const TO_STORE_A_TABLE = ' For the whole table, write <!-- calc: table(…) --> on a line of its own.';

/** The text as it must stand in the file so as to be read back as itself. */
function storable(right: string, value: Value, site: Site): string {
  if (site.kind === 'output') return right.replace(/[&<>|\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const line = value.kind === 'text' ? JSON.stringify(value.value) : right;
  return site.stored ? line : ` ${line}`;
}

function checkStored(site: Site, { stored: span }: Place, value: Value, locale: string): Finding | undefined {
  const { stored } = site;
  if (stored === undefined || !span) return undefined;
  if (value.kind === 'table' || value.kind === 'chart')
    return {
      ...span,
      kind: 'error',
      message: `A ${value.kind} cannot be stored. Store one of its figures.${value.kind === 'table' ? TO_STORE_A_TABLE : ''}`,
    };
  if (value.kind === 'function')
    return { ...span, kind: 'error', message: 'A function has no result to store. Store that of a call.' };
  if (agrees(stored, value, locale)) return undefined;
  const right = restyle(stored, value, locale);
  const subject = site.name ?? site.source.trim().replace(/\s+/g, ' ');
  const message = stored
    ? `${subject} is stored as ${stored}, but the right value is ${right}`
    : `${subject} has no stored result yet; the right value is ${right}`;
  return {
    ...span,
    kind: stored ? 'stale' : 'empty',
    message,
    right,
    fix: { ...span, insert: storable(right, value, site) },
  };
}

/** Everything that is wrong with a computed notebook, in the order of the file. What only waits on a fault is left out. */
export function diagnose(document: NotebookDocument, notebook: Notebook): Diagnostic[] {
  const found: Finding[] = document.problems.map((problem) => ({ ...problem, kind: 'error' }));
  for (const warning of document.warnings) found.push({ ...warning, kind: 'warning' });
  for (const [index, site] of document.sites.entries()) {
    const place = itemAt(document.places, index);
    const { value, fault } = notebook.outcomes[index] ?? {};
    const { from, to, table } = place;
    const { locale } = document.settings;
    const stored =
      value &&
      (table ? checkTable(table, { from, to }, value, document.text, locale) : checkStored(site, place, value, locale));
    if (stored) found.push({ ...stored, site: index });
    for (const warning of warningsOf(site, place, notebook.outcomes[index]))
      found.push({ ...warning, kind: 'warning', site: index });
    if (fault && fault.kind !== 'blocked') {
      const span = fault.span ? { from: place.at(fault.span.from), to: place.at(fault.span.to) } : { from, to };
      found.push({ ...span, kind: fault.kind, message: fault.message, site: index });
    }
  }
  return found.sort((a, b) => a.from - b.from).map((each) => ({ ...each, ...document.lines.position(each.from) }));
}

/** The text with every fix among the diagnostics applied, and nothing else changed. */
export function applyFixes(text: string, diagnostics: readonly Diagnostic[]): string {
  return applyEdits(
    text,
    diagnostics.flatMap(({ fix }) => fix ?? []),
  );
}
