// Usage: all.js [BENCHMARK…]. Prints each figure beside its target, if it has one, and exits with 1 if one misses.
import { cpus } from 'node:os';
import { pageSize } from './built-pages.js';
import { edits, loneEdit, longSchedules, sliderStep } from './edits.js';
import { fileMemory } from './files.js';
import { layoutShift } from './layout-shift.js';
import { coldStart, firstEdit, moduleSize, scriptSize } from './loading.js';
import { heap, manyElements } from './many-elements.js';
import { closePages } from './pages.js';
import { register } from './register.js';
import { notebookSpeed, scaling } from './runner.js';
import { schedule } from './schedule.js';

const BENCHMARKS = {
  scriptSize,
  moduleSize,
  pageSize,
  coldStart,
  firstEdit,
  edits,
  sliderStep,
  loneEdit,
  longSchedules,
  manyElements,
  heap,
  layoutShift,
  notebookSpeed,
  scaling,
  schedule,
  register,
  fileMemory,
};

const write = (value) => (value >= 1000 ? value.toLocaleString('en-US') : String(Number(value.toPrecision(3))));
const asked = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
try {
  for (const name of asked.length ? asked : Object.keys(BENCHMARKS)) {
    if (!BENCHMARKS[name])
      throw new Error(`There is no benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
    for (const { what, value, limit, aim, detail } of await BENCHMARKS[name]()) {
      const verdict = limit === undefined ? '' : !(value <= limit) ? 'MISS' : value <= aim ? 'aim met' : 'holds';
      if (verdict === 'MISS') process.exitCode = 1;
      const targets =
        limit === undefined ? 'no limit' : `limit ${write(limit)}${aim === undefined ? '' : `, aim ${write(aim)}`}`;
      console.log(`${verdict.padEnd(8)}${what.padEnd(58)}${write(value).padStart(8)}  (${targets})  ${detail}`);
    }
  }
} finally {
  await closePages();
}
