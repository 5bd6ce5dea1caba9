// Which rows under a header are assets, and which are totals, headings and remarks.
import { fold } from '../../../../core/text.js';
import { isNumber, readLevel } from '../../../../data/tables/numbers.js';
import { SeriesError } from '../../../../data/tables/series-error.js';
import type { Table } from '../../../../data/tables/table.js';
import { type Header, cellsOf, checkHeader, headerFrom, isFullHeader } from './header.js';
import { FIELDS, MONTHS, type Vocabulary, YEARS } from './vocabulary.js';

export interface Row {
  index: number;
  line: number;
  header: Header;
  /** The cells that are not empty, by field. */
  cells: Record<string, string>;
  /** Its first cell. */
  label: string;
  /** That is its only cell, and no number. */
  alone: boolean;
  /** The heading that it stands under. */
  section?: string;
}

const TOTAL = '(?:grand |sub[- ]?|sous[- ])?tota(?:ls?|les|ux)|sum|suma|somme|(?:zwischen|gesamt)?summe|(?:ins)?gesamt';
const ONLY_TOTAL = new RegExp(
  `^(?:${TOTAL}|average|mean)(?: (?:general|cost|(?:all |fixed )?assets))?(?: ?\\(.*\\))?[^\\p{L}\\d]*$`,
  'u',
);
const WITH_TOTAL = new RegExp(`^(?:${TOTAL})\\b[ :-]*(?:for |of )?|[ :-]*\\b(?:${TOTAL}):?$`);
const REMARK =
  /^(#\s|\/\/|\*|©|(notes?|sources?|quelle|hinweis|nota|fuente|remarque)\s?:|(prepared|printed|generated|exported) )/i;
const UNIT = /^([([].*[)\]]|%|(in |en )?(\p{Sc}|[A-Z]{3})|[dmyjta]{2,4}([-/.][dmyjta]{2,4}){2})$/u;
const BLANK = /^([-–—]+|n\/a)$/i;

const isUnit = (text: string): boolean =>
  UNIT.test(text) || (!/\d/.test(text) && [YEARS, MONTHS].some((unit) => unit.test(fold(text))));

/** Every row that holds something, with repeated headers and lines of dashes left out. */
export function bodyOf(table: Table, first: Header, vocabulary: Vocabulary): { rows: Row[]; ignored: string[] } {
  const rows: Row[] = [];
  const ignored = new Set<string>();
  let header = first;
  checkHeader(table, header);
  for (let index = first.row + 1; index < table.height; index++) {
    const texts = cellsOf(table, index);
    const filled = texts.filter((text) => /[^-–—=_:\s]/.test(text) && !text.startsWith('```'));
    const [label] = filled;
    if (!label) continue;
    const textOf = (field: string): string => texts[header.columns.get(field) ?? -1] ?? '';
    if (index === header.row + 1 && !textOf('name') && filled.every(isUnit)) {
      const withUnits = header.headings.map((text, column) => (texts[column] ? `${text} (${texts[column]})` : text));
      header = headerFrom(withUnits, header.row, vocabulary);
      continue;
    }
    const again = !filled.some(isNumber) && headerFrom(texts, index, vocabulary);
    if (again && (isFullHeader(again) || String(again.headings) === String(header.headings))) {
      checkHeader(table, (header = again));
      continue;
    }
    const cells: Row['cells'] = {};
    for (const [field, column] of header.columns) {
      const text = texts[column];
      texts[column] = '';
      if (text && !BLANK.test(text)) cells[field] = text;
    }
    const alone = filled.length === 1 && !isNumber(label);
    texts.forEach((text, column) => {
      if (!text || alone) return;
      // A comma in a name or a number has pushed every later cell along.
      if (column >= header.headings.length && table.delimiter === ',' && !REMARK.test(label))
        throw new SeriesError('extra-cell', table.place(index, column));
      ignored.add(header.headings[column] || `#${column + 1}`);
    });
    rows.push({ index, line: table.place(index, 0).line, header, cells, label, alone });
  }
  return { rows, ignored: [...ignored] };
}

/** The cost in cents with each decimal mark, since the file's own is not settled yet. */
function centsOf({ cells }: Row): [point: number, comma: number] {
  const digits = (cells.cost ?? '').replace(/[^\d.,]/g, '');
  const [point, comma] = [readLevel(digits, 'point'), readLevel(digits, 'comma')];
  return [Math.round(Number(point ?? comma ?? 0) * 100), Math.round(Number(comma ?? point ?? 0) * 100)];
}

/** Tells whether a row's cost is the sum of the assets just above it. */
class RunningCost {
  #count = 0;
  /** For each decimal mark: the total so far, and how many assets it had taken to reach each earlier total. */
  readonly #marks = [0, 1].map(() => ({ total: 0, reached: new Map([[0, 0]]) }));

  add(row: Row): void {
    const cents = centsOf(row);
    this.#count++;
    this.#marks.forEach((mark, at) => mark.reached.set((mark.total += cents[at] ?? 0), this.#count));
  }

  /** How many assets it sums. */
  summedBy(row: Row): number {
    const cents = centsOf(row);
    const starts = this.#marks.map(({ total, reached }, at) => reached.get(total - (cents[at] ?? 0)) ?? this.#count);
    return this.#count - Math.min(...starts);
  }
}

/** A word such as "Total" is not enough: a total station is a surveyor's instrument. */
function isTotal(row: Row, costs: RunningCost, groups: ReadonlySet<string>): boolean {
  const { cells, label, header } = row;
  const details = Object.keys(cells).filter(
    (field) => !['text', 'money'].includes(FIELDS[field]?.kind ?? '') && cells[field] !== label,
  );
  // Numbers may have been summed along with the costs, but dates and methods cannot be.
  if (details.some((field) => !isNumber(cells[field] ?? ''))) return false;
  const name = fold(cells.name ?? label);
  if (ONLY_TOTAL.test(name)) return !details.length || costs.summedBy(row) > 0;
  if (WITH_TOTAL.test(name) && !details.length && groups.has(name.replace(WITH_TOTAL, ''))) return true;
  const isUnnamed = header.columns.has('name') && !cells.name && !details.length;
  return (isUnnamed || WITH_TOTAL.test(name)) && costs.summedBy(row) > 1;
}

/** A row that might be an asset counts as one, so that what it lacks is named. */
export function sortRows(rows: Row[]): { assets: Row[]; skipped: Row[] } {
  const groups = new Set(rows.flatMap(({ cells, alone }) => (cells.group && !alone ? fold(cells.group) : [])));
  const lastFull = rows.reduce((last, { alone }, at) => (alone ? last : at), -1);
  const leads = rows.filter(({ alone }, at) => alone && rows[at + 1]?.alone === false);
  const totalled = new Set(rows.flatMap(({ label, alone }) => (alone ? [] : fold(label).replace(WITH_TOTAL, ''))));
  const hasSections = leads[0] === rows[0] && (leads.length > 1 || totalled.has(fold(leads[0]?.label ?? '')));
  const sections = new Set(hasSections && !groups.size ? leads : []);

  const [assets, skipped]: [Row[], Row[]] = [[], []];
  const costs = new RunningCost();
  let section: string | undefined;
  rows.forEach((row, at) => {
    const { alone, label, cells, line } = row;
    const before = rows[at - 1];
    const isSetApart = before && (line > before.line + 1 || before === skipped.at(-1));
    const isRemark = alone && (REMARK.test(label) || (at > lastFull && isSetApart));
    const isHeading = sections.has(row) || (alone && (groups.has(fold(label)) || 'group' in cells));
    if (sections.has(row) && !isRemark) groups.add(fold((section = label)));
    if (isRemark || isHeading || !Object.keys(cells).length || isTotal(row, costs, groups)) skipped.push(row);
    else {
      costs.add(row);
      assets.push({ ...row, section });
    }
  });
  return { assets, skipped };
}
