import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { all, create } from 'mathjs';
import { runNotebook } from 'wanecalc/notebook';
import { median, ratio, sideBySide } from './measure.js';
import { expressions, notebookOf } from './workloads.js';

const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return performance.now() - start;
};

export async function notebookSpeed() {
  const lines = expressions(5000);
  const text = notebookOf(lines);
  const math = create(all, { number: 'BigNumber', precision: 50 });
  const withMathjs = () => {
    const scope = new Map();
    for (const line of lines) math.evaluate(line, scope);
    return scope;
  };
  const { notebook } = await runNotebook(text);
  for (const [name, value] of withMathjs())
    assert.equal(notebook.value(name).value.toFixed(20), value.toFixed(20), name);

  const knob = notebook.value('knob');
  let turns = 0;
  const change = () => {
    notebook.set(0, { ...knob, value: knob.value.plus(++turns) });
    assert.equal(notebook.runSync().length, 11);
  };
  const [ours, theirs, changed] = await sideBySide(
    15,
    timed(() => runNotebook(text)),
    timed(withMathjs),
    timed(change),
  );
  return [
    ratio('A 5,000-line notebook against mathjs', ours, theirs, 0.65, 0.5),
    ratio('Changing an input with 10 dependents, against a full run', changed, ours, 0.02),
  ];
}

export function scaling() {
  const run = (kind, size) => JSON.parse(execFileSync(process.execPath, ['test/bench/one-run.js', kind, String(size)]));
  return Object.entries({ notebook: 5000, series: 15_000 }).flatMap(([kind, size]) => {
    const runs = Array.from({ length: 5 }, () => [run(kind, size * 10), run(kind, size)]);
    const both = (measure) => [0, 1].map((side) => median(runs.map((pair) => pair[side][measure])));
    return [
      ratio(`A ${kind} ten times as large: time`, ...both('time'), 12, 10),
      ratio(
        `A ${kind} ten times as large: peak memory`,
        ...both('memory'),
        12,
        10,
        (value) => `${value.toFixed(0)} MB`,
      ),
    ];
  });
}
