// Lists and records that are too long for a line.
import { escapeHtml } from '../../render/escape.js';
import { labelOf } from '../functions/columns.js';
import { count } from '../limits.js';
import { plural, show } from '../values/show.js';
import type { List, RecordValue, Value } from '../values/value.js';
import { figureHtml } from './figure-html.js';

const MOST_ROWS = 5000;
const MOST_COLUMNS = 50;
/** How `show` ends what it has cut short. */
const CUT = /, … \d+ more[\]}]/;

const text = (value: string): Value => ({ kind: 'text', value });

/** The fields that all its items have, if it is a list of records that are alike, such as a schedule. */
function columnsOf(value: Value): string[] | undefined {
  if (value.kind !== 'list' || value.items[0]?.kind !== 'record') return undefined;
  const names = [...value.items[0].fields.keys()];
  const fits = (item: Value): boolean =>
    item.kind === 'record' && item.fields.size === names.length && names.every((name) => item.fields.has(name));
  return names.length && names.length <= MOST_COLUMNS && value.items.every(fits) ? names : undefined;
}

function wholeHtml(value: List | RecordValue, locale: string): string {
  const columns = columnsOf(value);
  const cell = (part?: Value): Value | undefined => part && text(show(part, locale, true));
  const parts: [string, Value][] =
    value.kind === 'list' ? value.items.map((item, index) => [String(index + 1), item]) : [...value.fields];
  const rows = parts
    .slice(0, MOST_ROWS)
    .map(([name, part]) =>
      columns && part.kind === 'record'
        ? columns.map((column) => cell(part.fields.get(column)))
        : [text(name), cell(part)],
    );
  const title = parts.length > MOST_ROWS ? `The first ${count(MOST_ROWS)} of ${count(parts.length)}` : undefined;
  const headings = columns?.map(labelOf) ?? [];
  return figureHtml({ kind: 'table', title, headings, rows, size: value.size, depth: value.depth }, locale) ?? '';
}

/** A schedule as a table; undefined for any other value. */
export function scheduleHtml(value: Value, locale: string): string | undefined {
  return value.kind === 'list' && columnsOf(value) ? wholeHtml(value, locale) : undefined;
}

/** A value as a line shows it. One that `shown` has cut short can be opened; `folded` leaves out what is inside. */
export function valueHtml(value: Value, shown: string, locale: string, folded: boolean): string {
  if ((value.kind !== 'list' && value.kind !== 'record') || !CUT.test(shown))
    return `<span class="wc-value">${escapeHtml(shown)}</span>`;
  const columns = columnsOf(value);
  const summary =
    columns && value.kind === 'list' ? `${plural(value.items.length, 'row')}: ${columns.join(', ')}` : shown;
  const inside = folded ? '' : wholeHtml(value, locale);
  return `<details class="wc-whole"><summary class="wc-value">${escapeHtml(summary)}</summary>${inside}</details>`;
}
