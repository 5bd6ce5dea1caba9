import { MAX_AMOUNT, MAX_RATE, MAX_ROWS } from '../../../core/limits.js';
import { US_CPI } from '../../../data/series/series.js';
import type { Given } from '../../../engine/define.js';
import type { InputSpec, Mode, ModeSpec, RawInputs } from '../../../engine/model.js';
import { isGiven } from '../../../engine/plan.js';
import { findChoice } from '../../../engine/read-choice.js';
import { amountSpec, fileInputs, growthRateSpec } from '../../../engine/specs.js';

export const EXAMPLE_FROM = '2020-06';

const level = { kind: 'number', min: 0, max: MAX_AMOUNT } as const;
const baseLevel = { kind: 'number', above: 0, max: MAX_AMOUNT } as const;
const bound = { kind: 'percent', min: -100, max: MAX_RATE, range: [0, 10, 0.1], prominent: true } as const;
const share = { kind: 'percent', min: 0, max: MAX_RATE } as const;
const months = { kind: 'number', max: 1200, whole: true } as const;

/** The ways to give the index, each with its own inputs. */
const SOURCES = {
  'two-levels': {
    start: { ...baseLevel, example: '110' },
    end: { ...level, example: '104.5' },
    linkFactor: { ...baseLevel, group: 'reviews' },
  },
  series: {
    from: { kind: 'period', example: EXAMPLE_FROM },
    to: { kind: 'period', prominent: true },
    series: { kind: 'series', default: US_CPI, prominent: true },
    lag: { ...months, min: 0, default: '0', prominent: true },
    ...fileInputs,
  },
  levels: { levels: { ...baseLevel, list: MAX_ROWS + 1, example: '100 103.1 113.5 121.1' } },
  rates: { rates: { ...growthRateSpec, list: MAX_ROWS, example: '3.1 10.1 6.7' } },
} as const;

const SOURCE_NAMES = ['two-levels', 'series', 'levels', 'rates'] as const;

export const spec = {
  inputs: {
    amount: { ...amountSpec, example: '1500' },
    indexSource: { kind: 'choice', choices: SOURCE_NAMES, default: 'two-levels', prominent: true },
    ...SOURCES['two-levels'],
    ...SOURCES.series,
    ...SOURCES.levels,
    ...SOURCES.rates,
    floor: bound,
    cap: bound,
    every: { ...months, min: 1, default: '12', group: 'reviews' },
    threshold: { ...share, group: 'reviews' },
    passThrough: { ...share, default: '100', group: 'share' },
    passThroughAbove: { ...share, group: 'share' },
    margin: { kind: 'percent', min: -100, max: MAX_RATE, group: 'share' },
    cumulativeCap: { kind: 'boolean', default: 'false', group: 'heldBack' },
    catchUp: { kind: 'boolean', default: 'false', group: 'heldBack' },
  },
  // A series alone has always meant a drawdown.
  yieldsTies: true,
  examples: {
    'A rent that follows US consumer prices, with a cap': { amount: '1500', from: EXAMPLE_FROM, lag: '2', cap: '5' },
  },
  figures: {
    adjustedAmount: 'money',
    indexChangePercent: 'percent',
    appliedPercent: 'percent',
    nextTriggerLevel: 'number',
  },
} as const satisfies ModeSpec;

export type LinkedInputs = Given<typeof spec>;

/** The mode with the inputs of one source only: the one that is named, or else the one that has been given. */
export function withOneSource(mode: Mode, raw: RawInputs): Mode {
  const uses = (test: (value: unknown) => boolean) =>
    SOURCE_NAMES.find((source) => Object.keys(SOURCES[source]).some((name) => test(raw[name])));
  const named = SOURCE_NAMES.find((source) =>
    findChoice('indexSource', [source], String(raw.indexSource), { messages: mode.messages ?? {} }),
  );
  // An emptied field still counts, so that clearing it does not change the form.
  const source = named ?? uses(isGiven) ?? uses((value) => value === '') ?? 'two-levels';
  const others = SOURCE_NAMES.flatMap((other) => (other === source ? [] : Object.keys(SOURCES[other])));
  const inputs: Record<string, InputSpec> = {
    ...mode.inputs,
    indexSource: {
      ...spec.inputs.indexSource,
      default: source,
      brings: Object.keys(SOURCES[source]),
      opensWith: 'series',
    },
  };
  for (const name of others) delete inputs[name];
  return { ...mode, inputs };
}
