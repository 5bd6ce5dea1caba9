import { type InputsOf, defineCalculator } from '../../engine/define.js';
import { change } from './change.js';
import { compound } from './compound.js';
import { drawdown } from './drawdown.js';
import { linked } from './linked/index.js';
import { outline } from './outline.js';

/** The fall of an index, and what it takes to recover. Throws `InputError`. */
export const indexDecrease = defineCalculator({ ...outline, modes: { compound, change, linked, drawdown } });

export type IndexDecreaseInputs = InputsOf<typeof indexDecrease>;
