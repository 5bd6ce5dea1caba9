import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODELS_BY_TAG } from '../../src/calculators/models.js';
import { scalePlot } from '../../widgets/calculator/chart/scale.js';
import { cardWords } from '../../widgets/calculator/words/en-card.js';

// A list of entries is offered in a line of its own.
test('every input off the first screen is in a group that has a name', () => {
  for (const [tag, { modes, messages }] of MODELS_BY_TAG)
    for (const { inputs } of Object.values(modes))
      for (const [name, { kind, example, prominent, file, group }] of Object.entries(inputs))
        if (example === undefined && !prominent && !file && kind !== 'entries')
          assert.ok({ ...cardWords, ...messages }[`group.${group}`], `${tag}: ${name}`);
});

test('stacked bars start where the one below ends, and negative ones hang from the axis', () => {
  const lines = [
    [1, 4],
    [2, -3],
    [5, 1],
  ].map((y) => ({ y, bars: true }));
  const scaled = scalePlot({ stacked: true, lines });
  assert.deepEqual(scaled.bases.flat(), [0, 0, 1, 0, 3, 4]);
  assert.deepEqual(scaled.lines.flat(), [1, 4, 3, -3, 8, 5]);
});
