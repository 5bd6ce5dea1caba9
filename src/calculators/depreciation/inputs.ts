import { MAX_AMOUNT, MAX_ROWS, MAX_YEARS } from '../../core/limits.js';
import type { Read } from '../../engine/define.js';
import type { InputSpecs } from '../../engine/model.js';
import { amountSpec, tableInputs } from '../../engine/specs.js';
import { CONVENTIONS } from './conventions.js';
import { RULE_NAMES } from './rules.js';

const MAX_ASSETS = 50_000;

const share = { kind: 'percent', min: 0, max: 100, range: [0, 100, 1] } as const;
const years = { kind: 'number', min: 0.01, max: MAX_YEARS } as const;

export const cost = { ...amountSpec, example: '25000' } as const;
export const salvage = { ...amountSpec, default: '0', prominent: true } as const;
export const life = { ...years, range: [1, 40, 1], example: '5' } as const;
export const lifeMonths = {
  kind: 'number',
  min: 1,
  max: MAX_ROWS,
  whole: true,
  replaces: ['life'],
  group: 'charge',
} as const;
export const rules = {
  kind: 'choice',
  choices: RULE_NAMES,
  resets: ['method', 'convention', 'yearEnd'],
  group: 'country',
} as const;

/** A life, or a rate in its place. Given both, the life stands. */
export const lifeOrRate = {
  life: { ...life, replaces: ['rate'] },
  lifeMonths: { ...lifeMonths, replaces: ['life', 'rate'] },
  rate: { ...share, min: 100 / MAX_YEARS, range: [1, 100, 1], replaces: ['life'], group: 'charge' },
} as const satisfies InputSpecs;

export const decliningInputs = {
  factor: { kind: 'number', above: 0, max: 1000, default: '2', prominent: true },
  rate: { ...share, replaces: ['factor'], group: 'charge' },
  switchToStraightLine: { kind: 'boolean', default: 'true', group: 'charge' },
} as const satisfies InputSpecs;

export const reducingInputs = {
  rate: { ...share, example: '20' },
  years: { kind: 'number', min: 1, max: MAX_YEARS, whole: true, range: [1, 40, 1], default: '10', group: 'display' },
} as const satisfies InputSpecs;

export const fixedRateInputs = { rate: { ...share, prominent: true, suggestion: '20' } } as const satisfies InputSpecs;

export const unitsInputs = {
  totalUnits: { kind: 'number', above: 0, max: MAX_AMOUNT, example: '100000' },
  units: { kind: 'number', min: 0, max: MAX_AMOUNT, list: MAX_ROWS, example: '30000 25000 20000 15000 10000' },
} as const satisfies InputSpecs;

export const macrsInputs = {
  system: { kind: 'choice', choices: ['gds', 'gds-150', 'ads'], default: 'gds', group: 'tax' },
  businessUse: { ...share, default: '100', group: 'tax' },
  section179: { ...amountSpec, default: '0', group: 'tax' },
  bonus: { ...share, default: '0', group: 'tax' },
} as const satisfies InputSpecs;

export const timing = {
  period: { kind: 'choice', choices: ['year', 'month'], default: 'year', group: 'display' },
  inService: { kind: 'date', group: 'dates' },
  yearEnd: { kind: 'month-day', group: 'dates' },
  convention: { kind: 'choice', choices: CONVENTIONS, group: 'dates' },
  disposed: { kind: 'date', group: 'disposal' },
  proceeds: { ...amountSpec, group: 'disposal' },
} as const satisfies InputSpecs;

const change = {
  at: { kind: 'text', orPeriod: true, example: '3' },
  life: years,
  salvage: amountSpec,
  add: { ...amountSpec, min: -MAX_AMOUNT },
  writeDownTo: amountSpec,
} as const satisfies InputSpecs;

export type Change = Read<typeof change>;

/** What happens to an asset in the books, beyond its method. */
export const history = {
  memoValue: { ...amountSpec, group: 'disposal' },
  openingAccumulated: { ...amountSpec, group: 'takeover' },
  openingPeriods: { kind: 'number', min: 0, max: MAX_ROWS, whole: true, group: 'takeover' },
  changes: { kind: 'records', fields: change, list: 1000, group: 'changes' },
} as const satisfies InputSpecs;

/** A table's years are fixed, so a form offers no new life. */
export const macrsChanges = { ...history.changes, fields: { ...change, life: { ...years, unlisted: true } } } as const;

export const compare = { kind: 'boolean', default: 'false', group: 'display' } as const;

/** With these, the other inputs become the defaults of a list of assets. */
export const registerInputs = {
  assets: { kind: 'entries', list: MAX_ASSETS },
  ...tableInputs,
} as const satisfies InputSpecs;

/** What any method may have been given. */
export type AssetInputs = Read<typeof timing & typeof history & { cost: typeof cost }> &
  Partial<
    Read<typeof lifeOrRate & { salvage: typeof salvage; rules: typeof rules; compare: typeof compare }> &
      Read<Omit<typeof decliningInputs & typeof reducingInputs, 'rate'>>
  >;
export type UnitsInputs = AssetInputs & Read<typeof unitsInputs>;
export type MacrsInputs = AssetInputs & Read<typeof macrsInputs & { life: typeof life }>;
