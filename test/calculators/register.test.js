import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MODELS_BY_TAG } from '../../src/calculators/models.ts';
import { evaluate } from '../../src/engine/evaluate.ts';
import { depreciation } from '../../src/index.ts';
import { anyAsset, total } from '../support/assets.js';
import { assertRowsAddUp, holds, refuses } from '../support/engine.js';
import { cents } from '../support/fractions.js';

const column = ({ rows }, name) => rows.map((row) => Number(row[name]));

test('a register equals the sum of its assets, and of its groups', () => {
  const member = fc
    .tuple(anyAsset, fc.constantFrom('Vans', 'Tools', ''))
    .map(([asset, group]) => ({ ...asset, group, yearEnd: '03-31' }));
  holds(
    { assets: fc.array(member, { minLength: 1, maxLength: 5 }), period: fc.constantFrom('year', 'year', 'month') },
    (inputs) => {
      const { rows, figures, assets, groups } = depreciation(inputs);
      assertRowsAddUp(rows);
      for (const row of rows) {
        assert.equal(cents(row.change), cents(row.additions) - cents(row.depreciation) - cents(row.disposals));
        for (const parts of groups.length ? [assets, groups] : [assets]) {
          const own = parts.flatMap((part) => part.rows.filter(({ period }) => period === row.period));
          assert.equal(total(own, 'depreciation'), cents(row.depreciation));
        }
      }
      const results = assets.map((asset) => asset.figures);
      assert.equal(total(rows, 'additions'), total(inputs.assets, 'cost'));
      assert.equal(total(rows, 'depreciation'), total(results, 'totalDepreciation'));
      assert.equal(
        total(rows, 'disposals'),
        total(
          results.filter((own) => own.gainOnDisposal),
          'finalBookValue',
        ),
      );
      assert.equal(figures.finalBookValue, rows.at(-1).closing);
      inputs.assets.forEach(({ group, ...asset }, index) => {
        assert.equal(assets[index].group ?? '', group);
        if (asset.method === 'macrs') return;
        const alone = depreciation({ ...asset, period: inputs.period }).rows;
        assert.deepEqual(assets[index].rows.slice(0, alone.length), alone);
      });
    },
    40,
  );
});

test('a group is one group in any letter case, however its accents are composed', () => {
  const assets = ['Café', 'CAFÉ', 'Cafe\u0301', 'Cafe'].map((group) => ({ group, cost: 100, life: 1 }));
  assert.deepEqual(
    depreciation({ assets }).groups.map(({ name, figures }) => [name, figures.totalCost]),
    [
      ['Café', '300.00'],
      ['Cafe', '100.00'],
    ],
  );
});

test('the chart stacks the largest groups, and works none out again unless there are very many', () => {
  const large = [
    { group: 'Vans', cost: 9000, life: 3 },
    { group: 'Vans', cost: 500, life: 1 },
    { group: 'Tools', cost: 4000, life: 2 },
  ];
  const chart = (assets) => {
    let worked = 0;
    const { calculation } = evaluate(MODELS_BY_TAG.get('depreciation-calc'), { assets }, { onPart: () => worked++ });
    worked = 0;
    return { stacks: calculation.plot.lines.slice(0, 2).map(({ title, y }) => [title, ...y]), worked };
  };
  const stacks = [
    ['Vans', 3500, 3000, 3000],
    ['Tools', 2000, 2000, 0],
  ];
  assert.deepEqual(chart(large), { stacks, worked: 0 });
  const small = Array.from({ length: 100 }, (_, index) => ({ group: `G${index}`, cost: 1, life: 1 }));
  assert.deepEqual(chart([...small, ...large]).stacks, stacks);
});

test('a disposal leaves at book value in its own year, even long after the last charge', () => {
  const result = depreciation({
    assets: [{ cost: 1000, salvage: 100, life: 1, inService: '2020-01-01', disposed: '2022-05-05', proceeds: 150 }],
  });
  assert.deepEqual(
    [column(result, 'disposals'), column(result, 'closing')],
    [
      [0, 0, 100],
      [100, 100, 0],
    ],
  );
  assert.equal(result.figures.gainOnDisposal, '50.00');
});

test('inputs beside the list are defaults, for the assets that can use them', () => {
  const assets = [{}, { lifeMonths: 12 }, { rate: 25 }, { rules: 'uk-wda', rate: 10 }, { method: 'macrs', life: 5 }];
  const result = depreciation({ assets, cost: 1000, life: 2, salvage: 200, method: 'straight-line' });
  assert.deepEqual(
    result.assets.map(({ figures }) => Number(figures.firstCharge)),
    [400, 800, 200, 100, 200],
  );
});

test('a reducing balance is followed for as long as the register runs', () => {
  const assets = [
    { cost: 102400, inService: '2010-01-01' },
    { cost: 0, inService: '2011-01-01' },
  ];
  assert.deepEqual(column(depreciation({ assets, rules: 'uk-wda', rate: 50 }), 'depreciation').slice(9), [100, 50]);
});

test('the mid-quarter test takes more than 40%, year by year, and leaves out buildings', () => {
  const first = (late, more) => {
    const assets = [
      { cost: 6000, inService: '2025-02-01' },
      { cost: late, inService: '2025-10-01' },
      { cost: 1e6, life: 39, inService: '2025-12-01' },
      { cost: 1000, inService: '2024-03-01' },
    ];
    const result = depreciation({
      method: 'macrs',
      life: 5,
      assets: more?.convention ? assets.slice(0, 2) : assets,
      ...more,
    });
    return result.assets.map(({ figures }) => Number(figures.firstCharge));
  };
  assert.deepEqual(first(4000), [1200, 800, 1070, 200]);
  assert.deepEqual(first(4020), [2100, 201, 1070, 200]);
  assert.deepEqual(first(4020, { convention: 'half-year' }), [1200, 804]);
});

test('every bad asset is named at once, by place, name and field', () => {
  const sound = { cost: 1, life: 1, inService: '2025-01-01' };
  const assets = [
    sound,
    { ...sound, name: 'Van', cost: 'lots', life: 0 },
    { ...sound, name: '{x}', line: 9, inService: '' },
    { ...sound, yearEnd: '06-30' },
  ];
  assert.throws(
    () => depreciation({ assets }),
    ({ field, message }) => {
      const lines = message.split('\n').map((line) => line.split(':')[0]);
      assert.deepEqual(
        [field, ...lines.slice(1)],
        [
          'assets',
          'Asset 2, “Van”, Cost',
          'Asset 2, “Van”, Life in years',
          'Line 9, “{x}”, In-service date',
          'Asset 4, “#4”, Fiscal year end',
        ],
      );
      return true;
    },
  );
  refuses(() => depreciation({ assets: [] }), 'assets');
  refuses(() => depreciation({ assets: Array(50_001).fill(sound) }), 'assets', 'too-many');
  refuses(() => depreciation({ src: 'assets.csv' }), 'src');
});
