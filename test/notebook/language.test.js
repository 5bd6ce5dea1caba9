import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { runNotebook } from '../../src/notebook/index.ts';
import { holds } from '../support/engine.js';
import { cell, run } from '../support/notebook.js';

const VALUES = {
  '0.1 + 0.2 == 0.3': 'true',
  '1 / 3 * 3 == 1': 'true',
  '2 ^ 3 ^ 2': '512',
  '-2 ^ 2': '-4',
  '2 ^ -1': '0.5',
  '10 - 4 - 3': '3',
  '2 + 3 × 4 − 6 ÷ 2': '11',
  '1_000_000 / 8': '125,000',
  '$20,000 * (1 - 3.5%) ^ 5': '$16,736.57',
  '5% - 3%': '2%',
  'percent(1.05 / 1.03 - 1)': '1.94%',
  '$30 / $120': '0.25',
  '€5 * 2': '€10.00',
  '1,200 CHF / 4': 'CHF\u00a0300.00',
  '¥1000 / 3': '¥333',
  '$10 / $1 * 0.9 EUR': '€9.00',
  'sln(10000,1000,5)': '1800',
  'SLN($10,000,1000,5)': '$1,800.00',
  'vdb(2400, 300, 10, 0, 0.875, 1.5)': '315',
  'rri(2, $100, $121)': '10%',
  'fvschedule($100, [10%, 20%])': '$132.00',
  'round($2.345, 2) == $2.35': 'true',
  'round(-2.5)': '-3',
  'round($16,736.57, -2)': '$16,700.00',
  'round(-250, -2)': '-300',
  'round(16.3171%, 1)': '16.3%',
  'max(0, $5 - $9)': '$0.00',
  'min(min([3, 1]), 2)': '1',
  'clamp([0.4%, 2.9%, 8%], 1%, 4%)': '[1%, 2.9%, 4%]',
  'clamp(-$5, 0, $10)': '$0.00',
  'clamp([1, 5, 9], [2, 2, 2], [8, 4, 10])': '[2, 4, 9]',
  'clamp(5, high: [3, 7], low: 0)': '[3, 5]',
  'clamp([[0, 9], []], 1, 2)': '[[1, 2], []]',
  'clamp(2025-06-01, 2025-01-01, 2025-03-31) == 2025-03-31': 'true',
  'sum([$1, $2] * 2)': '$6.00',
  'abs(-3%)': '3%',
  'round(ln(exp(2)) * sqrt(16), 9)': '8',
  'if(1 > 2 or not false, "yes", 1 / 0)': 'yes',
  '2024-03-01 - 2024-02-01': '29',
  '2024-02-28 + 2': '2024-03-01',
  '1000-10': '990',
  '2025-10': '2025-10',
  '2025-06-15 > 2025-Q1 and 2025-Q1 < 2025-12': 'true',
  '5 – 2': '3',
  'floor($2.99) + ceil(1 / 3 * 3)': '$3.00',
  '100 * 1.1 ^ range(1, 2)': '[110, 121]',
  '{a: 1, "b c": [2, 3]}["b c"][-1]': '3',
  '[{n: 1}, {n: 2}].n': '[1, 2]',
  '"a # b" + " => c"': 'a # b => c',
  'reverseCompound(principal: $20,000, rate: 3.5%, years: 5).finalValue': '$16,736.57',
  'reverseCompound(principal: ¥1,000,000, rate: 2%, years: 7).finalValue': '¥868,126',
  'reverseCompound(solve: "rate", principal: 100, finalValue: 50, years: 10).rate': '6.7%',
  'inflation(amount: $100, from: 1913-01, to: 2020-01).equivalentAmount': '$2,632.36',
  'inflation(amount: $100, from: 2024-11, to: 2025-11).equivalentAmount': '$102.74',
  'depreciation(cost: $1,000, life: 3).rows.depreciation': '[$333.33, $333.33, $333.34]',
  'depreciation(cost: $5,000, life: 5, inService: 2015-01-28, yearEnd: "06-30").firstCharge': '$421.92',
  'indexDecrease(start: 200, end: 100).decrease': '100',
};
for (const [expression, expected] of Object.entries(VALUES)) {
  test(`${expression} is ${expected}`, () => {
    const { shown, problems } = run(cell(`x = ${expression}`));
    assert.deepEqual([shown('x'), problems], [expected, []]);
  });
}

