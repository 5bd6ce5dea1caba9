import { CENTURY } from './elements.js';
import { ratio, sideBySide } from './measure.js';
import { ourPage, withPage } from './pages.js';

const RATES = [2, 0.03];
const SLIDER_STOPS = [1, 0.1];
const RUN_OF_EDITS = { count: 60, pause: 0 };
/** The pause outlasts the 0.6 s for which an opened table puts off its hidden rows, so each edit pays for all of them. */
const LONE_EDITS = { count: 6, pause: 800 };
/** Tall enough that both sides paint their chart and their table. */
const WHOLE_PAGE = { width: 1100, height: 1400 };

/** Runs in the page. */
async function makeEdits({ control, values: [first, step], count, pause }) {
  const root = window.root();
  const input = root.querySelector(control);
  if (input.type === 'range') input.dispatchEvent(new PointerEvent('pointerdown'));
  const row = () => root.querySelector('tbody > :last-child').textContent;
  for (let index = 0; index < count; index++) {
    const before = row();
    input.value = (first + step * (index + 1)).toFixed(2);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await window.frame();
    if (row() === before) throw new Error('The edit changed nothing.');
    if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Main-thread milliseconds for one edit and its frame: script, style, layout and paint. */
const editTime =
  (path, control, values, { rows = 10, pace = RUN_OF_EDITS } = {}) =>
  () =>
    withPage(
      path,
      async (page, metric) => {
        await page.locator('canvas').waitFor();
        if (rows > 10) await page.getByRole('button', { name: /^Show all/ }).evaluate((button) => button.click());
        await page.evaluate(makeEdits, { control, values, ...RUN_OF_EDITS });
        const shown = await page.locator('tbody tr').count();
        if (shown !== rows) throw new Error(`${path} shows ${shown} rows, and the comparison needs ${rows}.`);
        // Work that is put off until the edits stop belongs to them: the warm-up's is left out, and the rest is counted.
        const settled = () => page.waitForTimeout(1000).then(() => metric('TaskDuration'));
        const start = await settled();
        await page.evaluate(makeEdits, { control, values, ...pace });
        return (((await settled()) - start) * 1000) / pace.count;
      },
      { viewport: WHOLE_PAGE },
    );

const editOnBothSides = (options) =>
  sideBySide(5, ...[ourPage(CENTURY), '/baseline'].map((path) => editTime(path, '[name=rate]', RATES, options)));

export async function edits() {
  return [
    ratio('An edit, 100 years, 10 rows on both sides', ...(await editOnBothSides({ rows: 10 })), 0.8, 0.5),
    ratio('An edit, 100 years, 100 rows on both sides', ...(await editOnBothSides({ rows: 100 })), 0.5, 0.33),
  ];
}

export async function sliderStep() {
  const sides = [ourPage(CENTURY), '/baseline#slider'].map((path) => editTime(path, '#rate-slider', SLIDER_STOPS));
  return [ratio("A slider's step, 10 rows on both sides", ...(await sideBySide(5, ...sides)), 0.8, 0.5)];
}

export async function loneEdit() {
  return [
    ratio('A lone edit, 100 rows on both sides', ...(await editOnBothSides({ rows: 100, pace: LONE_EDITS })), 0.8, 0.5),
  ];
}

export async function longSchedules() {
  const index = (rows) =>
    editTime(
      ourPage(`<index-decrease-calc periods="${rows}" rate="0.01"></index-decrease-calc>`),
      '[name=start]',
      [1000, 7],
    );
  const ledger = (rows) =>
    editTime(
      ourPage(`<depreciation-calc method="declining-balance" period="month" life="${rows / 12}"></depreciation-calc>`),
      '[name=cost]',
      [1e6, 1e4],
    );
  const [longIndex, shortIndex, longLedger, shortLedger] = await sideBySide(
    3,
    index(12_000),
    index(1200),
    ledger(12_000),
    ledger(1200),
  );
  return [
    ratio('An edit at 12,000 rows against 1,200: an index', longIndex, shortIndex, 10, 2),
    ratio('An edit at 12,000 rows against 1,200: a ledger', longLedger, shortLedger, 10, 2),
  ];
}
