import { cached } from '../core/cache.js';
import { canonicalPeriod, isDate } from '../core/calendar.js';
import { fold } from '../core/text.js';

export interface TypedDate {
  /** In its one spelling: `2024`, `2024-Q1`, `2024-03` or `2024-03-15`. */
  value: string;
  /** What it would be with day and month the other way round, where that is a date too. */
  other?: string;
  /** Nothing, not even the locale, says which of the two is meant. */
  ambiguous?: boolean;
}

const partsOf = (locale: string, month: number, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
  new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }).formatToParts(
    Date.UTC(2001, month, 15),
  );

/** Each month's names: in full and shortened, alone and as a day declines them. */
const monthNames = cached((locale: string): string[][] =>
  Array.from({ length: 12 }, (_, month) =>
    ([{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const).map((options) =>
      fold(partsOf(locale, month, options).find(({ type }) => type === 'month')?.value ?? ''),
    ),
  ),
);

/** The month, from 1, that a word is the start of, in the locale's language or in English. */
function monthOf(word: string, locale: string): number | undefined {
  for (const language of word.length < 3 ? [] : [locale, 'en']) {
    const months = monthNames(language).flatMap((names, index) =>
      names.some((name) => name.startsWith(word)) ? index + 1 : [],
    );
    if (months.length === 1) return months[0];
  }
  return undefined;
}

/** Undefined where the locale does not tell: plain `en`, one that starts with the year, or dots in America. */
function isDayFirst(locale: string, text: string): boolean | undefined {
  const [first] = partsOf(locale, 0, { year: 'numeric', month: 'numeric', day: 'numeric' });
  if (first?.type === 'day') return true;
  return first?.type === 'month' && locale !== 'en' && !text.includes('.') ? false : undefined;
}

const pad = (number: string | number): string => String(number).padStart(2, '0');

/** Words that only join the parts of a date: `1st of`, `15 de`, `1er`, `2020M01`, `2020年1月`. */
const FILLER = /^(st|nd|rd|th|of|de|del|er|m|[年月日])$/;
const QUARTER = /^(q|t|qtr|quarter|quartal|trimestre)$/;

/** Reads a year, quarter, month or day as people type it, or gives undefined. The year needs its four digits. */
export function readDate(typed: string, locale: string): TypedDate | undefined {
  const plain = canonicalPeriod(typed);
  if (plain) return { value: plain };
  // `2020.5` is more likely the middle of a year than May.
  if (typed.length > 40 || /^\d{4}[.,]\d$|^[-+]|[^\p{L}\p{M}\d\s.,/-]/u.test(typed)) return undefined;
  const tokens =
    fold(typed.normalize('NFKC').replace(/^(\d{4})(\d\d)(\d\d)?$/, '$1 $2 $3')).match(/\d+|\p{L}+/gu) ?? [];
  const [word, ...moreWords] = tokens.filter((token) => /\D/.test(token) && !FILLER.test(token));
  const numbers = tokens.filter((token) => /\d/.test(token));
  const year = numbers.find((number) => number.length === 4);
  const [a, b, ...more] = numbers.filter((_, index) => index !== numbers.indexOf(year ?? ''));
  if (!year || moreWords.length || more.length || (word && b)) return undefined;
  const date = (...parts: (string | number | undefined)[]): string | undefined =>
    canonicalPeriod([year, ...parts.flatMap((part) => (part === undefined ? [] : pad(part)))].join('-'));
  const sure = (value?: string): TypedDate | undefined => (value ? { value } : undefined);

  if (word && QUARTER.test(word)) return sure(date(`Q${a}`));
  if (word) return sure(date(monthOf(word, locale) ?? 0, a));
  if (!b || numbers[0] === year) return sure(date(a, b));
  if (numbers[2] !== year) return undefined;
  const [dayFirst, monthFirst] = [date(b, a), date(a, b)];
  if (!dayFirst || !monthFirst || dayFirst === monthFirst) return sure(dayFirst ?? monthFirst);
  const order = isDayFirst(locale, typed);
  return order
    ? { value: dayFirst, other: monthFirst }
    : { value: monthFirst, other: dayFirst, ambiguous: order === undefined };
}

/** A day of any year, as `MM-DD`. That spelling means the same in every locale. */
export function readMonthDay(typed: string, locale: string): TypedDate | undefined {
  if (isDate(`2000-${typed}`)) return { value: typed };
  const { value = '', other, ambiguous } = (!/\d{4}/.test(typed) && readDate(`${typed} 2000`, locale)) || {};
  return isDate(value) ? { value: value.slice(5), other: other?.slice(5), ambiguous } : undefined;
}
