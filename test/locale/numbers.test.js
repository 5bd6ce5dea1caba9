import assert from 'node:assert/strict';
import { test } from 'node:test';
import { canonicalLocale } from '../../src/locale/locale.ts';
import { readNumber } from '../../src/locale/read-number.ts';
import { writeCsv } from '../../src/locale/write-csv.ts';
import { writeNumber } from '../../src/locale/write-number.ts';
import { cases, holds, hundredths } from '../support/engine.js';

for (const { locale, typed, value } of cases('typed-numbers')) {
  test(`${locale} reads "${typed}" as ${value}`, () => {
    const read = readNumber(typed, canonicalLocale(locale));
    assert.equal(read && Number(read.value), value === null ? undefined : Number(value));
  });
}

test('text that is only partly a number is refused', () => {
  for (const typed of ['1 2', '5$5', '10²', '--5', '1,23,4', '$', '.', '5%%', '1.234,5,6', '1,234.5 6', '5kk', '1-2']) {
    assert.equal(readNumber(typed, 'en-US'), undefined, typed);
  }
});

test('only an entry that could be taken another way is unusual', () => {
  const unusual = (typed) => readNumber(typed, 'en-US').unusual;
  assert.deepEqual(['1,23', '20k', '1e6', '€5', '20 000'].map(unusual), Array(5).fill(true));
  assert.deepEqual(['1,234', '$5.50', '3%', '-2'].map(unusual), Array(4).fill(false));
});

for (const [locale, currency] of [
  ['en-US', 'USD'],
  ['de', 'EUR'],
  ['de-AT', 'EUR'],
  ['fr', 'EUR'],
  ['de-CH', 'CHF'],
  ['en-IN', 'INR'],
  ['ar-EG', 'EGP'],
  ['sv', 'SEK'],
  ['pt-BR', 'BRL'],
  ['fa', 'USD'],
  ['bn', 'BDT'],
]) {
  test(`${locale} reads back what Intl writes`, () => {
    holds(
      { value: hundredths(-2e7, 2e7) },
      ({ value }) => {
        for (const options of [{}, { style: 'currency', currency }]) {
          const text = new Intl.NumberFormat(locale, options).format(value);
          assert.equal(Number(readNumber(text, locale, currency)?.value), Number(value), text);
        }
      },
      50,
    );
  });
}

test('no digit passes through a float on its way to the reader', () => {
  assert.equal(writeNumber('999999999999999999.99', 'money', 'en-US', 'USD'), '$999,999,999,999,999,999.99');
  assert.equal(writeNumber('0.00004321', 'percent', 'en-US', 'USD'), '0.00004321%');
});

test('CSV follows the locale, and its text cannot become a formula', () => {
  assert.equal(writeCsv([['=1+1', '-2.5', 'a,"b"', '@x']], 'en-US'), `'=1+1,-2.5,"a,""b""",'@x\r\n`);
  assert.equal(writeCsv([['2025-01', '-2.5', '-A1']], 'de'), `2025-01;-2,5;'-A1\r\n`);
});
