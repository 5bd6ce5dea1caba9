import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../support/notebook.js';

test('a calculator in a notebook can be required or disabled', () => {
  const { problems, notebook } = run('<inflation-calc required disabled></inflation-calc>\n');
  assert.deepEqual(problems, []);
  const { attributes } = notebook.outcomes.find((outcome) => outcome?.setup).setup;
  assert.deepEqual([attributes.required, attributes.disabled], ['', '']);
});

test('a calculator in a notebook takes ranges and a layout', () => {
  const { problems, notebook } = run(
    '<inflation-calc ranges="rate 0 {{ 2 * 5 }}" layout="compact"></inflation-calc>\n',
  );
  assert.deepEqual(problems, []);
  const { attributes } = notebook.outcomes.find((outcome) => outcome?.setup).setup;
  assert.deepEqual([attributes.ranges, attributes.layout], ['rate 0 10', 'compact']);
});

test('a computed switch is there only while it is true', () => {
  for (const name of ['required', 'disabled', 'share']) {
    const written = (expression) =>
      run(`<inflation-calc ${name}="{{ ${expression} }}"></inflation-calc>\n`).notebook.outcomes[0].setup.attributes[
        name
      ];
    assert.deepEqual([written('2 > 1'), written('2 < 1')], ['', undefined], name);
  }
  assert.deepEqual(run('<inflation-calc disabled="{{ 0 }}"></inflation-calc>\n').problems, [
    '1:27 error Expected true or false, but this is a number.',
  ]);
});
