import { depreciationMessages } from '../../../locale/en/depreciation.js';
import { MAX_AMOUNT, MAX_ROWS, amountSpec } from '../../limits.js';
import type { Mode, Model } from '../../model.js';
import { lifeTimeline, unitsTimeline } from './dates.js';
import { type DepreciationInputs, cost, life, salvage, timing } from './inputs.js';
import { macrs, macrsConvention } from './macrs.js';
import { type Method, decliningBalance, fixedRate, straightLine, sumOfYears, unitsOfProduction } from './methods.js';
import { schedule } from './schedule.js';

const figures: Mode['figures'] = {
  firstCharge: 'money',
  totalDepreciation: 'money',
  finalBookValue: 'money',
  gainOnDisposal: 'money',
};

function overLife(method: [string, Method], own: Mode['inputs'] = {}): Mode {
  return {
    inputs: { cost, salvage, life, ...own, ...timing },
    figures,
    compute: (inputs: DepreciationInputs, context) => schedule(method, lifeTimeline(inputs), inputs, context),
  };
}

const share = { kind: 'percent', min: 0, max: 100, prominent: true } as const;
const { period, inService, yearEnd, disposed, proceeds } = timing;

export const depreciationModel: Model = {
  name: 'depreciation',
  selector: 'method',
  messages: depreciationMessages,
  modes: {
    'straight-line': overLife(['straightLine', straightLine]),
    'declining-balance': overLife(['decliningBalance', decliningBalance], {
      factor: { kind: 'number', above: 0, max: 1000, default: '2', prominent: true },
      switchToStraightLine: { kind: 'boolean', default: 'true' },
    }),
    'sum-of-years': overLife(['sumOfYears', sumOfYears]),
    'fixed-rate': {
      ...overLife(['fixedRate', fixedRate], { rate: { ...share, suggestion: '20' } }),
      figures: { ...figures, rate: 'rate' },
    },
    units: {
      inputs: {
        cost,
        salvage,
        totalUnits: { kind: 'number', above: 0, max: MAX_AMOUNT, example: '100000' },
        units: { kind: 'number', min: 0, max: MAX_AMOUNT, list: MAX_ROWS, example: '30000 25000 20000 15000 10000' },
        period,
        inService,
        yearEnd,
        disposed,
        proceeds,
      },
      ignores: ['life'],
      figures,
      compute: (inputs: DepreciationInputs, context) =>
        schedule(['units', unitsOfProduction], unitsTimeline(inputs), inputs, context),
    },
    macrs: {
      inputs: {
        cost,
        life,
        section179: { ...amountSpec, default: '0' },
        bonus: { ...share, default: '0', prominent: false },
        ...timing,
        convention: { kind: 'choice', choices: ['half-year', 'mid-quarter', 'mid-month'] },
      },
      ignores: ['salvage'],
      figures,
      compute: (inputs: DepreciationInputs, context) =>
        schedule(['macrs', macrs], lifeTimeline(inputs, macrsConvention(inputs)), inputs, context),
    },
  },
};
