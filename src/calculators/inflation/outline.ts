import { MAX_YEARS } from '../../core/limits.js';
import { US_CPI } from '../../data/series/series.js';
import type { ModeSpec, Outline } from '../../engine/model.js';
import { amountSpec, fileInputs, growthRateSpec, returnSpec, yearsSpec } from '../../engine/specs.js';
import { inflationWords } from './words/en.js';

export const keptUpFigures = { realChange: 'money', realChangePercent: 'percent' } as const;

export const projectionSpec = {
  inputs: {
    amount: { ...amountSpec, example: '10000' },
    rate: { ...growthRateSpec, example: '3' },
    years: { ...yearsSpec, example: '20' },
    actual: { ...amountSpec, group: 'keptUp' },
    rateLow: { ...growthRateSpec, group: 'range' },
    rateHigh: { ...growthRateSpec, group: 'range' },
    nominalReturn: { ...returnSpec, group: 'rates' },
    rates: { ...growthRateSpec, list: MAX_YEARS, replaces: ['rate', 'years'], group: 'rates' },
  },
  solves: ['amount', 'rate', 'years'],
  targets: {
    futureCost: { ...amountSpec, example: '20000' },
    purchasingPower: { ...amountSpec, replaces: ['futureCost'], prominent: true },
  },
  figures: {
    futureCost: 'money',
    purchasingPower: 'money',
    costIncrease: 'money',
    purchasingPowerLost: 'money',
    purchasingPowerLostPercent: 'percent',
    cumulativeInflation: 'percent',
    effectiveAnnualRate: 'percent',
    halfLife: 'years',
    futureCostLow: 'money',
    futureCostHigh: 'money',
    realReturn: 'percent',
    realValue: 'money',
    ...keptUpFigures,
  },
} as const satisfies ModeSpec;

export const historicalSpec = {
  inputs: {
    amount: { ...amountSpec, example: '100' },
    from: { kind: 'period', example: '1975' },
    to: { kind: 'period', prominent: true },
    actual: { ...amountSpec, prominent: true },
    series: { kind: 'series', default: US_CPI, prominent: true },
    ...fileInputs,
  },
  figures: {
    equivalentAmount: 'money',
    cumulativeInflation: 'percent',
    effectiveAnnualRate: 'percent',
    fromIndex: 'number',
    toIndex: 'number',
    ...keptUpFigures,
  },
} as const satisfies ModeSpec;

export const outline = {
  name: 'inflation',
  selector: 'mode',
  position: 2,
  modes: { projection: projectionSpec, historical: historicalSpec },
  messages: inflationWords,
} as const satisfies Outline;
