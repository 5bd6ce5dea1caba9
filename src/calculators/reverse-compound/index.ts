import { type InputsOf, defineCalculator } from '../../engine/define.js';
import { discount } from './discount.js';
import { erosion } from './erosion.js';
import { income } from './income.js';
import { outline } from './outline.js';
import { savings } from './savings/index.js';

/** An amount or an income that loses value at a rate, the present value of a target, or savings. Throws `InputError`. */
export const reverseCompound = defineCalculator({ ...outline, modes: { erosion, income, discount, savings } });

export type ReverseCompoundInputs = InputsOf<typeof reverseCompound>;
