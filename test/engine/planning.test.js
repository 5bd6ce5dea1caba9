import assert from 'node:assert/strict';
import { Session as Inspector } from 'node:inspector/promises';
import { test } from 'node:test';

// V8 counts the calls, and only in code that is loaded after it was asked to.
const inspector = new Inspector();
inspector.connect();
await inspector.post('Profiler.enable');
await inspector.post('Profiler.startPreciseCoverage', { callCount: true });
const { reverseCompound } = await import('../../src/calculators/reverse-compound/index.ts');
const { enterValue } = await import('../../widgets/calculator/enter-value.ts');
const { Session } = await import('../../widgets/calculator/session.ts');

/** Makes a change, and gives the outcome with the number of plans that it took. */
async function after(session, change) {
  await inspector.post('Profiler.takePreciseCoverage');
  change();
  const { calculation } = session.current.evaluation;
  const { result } = await inspector.post('Profiler.takePreciseCoverage');
  const { functions = [] } = result.find(({ url }) => url.includes('src/engine/plan.ts')) ?? {};
  const plans = functions.find(({ functionName }) => functionName === 'plan')?.ranges[0].count ?? 0;
  return { plans, calculation };
}

function open(attributes) {
  const session = new Session(reverseCompound.model, () => ({ locale: 'en-US' }), assert.fail);
  for (const [name, text] of Object.entries(attributes)) session.inputs.setAttribute(name, text);
  return session;
}

test('the inputs are planned once an edit, and not at all without one', async () => {
  const session = open({ rate: '10', years: '2' });
  assert.equal((await after(session, () => {})).plans, 1);
  assert.equal((await after(session, () => {})).plans, 0);
  const { plans, calculation } = await after(session, () => enterValue(session, 'principal', '1,000', true));
  assert.equal(plans, 1);
  assert.equal(calculation.figures[0].value, '810.00');
  assert.equal((await after(session, () => session.setProperty('rate', 5))).plans, 1);
  assert.equal((await after(session, () => enterValue(session, 'rate', '', true))).plans, 1);
});

test('what the page leaves unused is planned again only when the page changes', async () => {
  const session = open({ mode: 'erosion', payment: '5' });
  assert.equal((await after(session, () => {})).plans, 2);
  const typed = await after(session, () => enterValue(session, 'rate', '4', true));
  assert.equal(typed.plans, 1);
  assert.match(typed.calculation.notes.join(), /“payment” was given/);
  assert.equal((await after(session, () => session.setProperty('years', 3))).plans, 2);
  assert.equal((await after(session, () => session.inputs.reset())).plans, 2);
});
