import type { Messages } from '../../../locale/wording.js';

export const discountWords: Messages = {
  'discount.label.rate': 'Yearly interest rate',
  'label.target': 'Target amount',
  'label.presentValue': 'Present value',
  'label.interestEarned': 'Interest earned',
  'discount.inline.1': 'At {rate:rate} a year, {presentValue:money} today grows to {target:amount} in {years:years}.',
  'discount.column.change': 'Interest',
  'negative.interestEarned': 'Interest lost',
  'discount.help.rate': 'What the money earns.',
  'help.target': 'What you will need.',
  'help.presentValue': 'What you put aside today.',
  'answer.needed': 'Put aside {presentValue:money} today to have {target:amount} in {years:years}.',
};
