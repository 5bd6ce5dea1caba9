import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setValues } from '../../src/notebook/set-values.ts';
import { cell, run } from '../support/notebook.js';

const controlOf = (notebook, name) => notebook.outcomes[notebook.siteOf(name)].control;
const ends = ({ min, max, step }) => [min, max, step].map(({ value }) => String(value));

test('a slider and a choice are worth their first argument, in whatIf too', () => {
  const { shown, problems } = run(
    cell(
      'input top = 10%',
      'input r = slider(3%, 0, top, 0.1%)',
      'input plan = choice("b", ["a", "b"])',
      'other = whatIf(r, top: 20%)',
    ),
  );
  assert.deepEqual([shown('r'), shown('plan'), shown('other'), problems], ['3%', 'b', '3%', []]);
});

test('a slider without a step gets a round one', () => {
  const { notebook } = run(cell('input a = slider(5, 1, 40)', 'input b = slider($20k, 0, $100k)'));
  assert.deepEqual(ends(controlOf(notebook, 'a')), ['1', '40', '1']);
  assert.deepEqual(ends(controlOf(notebook, 'b')), ['0', '100000', '1000']);
});

test('a bad control says what is wrong, and where', () => {
  for (const [source, expected] of [
    ['slider(3%, 10%, 0%)', /^2:27 error .*maximum must be above its minimum/],
    ['slider(3%, 0%, 10)', /^2:26 error The input is a percent, but the slider’s maximum is a number/],
    ['slider(3, 0, 10, 0)', /error .*step must be above zero/],
    ['slider(3, 0, 10, 11)', /error A step of 11 does not fit/],
    ['slider(3, 0)', /^2:11 error “max” is missing/],
    ['slider("a", 0, 1)', /error Expected a number/],
    ['slider(30, 0, 10)', /warning 30 is outside its slider/],
    ['slider(3, 0, 10) / 12', /warning This slider is not shown/],
    ['choice("c", ["a", "b"])', /^2:18 error “c” is not one of the options: "a", "b"\.$/],
    ['choice("a", [])', /error A choice needs at least one option/],
    ['choice("a", ["a", 2])', /error The input is text, but option 2 is a number/],
  ])
    assert.match(run(cell(`input x = ${source}`)).problems.join('\n'), expected);
});

test('a control outlasts a given value, and follows what it depends on', async () => {
  const { notebook, shown } = run(cell('input top = 10', 'input n = slider(3, 0, top, 1)'));
  await setValues(notebook, Object.entries({ n: '50', top: '20' }));
  assert.deepEqual([shown('n'), ends(controlOf(notebook, 'n'))], ['50', ['0', '20', '1']]);
});

test('only an option can be set', async () => {
  const text = cell('input long = false', 'input term = choice(10, if(long, [10, 30], [10, 15]))');
  const { notebook, shown } = run(text);
  await setValues(notebook, Object.entries({ term: '30', long: 'true' }));
  assert.equal(shown('term'), '30');
  await assert.rejects(setValues(run(text).notebook, [['term', '30']]), {
    message: 'term: “30” is not one of the options: 10, 15.',
  });
});

test('a line that becomes an input gains its control', () => {
  const previous = run(cell('n = slider(3, 0, 9)')).notebook;
  assert.equal(controlOf(run(cell('input n = slider(3, 0, 9)'), { previous }).notebook, 'n').kind, 'slider');
});

test('whatIf takes only the options of a choice, as they would then be', () => {
  const inputs = [
    'input large = false',
    'input seats = choice(2, if(large, [2, 9], [2, 4]))',
    'input rate = slider(3%, 0, 5%)',
    'fare = $10 * seats * (1 + rate)',
  ];
  const { shown, problems } = run(
    cell(
      ...inputs,
      'four = whatIf(fare, seats: 4, rate: 50%)',
      'nine = whatIf(fare, seats: 9, large: true)',
      'between = seek(fare, to: $30.90, by: seats)',
      'whatIf(fare, seats: 9)',
      'whatIf(fare, large: true, seats: 4)',
    ),
  );
  assert.deepEqual(['four', 'nine', 'between'].map(shown), ['$60.00', '$92.70', '3']);
  assert.deepEqual(problems, [
    '9:14 error With seats at 9: “9” is not one of the options: 2, 4.',
    '10:27 error With large at true and seats at 4: “4” is not one of the options: 2, 9.',
  ]);
});
