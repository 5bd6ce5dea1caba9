import { didYouMean } from '../suggest.js';
import { bounds } from './bounds.js';
import { controls } from './controls.js';
import { data } from './data.js';
import { dates } from './dates.js';
import { chart, table } from './figures.js';
import type { BuiltIn } from './function.js';
import { lists } from './lists.js';
import { logic } from './logic.js';
import { maths } from './maths.js';
import { FUNCTIONS_BY_PART } from './optional.js';

const byName = new Map<string, BuiltIn>();
const byLowerCase = new Map<string, BuiltIn>();

/** Every function of the language. Completion, hover and the reference are made from this. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = byName;

export function addBuiltIns(functions: Record<string, BuiltIn>): void {
  for (const [name, added] of Object.entries(functions)) {
    byName.set(name, added);
    byLowerCase.set(name.toLowerCase(), added);
  }
}

for (const functions of Object.values(FUNCTIONS_BY_PART)) addBuiltIns(functions);
addBuiltIns({ ...maths, ...bounds, ...logic, ...lists, ...dates, ...Object.fromEntries(controls), data, table, chart });

/** A function by its name in any letter case, or else the message for an unknown one. */
export function builtIn(name: string): BuiltIn | string {
  return byLowerCase.get(name.toLowerCase()) ?? `There is no function “${name}”.${didYouMean(name, BUILT_INS.keys())}`;
}
