import { fold } from '../../core/text.js';
import { EAST_ASIAN_UNIT, readEastAsianPeriod } from './east-asian-periods.js';
import { monthOf } from './months.js';
import type { Period } from './period.js';

const QUARTER = /^(q|t|k|kw|kv|qtr|tr|trim|quarter|quartal|quart|trimestre|kwartaal|kvartal|kwartal|vierteljahr|vj)$/;
const MONTH = /^(m|mm|monat|month)$/;
const HALF = /^(h|s|hj|half|halbjahr|semester|semestre|halfjaar)$/;
const WHOLE =
  /^(annual|annual av(era)?ge?|av(era)?ge?|year|yearly|jj|jahr|jahres(durchschnitt|mittel)|durchschnitt|moyenne( annuelle)?|annee|media( ann?ua(le?)?)?|promedio( anual)?|jaar(gemiddelde)?|arsmedel(tal)?|arsgjennomsnitt)$/;
const FILLER = /^(de|del|of|st|nd|rd|th|e|er|eme|o|º|ª|r|yr|cy|p|prov|provisional)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)([a-z]{0,3}day)?$/;
const ROMAN = ['i', 'ii', 'iii', 'iv'];
const TIME = /[t ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?$/;
const NOTE = / ?(\*+| \d\)|[¹²³⁴†]+|\([a-z\d]{1,12}\)|\[[a-z\d ]{1,12}\])$/;

const isYear = (year: number): boolean => year >= 1200 && year <= 2200;

export const nextYear = (): number => new Date().getUTCFullYear() + 1;

/** Two digits mean the latest such year that is not after next year. */
function yearOf(digits: string | undefined): Period {
  if (digits?.length !== 2) return { year: digits ? Number(digits) : undefined };
  const year = 2000 + Number(digits);
  return { year: year > nextYear() ? year - 100 : year, shortYear: true };
}

export function daysIn(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

function valid(period: Period): Period | undefined {
  const { year, month, day, quarter, unordered } = period;
  if (year !== undefined && !isYear(year)) return undefined;
  if (quarter !== undefined && (quarter < 1 || quarter > 4)) return undefined;
  if (month !== undefined && (month < 1 || month > (unordered ? 31 : 12))) return undefined;
  if (day === undefined) return period;
  return day >= 1 && (day <= 28 || day <= (unordered ? 31 : daysIn(year ?? 2000, month ?? 1))) ? period : undefined;
}

function fromDigits(text: string, compact: boolean): Period | undefined {
  if (/^\d{4}$/.test(text)) return { year: Number(text) };
  const yearFirst =
    /^(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)\.?$/.exec(text) ??
    /^(\d{4})[-/](\d\d?)$/.exec(text) ??
    (compact ? (/^(\d{4})(\d\d)(\d\d)?$/.exec(text) ?? /^(\d{4})[., ](?!00)(\d\d)$/.exec(text)) : null);
  if (yearFirst) {
    const [, year, month, day] = yearFirst;
    return { year: Number(year), month: Number(month), day: day ? Number(day) : undefined };
  }
  if (compact && /^\d{4}[.,]0+$/.test(text)) return { year: parseInt(text) };
  // As a number, October is 1871.1.
  if (compact && /^\d{4}[.,]1$/.test(text)) return { year: parseInt(text), month: 10 };
  const [, first, mark, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text) ?? [];
  if (year) return { ...yearOf(year), day: Number(first), month: Number(second), unordered: mark !== '.' };
  const monthFirst = (compact ? /^(\d\d?)[-/.](\d{4})$/ : /^(\d\d?)[-/](\d{4})$/).exec(text);
  return monthFirst ? { year: Number(monthFirst[2]), month: Number(monthFirst[1]) } : undefined;
}

function fromWords(text: string): Period | undefined {
  if (/[^\p{L}\d\s.,/_'’°-]/u.test(text)) return undefined;
  const numbers: string[] = [...(text.match(/\d+/g) ?? [])];
  let words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word) && !WEEKDAY.test(word));
  const roman = ROMAN.findIndex((numeral) => words.includes(numeral));
  if (roman >= 0 && words.length === 2) {
    numbers.unshift(String(roman + 1));
    words = words.filter((word) => word !== ROMAN[roman]);
  }
  const word = words.join(' ');
  const yearAt = numbers.findIndex((digits) => digits.length === 4);
  const written = yearAt >= 0 ? numbers.splice(yearAt, 1)[0] : numbers.length === 2 ? numbers.pop() : undefined;
  const dated = yearOf(written);
  if (numbers.length > 1) return undefined;
  const number = numbers[0] === undefined ? undefined : Number(numbers[0]);

  if (!word) return dated.year && number === undefined ? dated : undefined;
  if (WHOLE.test(word)) return number ? undefined : { ...dated, whole: true };
  if (number !== undefined) {
    if (QUARTER.test(word))
      return word === 'q' && number === 5 ? { ...dated, whole: true } : { ...dated, quarter: number };
    if (MONTH.test(word)) return number === 13 ? { ...dated, whole: true } : { ...dated, month: number };
    if (HALF.test(word) && number <= 3) return number === 3 ? { ...dated, whole: true } : { ...dated, half: true };
    if (word === 'a' && number === 1) return { ...dated, whole: true };
  }
  const [month, lastMonth] = words.length > 2 ? [] : words.map(monthOf);
  if (!month) return undefined;
  if (words.length === 2)
    return month % 3 === 1 && lastMonth === month + 2 ? { ...dated, quarter: (month + 2) / 3 } : undefined;
  if (dated.year || number === undefined) return { ...dated, month, day: number };
  return numbers[0]?.length === 2 ? { ...yearOf(numbers[0]), month } : undefined;
}

/** `compact` also takes forms that could be plain numbers: 202001, 20200131, 2020.01. */
export function readPeriod(cell: string, compact = false): Period | undefined {
  if (!cell || cell.length > 40) return undefined;
  const text = /^[\d./-]+$/.test(cell)
    ? cell
    : fold(cell)
        .replace(/[‐-―−]/g, '-')
        .replace(NOTE, '')
        .replace(TIME, '');
  let period: Period | undefined;
  if (!/\p{L}/u.test(text)) period = fromDigits(text, compact);
  // Folding takes Korean syllables apart.
  else period = EAST_ASIAN_UNIT.test(cell) ? readEastAsianPeriod(text) : fromWords(text);
  return period && valid(period);
}

export const isPartOfYear = (period: Period | undefined): period is Period => !!period && !period.year;
export const isBareYear = ({ year, month, quarter, whole, half }: Period): boolean =>
  !!year && !month && !quarter && !whole && !half;

const pad = (number: number): string => String(number).padStart(2, '0');

export function periodText({ year, month, day, quarter }: Period): string {
  if (quarter) return `${year}-Q${quarter}`;
  return `${year}${month ? `-${pad(month)}` : ''}${day ? `-${pad(day)}` : ''}`;
}
