import type { Outline } from '../../engine/model.js';
import * as specs from './inputs.js';
import { depreciationWords } from './words/en.js';

export const figures = {
  firstCharge: 'money',
  totalDepreciation: 'money',
  finalBookValue: 'money',
  totalImpairment: 'money',
  gainOnDisposal: 'money',
} as const;

const { cost, salvage, life, lifeMonths, rules, timing, history, compare, registerInputs } = specs;
const { period, inService, yearEnd, disposed, proceeds } = timing;
const asset = { cost, salvage, life, rules, lifeMonths } as const;
const rest = { ...timing, ...history, compare, ...registerInputs } as const;
const withRate = { ...figures, rate: 'rate' } as const;

const modes = {
  'straight-line': { inputs: { ...asset, ...specs.lifeOrRate, ...rest }, figures },
  'declining-balance': { inputs: { ...asset, ...specs.decliningInputs, ...rest }, figures: withRate },
  'reducing-balance': {
    inputs: { cost, salvage, rules, ...specs.reducingInputs, ...timing, ...history, ...registerInputs },
    ignores: ['life', 'lifeMonths', 'compare'],
    figures: withRate,
  },
  'sum-of-years': { inputs: { ...asset, ...rest }, figures },
  'fixed-rate': { inputs: { ...asset, ...specs.fixedRateInputs, ...rest }, figures: withRate },
  units: {
    inputs: {
      cost,
      salvage,
      ...specs.unitsInputs,
      period,
      inService,
      yearEnd,
      disposed,
      proceeds,
      ...history,
      ...registerInputs,
    },
    ignores: ['life', 'lifeMonths', 'rules'],
    figures,
  },
  macrs: {
    inputs: {
      cost,
      // Only some lives have a table, so a slider would mostly stop at errors.
      life: { ...life, range: undefined },
      ...specs.macrsInputs,
      ...rest,
      convention: { kind: 'choice', choices: ['half-year', 'mid-quarter', 'mid-month'], group: 'dates' },
      changes: specs.macrsChanges,
    },
    ignores: ['salvage', 'rules'],
    figures,
  },
} as const;

export const outline = {
  name: 'depreciation',
  selector: 'method',
  position: 3,
  modes,
  wholeFor: ['rules', 'assets', 'src'],
  synonyms: {
    'straight-line': ['SL', 'SLN', 'SLM', 'linear', 'lineal', 'linéaire', 'prime cost'],
    'declining-balance': ['DDB', 'declining', 'double declining', 'double declining balance'],
    'reducing-balance': ['reducing', 'diminishing balance', 'diminishing value', 'WDV', 'written down value'],
    'sum-of-years': ['SYD', 'SOYD', 'sum of years digits', 'sum of digits'],
    units: ['UOP'],
  },
  messages: depreciationWords,
} as const satisfies Outline;
