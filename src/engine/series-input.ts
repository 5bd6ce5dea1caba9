import { refuse } from '../core/refusal.js';
import { excerpt } from '../core/text.js';
import { Levels } from '../data/series/levels.js';
import { type Series, US_CPI } from '../data/series/series.js';
import { usCpi } from '../data/series/us-cpi.js';
import type { Read } from './define.js';
import { fileInputs } from './specs.js';

/** Checking 50,000 points on every keystroke would show. A series is taken not to change once given. */
const checked = new WeakMap<object, Levels>();

export function refuseFileInputs(inputs: Read<typeof fileInputs>): void {
  if (inputs.src) refuse('src', 'reads-no-files');
  for (const name of Object.keys(fileInputs)) if (name in inputs) refuse(name, 'needs-file');
}

export function levelsOf(given: string | Series): Levels {
  if (typeof given === 'string' && given !== US_CPI) refuse('series', 'unknown-series', { text: excerpt(given) });
  const series = typeof given === 'string' ? usCpi() : given;
  const levels = checked.get(series) ?? new Levels(series);
  checked.set(series, levels);
  return levels;
}
