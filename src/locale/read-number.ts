import { DEFAULT_CURRENCY, currencyStyle, separators } from './locale.js';

export interface TypedNumber {
  /** A machine number such as `-1234.50` or `20e3`. */
  value: string;
  unit?: 'money' | 'percent';
  /** The text could be taken another way, so the reader should see how it was read. */
  unusual: boolean;
}

export const MACHINE_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,6})?$/i;

const LONGEST = 200;
const MAGNITUDES: Record<string, number> = { k: 3, m: 6, b: 9, bn: 9 };
// Western thousands, or Indian lakhs and crores.
const GROUPED = /^[1-9](\d{0,2}(_\d{3})+|\d?(_\d\d)+_\d{3})$/;

/** Unicode keeps each script's digits in runs of ten, from zero up. */
function latinDigit(digit: string): string {
  const point = digit.codePointAt(0) as number;
  let first = point;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((point - first) % 10);
}

function toLatin(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, latinDigit)
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–]/g, '-')
    .replace('٪', '%');
}

/** Which mark in `digits` is the decimal one, if any. */
function decimalMark(digits: string, locale: string): string | undefined {
  if (digits.includes('٫')) return '٫';
  const marks = digits.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (marks.length > 1) return marks[0] === last ? undefined : last;
  return last === separators(locale).group && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? undefined : last;
}

/** Reads a number as people type it, or gives undefined. It never reads a part and drops the rest. */
export function readNumber(typed: string, locale: string, currency = DEFAULT_CURRENCY): TypedNumber | undefined {
  if (typed.length > LONGEST) return undefined;
  const { symbol } = currencyStyle(locale, currency);
  const latin = toLatin(typed).trim();
  const withOneSymbol = latin.replace(toLatin(symbol), '¤').replace(currency, '¤');
  const unitMark = /[A-Z]{0,2}\p{Sc}|%/u.exec(withOneSymbol);
  const around = unitMark ? withOneSymbol.split(unitMark[0]) : [withOneSymbol];
  if (around.length > 2 || around.filter((side) => /\d/.test(side)).length > 1) return undefined;

  const match = /^([+-]?)\s*([\d.,٫][\d.,٫٬'’_\s]*?)\s*(?:e([+-]?\d{1,6})|(k|m|bn?))?$/i.exec(around.join('').trim());
  if (!match) return undefined;
  const [, sign, digits = '', exponent, magnitude] = match;
  const mark = decimalMark(digits, locale);
  const [whole = '', fraction = '', ...extra] = mark ? digits.split(mark) : [digits];
  const groups = whole.replace(/\D/g, '_');
  const grouped = groups.includes('_');
  if (extra.length || /\D/.test(fraction) || !(whole + fraction) || (grouped && !GROUPED.test(groups))) {
    return undefined;
  }

  const power = exponent ?? MAGNITUDES[magnitude?.toLowerCase() ?? ''];
  const own = separators(locale);
  const foreignMark = mark !== undefined && mark !== '٫' && mark !== own.decimal;
  const foreignUnit = unitMark !== null && !'¤%'.includes(unitMark[0]);
  return {
    value:
      (sign === '-' ? '-' : '') +
      (groups.replaceAll('_', '') || '0') +
      (fraction && `.${fraction}`) +
      (power === undefined ? '' : `e${power}`),
    unit: unitMark ? (unitMark[0] === '%' ? 'percent' : 'money') : undefined,
    unusual:
      foreignMark ||
      foreignUnit ||
      power !== undefined ||
      (grouped && !whole.includes(own.group) && !whole.includes('٬')),
  };
}
