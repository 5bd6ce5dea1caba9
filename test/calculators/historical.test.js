import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { inflation } from '../../src/index.ts';
import { usCpi } from '../../src/data/series/us-cpi.ts';
import { assertRowsAddUp, holds, refuses } from '../support/engine.js';
import { add, divide, multiply, toPlaces } from '../support/fractions.js';

const { firstYear, cpi } = JSON.parse(readFileSync('node_modules/cpi-us/dist/data.json', 'utf8'));

test('the packed index equals the package that it came from', () => {
  assert.deepEqual(
    usCpi()
      .points.slice(0, cpi.flat().length)
      .map(([, level]) => Number(level)),
    cpi.flat().map(Number),
  );
  assert.equal(usCpi().points[0][0], `${firstYear}-01`);
});

test('any two periods, in either order, give the exact ratio of their means', () => {
  const mean = (levels) => divide(add(...levels), levels.length);
  const period = fc.tuple(fc.integer({ min: 1913, max: 2024 }), fc.nat(11), fc.nat(2)).map(([year, month, kind]) => {
    const months = cpi[year - firstYear];
    const quarter = Math.floor(month / 3);
    return [
      [`${year}`, mean(months)],
      [`${year}-Q${quarter + 1}`, mean(months.slice(quarter * 3, quarter * 3 + 3))],
      [`${year}-${String(month + 1).padStart(2, '0')}`, months[month]],
    ][kind];
  });
  holds({ from: period, to: period }, ({ from, to }) => {
    const { figures, rows } = inflation({ amount: '1234.56', from: from[0], to: to[0] });
    assert.equal(figures.equivalentAmount, toPlaces(divide(multiply('1234.56', to[1]), from[1])));
    assertRowsAddUp(rows);
    assert.deepEqual(
      [rows[0].opening, rows.at(-1).closing, rows.at(-1).period],
      ['1234.56', figures.equivalentAmount, to[0]],
    );
  });
});

test('the latest period is the default, and the source is named', () => {
  const { rows, notes } = inflation({ amount: 100, from: 1975 });
  assert.equal(rows.at(-1).period, '2026-09');
  assert.match(notes.join(), /Bureau of Labor Statistics.*Sep 2026, where the data ends/);
});

test('October 2025 is marked as an estimate, and kept out of its quarter', () => {
  assert.match(inflation({ amount: 1, from: 2020, to: '2025-10' }).notes[0], /Oct 2025.*estimate/);
  const { figures, notes } = inflation({ amount: 1, from: 2020, to: '2025-Q4' });
  // The mean of November's 324.122 and December's 324.054.
  assert.equal(figures.toIndex, '324.088');
  assert.match(notes[0], /incomplete/);
});

test('periods that overlap have no yearly rate', () => {
  const { figures, notes } = inflation({ amount: 100, from: 1990, to: '1990-06' });
  assert.deepEqual([figures.effectiveAnnualRate, /overlap/.test(notes)], [undefined, true]);
  assert.ok(inflation({ amount: 100, from: 1990, to: '1991-01' }).figures.effectiveAnnualRate);
});

test('a date past the end says where the data ends and how to bring more', () => {
  assert.throws(
    () => inflation({ amount: 1, from: 2020, to: '2026-10' }),
    /to: The data ends in Sep 2026.*load a newer file/,
  );
});

const own = {
  name: 'Own',
  frequency: 'quarterly',
  points: [
    ['2021-Q1', '121'],
    ['2019-Q1', '100'],
    ['2019-Q3', '104'],
  ],
  annual: [['2021', '125']],
};

test('a series is looked up by date, and a published year comes before a mean', () => {
  const between = (from, to) => inflation({ amount: 100, series: own, from, to }).figures;
  assert.deepEqual(
    [between('2019-Q1', '2021-Q1').equivalentAmount, between('2019-Q1', '2021-Q1').effectiveAnnualRate],
    ['121.00', '10'],
  );
  assert.equal(between('2021-Q1', '2019-Q1').effectiveAnnualRate, '10');
  assert.deepEqual([between(2019, 2021).fromIndex, between(2019, 2021).toIndex], ['102', '125']);
  refuses(() => between('2019-Q2'), 'from', 'gap');
  refuses(() => between('2019-02'), 'from', 'finer-than-series');
  refuses(() => between('2019-13'), 'from', 'not-a-period');
});

test('a date that is finer than the data is told which period to use', () => {
  const yearly = {
    points: [
      ['2019', '100'],
      ['2020', '110'],
    ],
  };
  for (const [inputs, message] of [
    [{ from: '3/4/2000' }, /no figure for Mar\w* 4, 2000 alone\. Enter 2000-03,/],
    [{ from: '3/4/2000', locale: 'en-GB' }, /no figure for 3 Apr\w* 2000 alone\. Enter 2000-04,/],
    [{ from: '2019-09', series: own }, /Enter 2019-Q3,/],
    [{ from: '2019-Q4', series: yearly }, /Enter 2019,/],
  ])
    assert.throws(() => inflation({ amount: 100, ...inputs }), message);
});

test('a damaged series is refused', () => {
  const damaged = [
    {},
    [],
    { points: [] },
    { points: [null] },
    { points: [['2020', 'x']] },
    { points: [['2020', '-1']] },
    {
      points: [
        ['2020', '1'],
        ['2020', '2'],
      ],
    },
    'uk-rpi',
  ];
  for (const series of damaged) refuses(() => inflation({ amount: 1, from: 2020, series }), 'series');
  refuses(() => inflation({ amount: 1, from: 2020, src: 'a.csv' }), 'src');
});
