import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Choices } from '../../docs-site/theme/builder/choices.ts';
import { indexDecrease } from '../../src/calculators/index-decrease/index.ts';
import { reverseCompound } from '../../src/calculators/reverse-compound/index.ts';
import { enterValue } from '../../widgets/calculator/enter-value.ts';
import { acceptDrops } from '../../widgets/calculator/files/accept-drops.ts';
import { Session } from '../../widgets/calculator/session.ts';
import { restoreInputs, sharedInputs } from '../../widgets/calculator/share/inputs.ts';
import { layOut } from '../../widgets/calculator/view/layout.ts';
import { cell, run } from '../support/notebook.js';

function open({ model }, attributes = {}, loaded = () => {}) {
  const session = new Session(model, () => ({ locale: 'en-US' }), loaded);
  for (const [name, text] of Object.entries(attributes)) session.inputs.setAttribute(name, text);
  return session;
}
const resultOf = (session) => session.current.evaluation.calculation.result;

function throughLink(session, fresh) {
  assert.ok(restoreInputs(fresh, sharedInputs(session), []));
  assert.deepEqual(resultOf(fresh), resultOf(session));
}

test('a reader who turns to a linked payment starts from a published index, and a page keeps its answer', () => {
  const reader = open(indexDecrease, { start: '100', rate: '5' });
  enterValue(reader, 'mode', 'linked');
  assert.equal(resultOf(reader).rows[0].indexPeriod, '2021-06');
  throughLink(reader, open(indexDecrease, { start: '100', rate: '5' }));

  const page = open(indexDecrease, { mode: 'linked' });
  enterValue(page, 'mode', 'change');
  enterValue(page, 'mode', 'linked');
  assert.equal(resultOf(page).figures.adjustedAmount, '1425.00');
  const levels = open(indexDecrease, { start: '100', end: '110' });
  enterValue(levels, 'mode', 'linked');
  assert.equal(resultOf(levels).figures.adjustedAmount, '1650.00');
});

test('another source is no way round locked levels', () => {
  const { model, current, inputs } = open(indexDecrease, { mode: 'linked' });
  const offered = (locked) =>
    layOut(model, { ...current, locked, entered: inputs.entered }, inputs.given).main.map(({ name }) => name);
  assert.ok(offered([]).includes('indexSource'));
  assert.ok(!offered(['end']).includes('indexSource'));
});

test('a dropped file stays in the linked mode, and the example follows its dates and the lag', async () => {
  const loading = new EventTarget();
  const session = open(indexDecrease, { mode: 'linked', start: '1', end: '2', amount: '1000' }, () =>
    loading.dispatchEvent(new Event('done')),
  );
  const host = Object.assign(new EventTarget(), { matches: () => false });
  acceptDrops(host, session, (name, value) => enterValue(session, name, value));
  const months = Array.from(
    { length: 24 },
    (_, at) => `${2001 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, '0')},${100 + at}`,
  );
  const files = [new Blob([`Month,Index\n${months.join('\n')}\n`])];
  host.dispatchEvent(Object.assign(new Event('drop'), { dataTransfer: { types: ['Files'], files } }));
  enterValue(session, 'lag', '3', true);
  assert.equal(session.current.evaluation.plan.modeName, 'linked');
  await new Promise((resolve) => loading.addEventListener('done', resolve));
  assert.equal(session.value('from'), '2001-04');
  assert.equal(resultOf(session).figures.adjustedAmount, '1120.00');
});

test('a withdrawal takes the place of the page’s deposit, also in a link', () => {
  const page = { mode: 'savings', principal: '1000', deposit: '100', years: '2' };
  const session = open(reverseCompound, page);
  assert.equal(resultOf(session).figures.finalValue, '1200.00');
  enterValue(session, 'withdrawal', '300', true);
  assert.equal(resultOf(session).figures.finalValue, '400.00');
  throughLink(session, open(reverseCompound, page));
});

test('solving for a withdrawal spends the money down', () => {
  const session = open(reverseCompound, { mode: 'savings', principal: '1000', deposit: '100', years: '2' });
  enterValue(session, 'solve', 'deposit');
  assert.equal(resultOf(session).figures.deposit, '100.00');
  enterValue(session, 'solve', 'withdrawal');
  assert.equal(resultOf(session).figures.withdrawal, '500.00');
});

test('the builder writes out the samples, and follows the source and what is solved for', () => {
  const choices = new Choices({ palettes: { light: {}, dark: {} } });
  choices.pickCalculator('reverse-compound-calc');
  choices.set('mode', 'savings');
  assert.equal(choices.inputs.growth, '5');
  choices.set('withdrawal', '500');
  assert.equal(choices.inputs.deposit, '');
  choices.set('solve', 'withdrawal');
  assert.equal(choices.inputs.finalValue, '0');
  choices.pickCalculator('index-decrease-calc');
  choices.set('mode', 'linked');
  choices.set('indexSource', 'series');
  assert.equal(choices.inputs.from, '2020-06');
});

test('a notebook reads, tabulates and charts both modes', () => {
  const { problems, shown } = run(
    cell(
      'rent = indexDecrease(amount: $1000, levels: [100, 110, 121], cap: 5%)',
      'dated = indexDecrease(amount: $1000, from: "2020-06", to: "2022-06", lag: 2)',
      'pot = reverseCompound(mode: "savings", deposit: $100, years: 2, growth: 10%)',
      'rents = rent.rows.closing',
      'rules = rent.rows.rule',
      'earned = sum(pot.rows.earned)',
      ...['rent', 'dated', 'pot'].flatMap((name) => [`table(${name})`, `chart(${name})`]),
    ),
  );
  assert.deepEqual(problems, []);
  assert.match(shown('rents'), /1,050\.00.*1,102\.50/);
  assert.match(shown('rules'), /cap/i);
  assert.equal(shown('earned'), '$10.00');
});
