import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { joinCells, splitCells } from '../../src/notebook/cells.ts';
import { holds } from '../support/engine.js';

const LINES = [
  '```calc',
  '```',
  '~~~~ calc hide',
  '~~~~',
  '  ```calc',
  '````md',
  '````',
  '> ```calc',
  '- a',
  '---',
  'title: x',
  '',
  ' ',
  'a = 1',
  '<div>',
  '# h',
  '\t',
];
const documents = fc
  .tuple(
    fc.constantFrom('', '\ufeff'),
    fc.array(fc.tuple(fc.constantFrom(...LINES), fc.constantFrom('\n', '\n', '\r\n', '\r')), { maxLength: 14 }),
    fc.constantFrom('', ...LINES),
  )
  .map(([mark, lines, last]) => mark + lines.flat().join('') + last);
const throughJson = (cells) => JSON.parse(JSON.stringify(cells));

test('splitting and joining any document gives the same bytes', () => {
  holds({ text: documents }, ({ text }) => assert.equal(joinCells(throughJson(splitCells(text))).text, text), 3000);
});

test('any text put in a code cell comes back, and the other cells are as they were', () => {
  holds(
    { text: documents, lines: fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 3 }) },
    ({ text, lines }) => {
      const cells = splitCells(text);
      const edited = cells.find(({ kind }) => kind === 'calc');
      if (!edited) return;
      edited.text = `x\n${lines.join('\n')}\ny`;
      const joined = joinCells(cells);
      assert.deepEqual(
        splitCells(joined.text).map((cell) => cell.text),
        cells.map((cell) => cell.text),
      );
      assert.equal(joined.text.split(/\r\n?|\n/)[joined.cells[cells.indexOf(edited)].textLine], 'x');
    },
    1500,
  );
});

const FILE =
  '\ufeff---\r\ntitle: x\r\n---\r\n\r\nOne\r\n\r\n\r\n~~~~calc  hide\r\na = 1\nb = 2\r\n~~~~~\r\n> ```calc\r\n> c = 3\r\n> ```';

test('a nested cell stays in its prose', () => {
  assert.deepEqual(
    splitCells(FILE).map(({ kind, text }) => [kind, text]),
    [
      ['front-matter', 'title: x'],
      ['markdown', 'One'],
      ['calc', 'a = 1\nb = 2'],
      ['markdown', '> ```calc\n> c = 3\n> ```'],
    ],
  );
});

test('an edit changes only its own line', () => {
  const cells = splitCells(FILE);
  cells[2].text = 'a = 1\r\nb = 5';
  cells[3].text = cells[3].text.replace('3', '4');
  assert.equal(joinCells(cells).text, FILE.replace('b = 2', 'b = 5').replace('c = 3', 'c = 4'));
});

test('new and moved cells take the file’s line ends and stay apart', () => {
  const [first, second] = splitCells('One\r\n```calc\r\na = 1\r\n```');
  assert.equal(
    joinCells([second, first, { kind: 'markdown', text: 'Two' }, { kind: 'calc', text: 'b' }]).text,
    '```calc\r\na = 1\r\n```\r\n\r\nOne\r\n\r\nTwo\r\n\r\n```calc\r\nb\r\n```\r\n',
  );
});
