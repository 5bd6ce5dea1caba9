// Usage: one-run.js notebook|series SIZE. A process of its own, so that its peak memory is this work's.
import { runNotebook } from 'wanecalc/notebook';
import { readSeries } from 'wanecalc/series';
import { dailySeries, expressions, notebookOf } from './workloads.js';

const [kind, size] = process.argv.slice(2);
const input = kind === 'series' ? dailySeries(Number(size)) : notebookOf(expressions(Number(size)));
const start = performance.now();
const made =
  kind === 'series'
    ? (await readSeries(input)).points
    : (await runNotebook(input)).notebook.outcomes.filter(({ value }) => value);
const time = performance.now() - start;
if (made.length !== Number(size)) throw new Error(`Only ${made.length} of ${size} were read.`);
console.log(JSON.stringify({ time, memory: process.resourceUsage().maxRSS / 1024 }));
