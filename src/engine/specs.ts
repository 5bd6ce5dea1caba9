import { MAX_AMOUNT, MAX_RATE, MAX_YEARS } from '../core/limits.js';
import type { InputSpec, InputSpecs } from './model.js';

export const amountSpec = { kind: 'money', min: 0, max: MAX_AMOUNT } as const satisfies InputSpec;
export const yearsSpec = { kind: 'number', min: 0, max: MAX_YEARS, range: [1, 50, 1] } as const satisfies InputSpec;
/** A rate of loss: 100% takes everything, and a negative one is growth. */
export const lossRateSpec = {
  kind: 'percent',
  min: -MAX_RATE,
  max: 100,
  range: [0, 20, 0.1],
} as const satisfies InputSpec;
/** A return, which may lose everything. */
export const returnSpec = {
  kind: 'percent',
  min: -100,
  max: MAX_RATE,
  range: [0, 15, 0.1],
} as const satisfies InputSpec;
/** A rate of growth: at −100% nothing would be left to divide by. */
export const growthRateSpec = {
  kind: 'percent',
  above: -100,
  max: MAX_RATE,
  range: [0, 15, 0.1],
} as const satisfies InputSpec;

/** Inputs that name a file and say how to read it. The element or the command does that, and hands on a `series`. */
export const tableInputs = {
  src: { kind: 'text', file: true },
  pick: { kind: 'text', file: true },
  dateOrder: { kind: 'choice', choices: ['day-first', 'month-first'], file: true },
  decimalMark: { kind: 'choice', choices: ['point', 'comma'], file: true },
} as const satisfies InputSpecs;

/** Those, and what only the file of a series takes. */
export const fileInputs = {
  ...tableInputs,
  as: { kind: 'choice', choices: ['rates', 'levels'], file: true },
} as const satisfies InputSpecs;