const ERRORS = {
  '$5 + €5': /^2:8 error .*mixes USD and EUR/,
  '$5 + 5%': /multiply it by \(1 \+ 5%\)/,
  '$5 * $5': /^2:8 /,
  '1 / (2 - 2)': /^2:7 error This divides by zero/,
  '20,000': /^2:7 .*only in money/,
  '(1 + 2': /Expected “\)”/,
  '"open': /no closing quote/,
  'rond(1)': /^2:5 .*Did you mean “round”/,
  'round()': /“value” is missing/,
  '[1][2]': /no item 2/,
  '(-8) ^ 0.5': /no fractional power/,
  'ln(0)': /above zero/,
  '9 ^ 9 ^ 9': /limit of 10\^9999/,
  'exp(1e30)': /limit of 10\^9999/,
  '1e99999999999999999999': /limit/,
  '2025-02-30': /not a date/,
  '2025-1-5': /like 2025-03-01/,
  '01/02/2025': /date as 2025-02-01/,
  '2025-Q1 < 2025-02': /overlap/,
  '2 ** 3': /power is written \^/,
  '$5 x 3': /multiply, write \*/,
  '2(3 + 4)': /multiply, write \*/,
  '20k': /in full/,
  '$1,00': /in threes/,
  '“hi”': /straight quotes/,
  'depreciation(in-service: 2025-01-01)': /camelCase/,
  'depreciation(method: macrs)': /needs quotes/,
  'max($100,200)': /only one amount/,
  'clamp(3%, 4%, 1%)': /low is above high: 4% and 1%/,
  'clamp(3%, 4%)': /“high” is missing from clamp\(x, low, high\)/,
  'clamp([1, 2], 0, [1])': /differ in length: 2 and 1/,
  'clamp($5, 0, €9)': /mixes/,
  'clamp($5, 1%, 4%)': /Money and a percent/,
  'clamp("a", 1, 2)': /one of these is text/,
  '5 ABC': /not a currency/,
  'inflation(amount: $1, rate: 3, years: 1)': /^2:27 .*needs its % sign/,
  'inflation(amount: $1, rate: 3%, yaers: 1)': /Did you mean “years”/,
  'inflation(amount: $1, rate: 3%, years: 2000)': /^2:37 .*1,000 or less/,
  'inflation(amount: $1, rate: 3%, years: 1).futureCots': /^2:47 .*Did you mean “futureCost”/,
  'inflation(amount: $1, rate: 0%, years: 1).halfLife': /no value.*never halves/,
  'series("x.csv")': /No files can be read here/,
  '[1].constructor': /no field “constructor”/,
  '{a: 1}.__proto__': /no field “__proto__”/,
  globalThis: /not defined/,
  'constructor("x")': /no function/,
  'chart(x: [2, 1], y: [1, 2])': /must rise/,
  'table(a: [1], b: [1, 2])': /2 items, and the others 1/,
  'assert(1 > 2, "too low")': /^2:5 assert .*too low/,
};
for (const [expression, expected] of Object.entries(ERRORS)) {
  test(`${expression} is refused`, () => {
    const { problems } = run(cell(`x = ${expression}`));
    assert.equal(problems.length, 1);
    assert.match(problems[0], expected);
  });
}

test('a statement runs on inside brackets, but a missing bracket spares the next definition', () => {
  const { shown, problems } = run(
    cell('a = sum(1, # one', '', '  2) *', '  2 => 6', 'b = (1 +', 'c = a + 1', 'd = b + 1'),
  );
  assert.deepEqual([shown('a'), shown('c'), shown('d'), problems.length], ['6', '7', undefined, 1]);
});

test('$ is the notebook’s own dollar, and its locale writes the numbers', () => {
  assert.equal(
    run(`---\ncurrency: CAD\nlocale: fr-CA\n---\n${cell('x = $1,234.50')}`).shown('x'),
    '1\u00a0234,50\u00a0$',
  );
});

test('JSON values are unrounded, and a percent is its fraction', async () => {
  const { values } = await runNotebook(cell('rate = 3.5%', 'third = $1 / 8', '__proto__ = 1'));
  assert.deepEqual(values.rate, { kind: 'percent', value: '0.035', text: '3.5%' });
  assert.deepEqual([values.third.value, values.third.text, Object.keys(values).length], ['0.125', '$0.13', 3]);
});

test('any text ends in a value or a located error', () => {
  const pieces = [
    ...'()[]{},.:+-*/^<>=#"%$€\n ',
    '=>',
    '==',
    'a',
    'b',
    ' = ',
    'input ',
    '1',
    '0',
    '2.5',
    '1e9',
    '3%',
    '$1,000',
    '2024-02-29',
    'not ',
    ' and ',
    'true',
    '"t"',
    'x: ',
    '.rows',
    '[1, 2]',
    '{x: 1}',
    '😀',
  ];
  const calls = [
    'round',
    'sum',
    'max',
    'clamp',
    'range',
    'if',
    'table',
    'chart',
    'vdb',
    'db',
    'rri',
    'fvschedule',
    'inflation',
    'series',
    'sqrt',
    'assert',
  ];
  const noise = fc
    .array(fc.constantFrom(...pieces, ...calls.map((name) => `${name}(`)), { maxLength: 14 })
    .map((parts) => parts.join(''));
  const { formed } = fc.letrec((tie) => ({
    formed: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        'a',
        '0',
        '-1',
        '2.5',
        '1e15',
        '3%',
        '$5',
        '€0',
        '2024-02-29',
        '1990-06',
        '"t"',
        'true',
        '[]',
        '[1, 2]',
        '{x: 1}',
        '[{x: 1}]',
      ),
      fc
        .tuple(tie('formed'), fc.constantFrom(...'+-*/^<', '==', 'or'), tie('formed'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(fc.constantFrom(...calls), fc.array(tie('formed'), { maxLength: 5 }))
        .map(([name, args]) => `${name}(${args.join(', ')})`),
    ),
  }));
  holds(
    { source: fc.oneof(noise, formed) },
    ({ source }) => {
      const text = `${cell('a = 2', `c = ${source}`)}\n{{ ${source} }} <output for="${source}">1</output>`;
      const { notebook, diagnostics, shown } = run(text);
      assert.ok(notebook.outcomes.every(({ value, fault }) => value || fault));
      assert.doesNotMatch(String(shown('c')), /NaN|Infinity|∞/);
      for (const { from, to, message } of diagnostics)
        assert.ok(from >= 0 && from <= to && to <= text.length && !/undefined|NaN/.test(message), message);
    },
    3000,
  );
});
