import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileReader } from '../../src/notebook/graph/read-bytes.js';
import { runNotebook } from '../../src/notebook/index.js';
import { show } from '../../src/notebook/values/show.js';

const FILE = 'Asset,Group,Cost,Life,Room\nVan,Cars,9000,3,A\nSaw,Tools,400,2,B\nAxe,Tools,100,1,B\n';
const cell = (...lines) => `\`\`\`calc\n${lines.join('\n')}\n\`\`\`\n`;
const run = async (text, file = FILE) => (await runNotebook(text, { source: fileReader(Buffer.from(file)) })).notebook;
const shown = (notebook) => notebook.outcomes.map(({ value, fault }) => fault?.message ?? show(value, 'en-US'));

test('changes are text or records, in a call and in an element', async () => {
  const notebook = await run(
    cell(
      'edits = [{ at: 2, add: $300 }]',
      'depreciation(cost: $900, life: 3, changes: edits).rows[2].depreciation',
      'depreciation(cost: $900, life: 3, changes: "2: add 300").changes[1].add',
      'tag.totalDepreciation',
      'depreciation(cost: $900, life: 3, changes: { at: 2, add: €300 })',
      'depreciation(cost: $900, life: 3, changes: [3])',
    ) + '\n<depreciation-calc name="tag" cost="900" life="3" changes="{{ edits }}"></depreciation-calc>\n',
  );
  assert.deepEqual(shown(notebook).slice(1, 6), [
    '$450.00',
    '$300.00',
    '$1,200.00',
    'This mixes USD and EUR.',
    '“changes” takes records or text, not a number.',
  ]);
});

test('assets are records, with the units of any other input', async () => {
  const notebook = await run(
    cell(
      'depreciation(assets: [{ name: "A", cost: €600, rate: 25%, inService: 2024-01-01 }]).rows[1].depreciation',
      'depreciation(assets: [{ cost: $600, rate: 25 }])',
    ),
  );
  assert.equal(shown(notebook)[0], '€150.00');
  assert.match(shown(notebook)[1], /needs its % sign/);
});

test('a file’s assets and groups can be read and tabled', async () => {
  const notebook = await run(
    cell(
      'all = depreciation(src: "assets.csv")',
      'sum(all.assets.totalCost)',
      'all.assets[2].rows[1].depreciation',
      'all.groups[2].rows[1].depreciation',
      'groups = table(all.groups, "name", "totalCost")',
      'chart(all)',
    ),
  );
  assert.deepEqual(shown(notebook).slice(1, 4), ['$9,500.00', '$200.00', '$300.00']);
  assert.deepEqual(
    notebook.value('groups').rows.map((row) => row.map((value) => show(value, 'en-US')).join(' ')),
    ['Cars $9,000.00', 'Tools $500.00'],
  );
  assert.match([...notebook.outcomes[0].notes].join(), /not used: Room/);
  assert.ok(notebook.outcomes[5].work < 300, 'the chart has its groups’ charges already');
});

test('a chart pays for the assets that it works out again', async () => {
  const file = `Cost,Life\n${'100,1\n'.repeat(5)}`;
  const notebook = await run(cell('all = depreciation(src: "assets.csv")', 'chart(all)'), file);
  assert.ok(notebook.outcomes[1].work > 500);
});

test('the budget stops a register part-way', async () => {
  // These lists use up most of the budget in no time.
  const thirty = (name) => `[${Array(30).fill(name).join(', ')}]`;
  const lists = ['x = range(1, 1000)', `y = ${thirty('x')}`, `z = ${thirty('y')}`];
  const file = `Cost,Life\n${'1000000,100\n'.repeat(1500)}`;
  const notebook = await run(cell(...lists, 'depreciation(src: "assets.csv", period: "month")'), file);
  const { fault, work } = notebook.outcomes[3];
  assert.match(fault.message, /past its budget/);
  assert.ok(work > 50_000, 'the assets that were done are paid for');
});
