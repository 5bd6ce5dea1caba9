import assert from 'node:assert/strict';
import { test } from 'node:test';
import { newPage, serve } from '../support/browser.js';
import { NAMES } from '../support/calculators.js';

const site = `${await serve()}/site`;

const painted = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

for (const [width, height] of [
  [1280, 900],
  [1920, 1600],
  [390, 844],
]) {
  test(`at ${width} × ${height}, a script that arrives late shifts no guide by 0.02`, async (t) => {
    const page = await newPage({ viewport: { width, height } });
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
        type: 'layout-shift',
      });
    });
    let held;
    await page.route('**/wanecalc-*/*.js', async (route) => held.then(() => route.continue()));
    const shifts = {};
    for (const guide of NAMES) {
      let release;
      held = new Promise((resolve) => (release = resolve));
      await page.goto(`${site}/${guide}.html`, { waitUntil: 'commit' });
      await page.locator('#calculator:not(:defined) .wc-answer').waitFor();
      await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
      await painted(page);
      release();
      await page.locator('#calculator .card').waitFor();
      await painted(page);
      shifts[guide] = await page.evaluate(() => window.shift);
    }
    t.diagnostic(JSON.stringify(shifts));
    assert.ok(Math.max(...Object.values(shifts)) < 0.02, JSON.stringify(shifts));
    await page.close();
  });
}
