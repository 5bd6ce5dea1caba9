import type { InputSpec } from './model.js';

export const MAX_AMOUNT = 1e15;
export const MAX_RATE = 1e6;
export const MAX_YEARS = 1000;
export const MAX_ROWS = 12_000;

export const amountSpec: InputSpec = { kind: 'money', min: 0, max: MAX_AMOUNT };
export const yearsSpec: InputSpec = { kind: 'number', min: 0, max: MAX_YEARS };
/** A rate of loss: 100% takes everything, and a negative one is growth. */
export const lossRateSpec: InputSpec = { kind: 'percent', min: -MAX_RATE, max: 100 };
/** A rate of growth: at −100% nothing would be left to divide by. */
export const growthRateSpec: InputSpec = { kind: 'percent', above: -100, max: MAX_RATE };
