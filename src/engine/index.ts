import type { Result } from './calculation.js';
import { calculate } from './evaluate.js';
import { depreciationModel } from './models/depreciation/index.js';
import { indexDecreaseModel } from './models/index-decrease/index.js';
import { inflationModel } from './models/inflation/index.js';
import { reverseCompoundModel } from './models/reverse-compound/index.js';
import type {
  DepreciationInputs,
  IndexDecreaseInputs,
  InflationInputs,
  ReverseCompoundInputs,
} from './public-inputs.js';

export type { Result } from './calculation.js';
export { InputError } from './input-error.js';
export type { Series } from '../series/series.js';
export type { Row } from './model.js';
export type * from './public-inputs.js';
export * from './spreadsheet/public.js';

/** An amount or an income that loses value at a rate, or the present value of a target. Throws `InputError`. */
export function reverseCompound(inputs: ReverseCompoundInputs): Result {
  return calculate(reverseCompoundModel, { ...inputs }).result;
}

/** Future cost and purchasing power. Throws `InputError`. */
export function inflation(inputs: InflationInputs): Result {
  return calculate(inflationModel, { ...inputs }).result;
}

/** A depreciation schedule that adds up to the cent. Throws `InputError`. */
export function depreciation(inputs: DepreciationInputs): Result {
  return calculate(depreciationModel, { ...inputs }).result;
}

/** The fall of an index, and what it takes to recover. Throws `InputError`. */
export function indexDecrease(inputs: IndexDecreaseInputs): Result {
  return calculate(indexDecreaseModel, { ...inputs }).result;
}
