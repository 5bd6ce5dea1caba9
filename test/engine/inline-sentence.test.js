import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODELS_BY_TAG } from '../../src/calculators/models.ts';
import { evaluate } from '../../src/engine/evaluate.ts';
import { UNKNOWN, inlineSentence } from '../../src/engine/inline-sentence.ts';

const of = (name, inputs) => evaluate(MODELS_BY_TAG.get(`${name}-calc`), inputs);
const fieldsIn = ({ parts }) => parts.flatMap(({ field }) => field?.name ?? []);
const textOf = ({ parts }) => parts.map(({ text = UNKNOWN }) => text).join('');
const SAVINGS = { mode: 'savings', principal: 1000, growth: 10, years: 2 };

for (const [name, inputs, text] of [
  [
    'inflation',
    { amount: 100, rate: 10, years: 2 },
    'With inflation of 10% for 2 years, what costs $100 today will cost $121.00.',
  ],
  [
    'inflation',
    { solve: 'rate', amount: 100, years: 1, purchasingPower: 80 },
    'With inflation of 25% for 1 year, $100 will buy what $80.00 buys today.',
  ],
  [
    'inflation',
    { amount: 100, rate: 'x', years: 2 },
    'With inflation of … for 2 years, what costs $100 today will cost ….',
  ],
  ['index-decrease', { start: 100, end: 75 }, 'From 100 to 75 is a fall of 25%.'],
  ['index-decrease', { start: 100, end: 125 }, 'From 100 to 125 is a rise of 25%.'],
  [
    'index-decrease',
    { amount: 1000, rates: [10, 10], cap: 5 },
    'Tied to an index that changes by 10%; 10%, capped at 5%, a payment of $1,000 becomes $1,102.50.',
  ],
  ['index-decrease', { values: [100, 60, 90] }, 'Over the levels 100; 60; 90, the deepest fall is 40%.'],
  ['reverse-compound', SAVINGS, 'Starting with $1,000, growth of 10% for 2 years gives $1,210.00.'],
  [
    'reverse-compound',
    { ...SAVINGS, growth: 0, withdrawal: 50, frequency: 'monthly' },
    'Taking $50 a month from $1,000 for 2 years, with growth of 0%, the money runs out in year 2.',
  ],
  [
    'depreciation',
    { cost: 1000, salvage: 200, life: 4 },
    'Written off over 4 years down to $200, an asset that cost $1,000 loses $200.00 of book value in its first year.',
  ],
  [
    'depreciation',
    { assets: [{ name: 'Van', cost: 900, life: 3 }] },
    'One asset that cost $900 is depreciated by $900.00 in all.',
  ],
]) {
  test(`inline: ${text}`, () => assert.equal(textOf(inlineSentence(of(name, inputs))), text));
}

test('inline: an input that the reader has typed in keeps its clause at its default', () => {
  const evaluation = of('reverse-compound', { ...SAVINGS, fee: 0 });
  assert.deepEqual(fieldsIn(inlineSentence(evaluation)), ['principal', 'growth', 'years']);
  assert.deepEqual(fieldsIn(inlineSentence(evaluation, { typed: new Set(['fee']) })), [
    'principal',
    'growth',
    'fee',
    'years',
  ]);
});

test('inline: a sentence with an emptied input stays, and gives no figure that rests on something else', () => {
  const kept = inlineSentence(of('depreciation', { cost: 1000, lifeMonths: 30 })).template;
  const sentence = inlineSentence(of('depreciation', { cost: 1000, life: 5 }), {
    kept,
    typed: new Set(['lifeMonths']),
  });
  assert.deepEqual(fieldsIn(sentence), ['lifeMonths', 'cost']);
  assert.equal(sentence.parts.find(({ figure }) => figure).text, undefined);
});
