import { fold } from '../../core/text.js';
import { type Choice, SeriesError } from '../tables/series-error.js';
import { tidy } from '../tables/table.js';

/** A series that can be chosen. */
export interface Offer extends Choice {
  /** Every name and code it answers to. */
  names: readonly string[];
}

const NAMES_SHOWN = 12;

const plain = (text: string): string => fold(tidy(text));
const withoutNotes = (text: string): string =>
  text.replace(/(?: \d\d?| ?\(\d\d?\)| ?\[\w{1,2}\]| ?\d\)|[*¹²³⁴†])+$/, '').trim();
const pieces = (text: string): string[] => text.split(/[,;:|()·]|__|\. /).map((piece) => piece.trim());

function tally(lists: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const list of lists) for (const text of new Set(list)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

/** Labels each series by what sets it apart from the others, and gives it a value that picks it alone. */
export function describe(nameLists: readonly (readonly string[])[], fallback: (index: number) => string): Offer[] {
  const counts = tally(nameLists);
  const taken = new Set<string>();
  return nameLists.map((names, index) => {
    const own = [...new Set(names)].filter((name) => counts.get(name) !== nameLists.length);
    const label = own.slice(0, 4).join(' · ') || (names[0] ?? fallback(index));
    let value = own.find((name) => counts.get(name) === 1 && !/^[\d.-]+$/.test(name)) ?? label;
    const repeated = taken.has(plain(value));
    if (repeated) value = `#${index + 1} ${value}`;
    taken.add(plain(value));
    return { value, label: repeated ? value : label, names };
  });
}

/** The offers that fit best: an exact name or code comes before a part of one. */
export function matching<T extends Offer>(offers: readonly T[], pick: string): T[] {
  const byValue = offers.filter(({ value }) => value === pick);
  if (byValue.length) return byValue;
  const wanted = plain(pick);
  const terms = pieces(wanted).filter(Boolean);
  const tests: ((names: string[]) => boolean)[] = [
    (names) => names.includes(wanted),
    (names) => names.some((name) => withoutNotes(name) === wanted),
    (names) =>
      terms.length > 0 && terms.every((term) => names.some((name) => pieces(withoutNotes(name)).includes(term))),
    (names) => names.some((name) => ` ${name.replace(/[^\p{L}\d]+/gu, ' ')} `.includes(` ${wanted} `)),
    // A short code inside a longer word is chance: DE is not Sweden, nor "index". Chinese and Japanese have no spaces.
    (names) =>
      (wanted.length > 3 || /\p{sc=Han}/u.test(wanted)) &&
      terms.length > 0 &&
      terms.every((term) => names.some((name) => name.includes(term))),
  ];
  const folded = offers.map(({ value, label, names }) => [value, label, ...names].map(plain));
  for (const test of tests) {
    const found = offers.filter((_, index) => test(folded[index] ?? []));
    if (found.length) return found;
  }
  return [];
}

export const choicesOf = (offers: readonly Choice[]): Choice[] => offers.map(({ value, label }) => ({ value, label }));

export function askToPick(code: 'several' | 'unknown-pick', offers: readonly Choice[], pick = ''): SeriesError {
  const shown = offers.slice(0, NAMES_SHOWN).map(({ value }) => `"${value}"`);
  const names = shown.join(', ') + (offers.length > NAMES_SHOWN ? ', …' : '');
  return new SeriesError(code, { count: offers.length, names, pick }, 'pick', choicesOf(offers));
}
