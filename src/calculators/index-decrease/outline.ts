import { MAX_AMOUNT, MAX_ROWS } from '../../core/limits.js';
import type { InputSpec, ModeSpec, Outline } from '../../engine/model.js';
import { fileInputs, growthRateSpec, lossRateSpec } from '../../engine/specs.js';
import { spec as linkedSpec, withOneSource } from './linked/inputs.js';
import { indexDecreaseWords } from './words/en.js';

const MOST_VALUES = 200_000;

const levelSpec = { kind: 'level', min: 0, max: MAX_AMOUNT } as const satisfies InputSpec;
/** A level that others are measured against. */
const startSpec = { kind: 'level', above: 0, max: MAX_AMOUNT } as const satisfies InputSpec;

export const compoundSpec = {
  inputs: {
    start: { ...startSpec, example: '1000' },
    rate: { ...lossRateSpec, example: '5' },
    periods: { kind: 'number', min: 0, max: MAX_ROWS, range: [1, 50, 1], example: '10' },
    indexRate: { ...growthRateSpec, default: '0', group: 'rates' },
    rates: { ...lossRateSpec, list: MAX_ROWS, replaces: ['rate', 'periods'], group: 'rates' },
  },
  solves: ['start', 'rate', 'periods'],
  targets: { finalValue: { ...levelSpec, example: '500' } },
  figures: {
    finalValue: 'level',
    decrease: 'points',
    decreasePercent: 'percent',
    netRate: 'percent',
    recoveryPercent: 'percent',
  },
} as const satisfies ModeSpec;

export const changeSpec = {
  inputs: {
    start: { ...startSpec, example: '4800' },
    end: { ...levelSpec, example: '3600' },
    periods: { kind: 'number', min: 0.001, max: MAX_ROWS, range: [1, 50, 1], prominent: true },
  },
  figures: { decreasePercent: 'percent', decrease: 'points', recoveryPercent: 'percent', averageRate: 'percent' },
} as const satisfies ModeSpec;

export const drawdownSpec = {
  inputs: {
    values: { ...levelSpec, list: MOST_VALUES, example: '100 112 120 104 90 78 85 99 116 124 119 130' },
    series: { kind: 'series', replaces: ['values'], prominent: true },
    from: { kind: 'period', group: 'span' },
    to: { kind: 'period', group: 'span' },
    ...fileInputs,
    src: { ...fileInputs.src, replaces: ['values'] },
  },
  anyLevels: true,
  figures: {
    maxDrawdownPercent: 'percent',
    peakPeriod: 'period',
    troughPeriod: 'period',
    recoveryPeriod: 'period',
    recoveryPercent: 'percent',
  },
} as const satisfies ModeSpec;

const narrow: Outline['narrow'] = function (raw, _, modeName) {
  const { linked } = this.modes;
  return linked && modeName === 'linked' ? { modeName, mode: withOneSource(linked, raw) } : undefined;
};

export const outline = {
  name: 'indexDecrease',
  selector: 'mode',
  position: 4,
  modes: { compound: compoundSpec, change: changeSpec, linked: linkedSpec, drawdown: drawdownSpec },
  narrow,
  messages: indexDecreaseWords,
} as const satisfies Outline;
