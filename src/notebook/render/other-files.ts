// A built page can read no file, so it must also carry those that only another value of an input asks for.
import type { SeriesSource } from '../graph/files.js';
import { Notebook } from '../graph/notebook.js';
import type { Outcome } from '../graph/outcome.js';
import { parametersOf } from '../program.js';
import type { Value } from '../values/value.js';
import { reach } from './reach.js';

const NAMES_A_FILE = /\b(series|data)\s*\(|\bsrc\s*[:=]/i;
const MOST_TRIALS = 500;

function offered({ value, control }: Partial<Outcome> = {}): readonly Value[] {
  if (control) return control.kind === 'choice' ? control.options : [control.min, control.max];
  return value?.kind === 'boolean' ? [{ ...value, value: !value.value }] : [];
}

/** The inputs that may decide which file is read. */
function steeringInputs(notebook: Notebook): number[] {
  const { sites } = notebook.program;
  const naming = sites.flatMap(({ source }, index) => (NAMES_A_FILE.test(source) ? index : []));
  const isFunction = (index: number): boolean => Boolean(sites[index] && parametersOf(sites[index]));
  const reading = reach(naming, (index) => (isFunction(index) ? notebook.neededBy(index) : []));
  const behind = reach(reading, (index) => notebook.needs(index));
  return [...behind].filter((index) => sites[index]?.kind === 'line' && sites[index].input);
}

/** Adds to the notebook's files those that it reads at each option, switch and end of a slider, one input at a time. */
export async function readOtherFiles(notebook: Notebook, source: SeriesSource | undefined): Promise<void> {
  const settings = steeringInputs(notebook).flatMap((index) =>
    offered(notebook.outcomes[index]).map((value) => [index, value] as const),
  );
  if (!settings.length) return;
  const trial = new Notebook(notebook.program, { files: notebook.files });
  for (const [index, value] of settings.slice(0, MOST_TRIALS)) {
    trial.set(index, value);
    await trial.run(source);
    trial.set(index, undefined);
  }
  // A refusal may tell of the author's folders.
  for (const [key, content] of trial.files) if (typeof content !== 'string') notebook.files.set(key, content);
}
