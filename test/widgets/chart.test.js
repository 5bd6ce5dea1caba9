import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { depreciation } from '../../src/calculators/index.ts';
import { calculate } from '../../src/engine/evaluate.ts';
import { yTicks } from '../../widgets/calculator/chart/axes.ts';
import { isSteadyGrowth } from '../../widgets/calculator/chart/curve.ts';
import { spreadOut } from '../../widgets/calculator/chart/end-labels.ts';
import { isWorthDrawing, withoutSlightBars } from '../../widgets/calculator/chart/lines.ts';
import { readout } from '../../widgets/calculator/chart/readout.ts';
import { scalePlot } from '../../widgets/calculator/chart/scale.ts';
import { holds } from '../support/engine.js';

const value = fc
  .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.integer({ min: -12, max: 25 }))
  .map(([digits, power]) => Number(`${digits}e${power}`));

test('the ticks cover the data, in even steps, and are as few as there is room for', () => {
  const kind = fc.constantFrom({ lines: [{}] }, { lines: [{ steps: true }] });
  holds(
    { a: value, b: value, most: fc.integer({ min: 3, max: 8 }), plot: kind },
    ({ a, b, most, plot }) => {
      const [low, high] = [Math.min(a, b), Math.max(a, b)];
      const ticks = yTicks(plot, low, high, most);
      assert.ok(ticks[0] <= low && ticks.at(-1) >= high, String(ticks));
      assert.ok(ticks.length >= 2 && ticks.length <= most + 1, String(ticks));
      const step = ticks[1] - ticks[0];
      for (const [index, tick] of ticks.entries()) assert.ok(Math.abs((tick - ticks[0]) / step - index) < 1e-6);
    },
    2000,
  );
});

test('an axis ends on the round value that the data reaches, and a logarithmic one on whole powers', () => {
  assert.deepEqual(yTicks({ lines: [{}] }, 16_736, 20_000, 6), [0, 5000, 10_000, 15_000, 20_000]);
  assert.deepEqual(yTicks({ lines: [{}] }, 0.1, 0.3, 3), [0, 0.1, 0.2, 0.3]);
  assert.deepEqual(yTicks({ lines: [{}], logarithmic: true }, 2.3, 3.1, 6), [2, 3, 4]);
  assert.deepEqual(yTicks({ lines: [{}], logarithmic: true }, 2, 2, 6), [2, 3]);
});

test('end labels keep their distance and stay above the axis', () => {
  holds({ wanted: fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 5 }) }, ({ wanted }) => {
    const tops = spreadOut(
      wanted.toSorted((a, b) => a - b),
      14,
      100,
    );
    assert.ok(tops[0] >= 0 && tops.at(-1) <= 100);
    for (const [index, top] of tops.slice(1).entries()) assert.ok(top - tops[index] >= 14);
  });
  assert.deepEqual(spreadOut([10, 50], 14, 100), [10, 50]);
});

test('only growth at one rate is curved', () => {
  assert.equal(isSteadyGrowth([0, 1, 2, 2.5], [100, 400, 1600, 3200]), true);
  assert.equal(isSteadyGrowth([0, 1, 2, 3], [100, 50, 25, null]), true);
  assert.equal(isSteadyGrowth([0, 1, 2, 3], [100, 120, 80, 130]), false);
  assert.equal(isSteadyGrowth([0, 1, 2, 3], [300, 200, 100, 0]), false);
});

test('a line of two points is not worth drawing, but two bars are', () => {
  assert.equal(isWorthDrawing({ x: [0, 1], lines: [{}, { bars: true }] }), false);
  assert.equal(isWorthDrawing({ x: [0, 1], lines: [{ bars: true }] }), true);
  assert.equal(isWorthDrawing({ x: [0, 1, 2], lines: [{}] }), true);
});

test('bars are left out where they would be a smear beside the line', () => {
  const drawn = (charge) => withoutSlightBars({ lines: [{ y: [6000, 0] }, { bars: true, y: [0, charge] }] }).lines;
  assert.equal(drawn(100).length, 1);
  assert.equal(drawn(1200).length, 2);
});

test('a point that a line lacks is not drawn as zero, at any size', () => {
  assert.deepEqual(scalePlot({ lines: [{ y: [5, NaN] }] }).lines, [[5, null]]);
  assert.deepEqual(scalePlot({ lines: [{ y: [Infinity, NaN], exact: () => '1e+400' }] }).lines, [[1, null]]);
});

test('the legend says what a row’s number is, and leaves a date alone', () => {
  const spokenFor = (inputs) => {
    const { plot, wording } = calculate(depreciation.model, inputs);
    return readout(plot, 1, 0, wording).spoken;
  };
  const van = { name: 'Van', cost: 900, life: 3 };
  assert.equal(spokenFor({ assets: [van] }), 'Year 1, Van $300.00');
  assert.match(spokenFor({ assets: [{ ...van, inService: '2025-01-01' }], period: 'month' }), /^Jan 2025, Van/);
});
