import { MAX_YEARS } from '../../core/limits.js';
import type { InputSpec, ModeSpec, Outline } from '../../engine/model.js';
import { amountSpec, growthRateSpec, lossRateSpec, returnSpec, yearsSpec } from '../../engine/specs.js';
import { reverseCompoundWords } from './words/en.js';

export const compoundingSpec = {
  kind: 'choice',
  choices: ['annual', 'semiannual', 'quarterly', 'monthly', 'daily', 'continuous'],
  default: 'annual',
  group: 'rates',
} as const satisfies InputSpec;

export const erosionSpec = {
  inputs: {
    principal: { ...amountSpec, example: '20000' },
    rate: { ...lossRateSpec, example: '3.5' },
    years: { ...yearsSpec, example: '5' },
    compounding: compoundingSpec,
    rates: { ...lossRateSpec, list: MAX_YEARS, replaces: ['rate', 'years'], group: 'rates' },
  },
  solves: ['principal', 'rate', 'years'],
  targets: { finalValue: { ...amountSpec, example: '10000' } },
  figures: {
    finalValue: 'money',
    totalLoss: 'money',
    totalLossPercent: 'percent',
    effectiveAnnualRate: 'percent',
    halfLife: 'years',
  },
} as const satisfies ModeSpec;

export const incomeSpec = {
  inputs: {
    payment: { ...amountSpec, example: '30000' },
    rate: { ...lossRateSpec, example: '2.5' },
    years: { ...yearsSpec, min: 1, whole: true, example: '20' },
    raise: { ...growthRateSpec, default: '0', group: 'rates' },
  },
  figures: { finalValue: 'money', totalNominal: 'money', totalReal: 'money' },
} as const satisfies ModeSpec;

export const discountSpec = {
  inputs: {
    target: { ...amountSpec, example: '400000' },
    rate: { ...growthRateSpec, example: '5' },
    years: { ...yearsSpec, example: '5' },
    compounding: compoundingSpec,
  },
  solves: ['rate', 'years'],
  targets: { presentValue: { ...amountSpec, example: '300000' } },
  figures: { presentValue: 'money', interestEarned: 'money' },
} as const satisfies ModeSpec;

export const savingsSpec = {
  inputs: {
    principal: { ...amountSpec, default: '0', sample: '10000', prominent: true },
    years: { ...yearsSpec, min: 1, whole: true, example: '20' },
    deposit: { ...amountSpec, sample: '2400', prominent: true, replaces: ['withdrawal'], alternative: 'withdrawal' },
    withdrawal: { ...amountSpec, prominent: true, replaces: ['deposit'], alternative: 'deposit' },
    frequency: { kind: 'choice', choices: ['yearly', 'monthly'], default: 'yearly', prominent: true },
    growth: { ...returnSpec, default: '0', sample: '5', prominent: true },
    fee: { kind: 'percent', min: 0, max: 100, range: [0, 3, 0.05], default: '0', sample: '0.5', prominent: true },
    inflation: { ...growthRateSpec, default: '0', sample: '2', prominent: true },
    timing: { kind: 'choice', choices: ['end', 'start'], default: 'end', group: 'flows' },
    raise: { ...growthRateSpec, default: '0', group: 'flows' },
  },
  solves: ['deposit', 'withdrawal'],
  targets: { finalValue: { ...amountSpec, example: '100000' } },
  examples: {
    'How much must I save?': { solve: 'deposit', finalValue: '100000', years: '20', growth: '5', frequency: 'monthly' },
    'How much can I take?': { solve: 'withdrawal', principal: '300000', finalValue: '0', years: '25', growth: '4' },
  },
  figures: {
    finalValue: 'money',
    realValue: 'money',
    totalPaidIn: 'money',
    totalWithdrawn: 'money',
    totalFees: 'money',
    feeCost: 'money',
    runsOutIn: 'period',
  },
} as const satisfies ModeSpec;

/** Whoever asks how much they can take usually means all of it. */
const narrow: Outline['narrow'] = function (raw, _, modeName) {
  const { savings } = this.modes;
  if (!savings || modeName !== 'savings' || raw.solve !== 'withdrawal') return undefined;
  return { modeName, mode: { ...savings, targets: { finalValue: { ...amountSpec, example: '0' } } } };
};

export const outline = {
  name: 'reverseCompound',
  selector: 'mode',
  position: 1,
  modes: { erosion: erosionSpec, income: incomeSpec, discount: discountSpec, savings: savingsSpec },
  narrow,
  messages: reverseCompoundWords,
} as const satisfies Outline;
