import { fileMessages } from '../../data/series/words/en.js';
import { type InputsOf, defineCalculator } from '../../engine/define.js';
import type { Model } from '../../engine/model.js';
import { isGiven } from '../../engine/plan.js';
import { findChoice } from '../../engine/read-choice.js';
import { macrs } from './macrs.js';
import * as book from './modes.js';
import { underRule } from './national.js';
import { outline } from './outline.js';
import { registerMode } from './register/mode.js';
import { RULE_NAMES, ruleOf } from './rules.js';
import { nationalWords } from './words/en-national.js';
import { registerWords } from './words/en-register.js';

const modes = {
  'straight-line': book.straightLineMode,
  'declining-balance': book.decliningBalanceMode,
  'reducing-balance': book.reducingBalanceMode,
  'sum-of-years': book.sumOfYearsMode,
  'fixed-rate': book.fixedRateMode,
  units: book.unitsMode,
  macrs,
};

const narrow: Model['narrow'] = (raw, chosen) => {
  const rule = ruleOf({ rules: raw.rules && findChoice('rules', RULE_NAMES, String(raw.rules), outline) });
  const modeName = chosen ?? rule?.method ?? 'straight-line';
  if (isGiven(raw.assets) || isGiven(raw.src)) return { modeName, mode: registerMode(chosen) };
  return rule?.method === modeName ? { modeName, mode: underRule(modes[rule.method], rule) } : undefined;
};

/** A depreciation schedule that adds up to the cent, for one asset or a register. Throws `InputError`. */
export const depreciation = defineCalculator({
  ...outline,
  modes,
  narrow,
  messages: { ...fileMessages, ...outline.messages, ...nationalWords, ...registerWords },
});

export type DepreciationInputs = InputsOf<typeof depreciation>;
