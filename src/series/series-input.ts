import type { InputSpec } from '../engine/model.js';
import { excerpt } from '../engine/read-input.js';
import { refuse } from '../engine/refusal.js';
import { Levels } from './levels.js';
import type { Series } from './series.js';
import { US_CPI, usCpi } from './us-cpi.js';

/** Inputs that name a file and say how to read it. The element or the command does that, and hands on a `series`. */
export const fileInputs = {
  src: { kind: 'text', file: true },
  pick: { kind: 'text', file: true },
  dateOrder: { kind: 'choice', choices: ['day-first', 'month-first'], file: true },
  decimalMark: { kind: 'choice', choices: ['point', 'comma'], file: true },
} satisfies Record<string, InputSpec>;

export type SeriesInputs = { series?: string | Series } & { [Name in keyof typeof fileInputs]?: string };

/** Checking 50,000 points on every keystroke would show. A series is taken not to change once given. */
const checked = new WeakMap<object, Levels>();

export function refuseFileInputs(inputs: SeriesInputs): void {
  if (inputs.src) refuse('src', 'reads-no-files');
  for (const name of Object.keys(fileInputs)) if (name in inputs) refuse(name, 'needs-file');
}

export function levelsOf(given: string | Series): Levels {
  if (typeof given === 'string' && given !== US_CPI) refuse('series', 'unknown-series', { text: excerpt(given) });
  const series = typeof given === 'string' ? usCpi() : given;
  if (!checked.has(series)) checked.set(series, new Levels(series));
  return checked.get(series) as Levels;
}
