import type { Messages } from '../../../locale/wording.js';

/** The words that its modes share. */
export const reverseCompoundWords: Messages = {
  title: 'Reverse compound interest calculator',
  'mode.erosion': 'An amount losing value',
  'mode.income': 'A fixed income',
  'mode.discount': 'Saving for a target',
  'mode.savings': 'Savings and withdrawals',

  'label.principal': 'Starting amount',
  'label.rate': 'Yearly rate of loss',
  'label.compounding': 'Compounding',
  'label.raise': 'Yearly raise',
  'label.finalValue': 'Final value',
  'label.value': 'Value',
  'short.savings': 'Savings',
  'short.discount': 'Target',
  'short.income': 'Fixed income',
  'short.erosion': 'Losing value',
  'column.closing': 'Value',
  'column.change': 'Gain or loss',
  'column.opening': 'Value at start',

  'help.principal': 'What it is worth today.',
  'help.rate': 'Negative for growth.',
  'help.compounding': 'How often the rate is applied.',
  'help.finalValue': 'What is left at the end.',

  'compounding.annual': 'Yearly',
  'compounding.semiannual': 'Twice a year',
  'compounding.quarterly': 'Quarterly',
  'compounding.monthly': 'Monthly',
  'compounding.daily': 'Daily',
  'compounding.continuous': 'Continuous',
};
