import { type InputsOf, defineCalculator } from '../../engine/define.js';
import { historical } from './historical.js';
import { outline } from './outline.js';
import { projection } from './projection.js';

/** Future cost and purchasing power. Throws `InputError`. */
export const inflation = defineCalculator({ ...outline, modes: { projection, historical } });

export type InflationInputs = InputsOf<typeof inflation>;
