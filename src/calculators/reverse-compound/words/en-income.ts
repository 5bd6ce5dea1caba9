import type { Messages } from '../../../locale/wording.js';

export const incomeWords: Messages = {
  'label.payment': 'Yearly payment',
  'income.label.finalValue': 'Worth of the last payment',
  'label.totalNominal': 'Total paid',
  'label.totalReal': 'Total worth today',
  'label.worth': 'Worth today',
  'income.inline.1':
    'Losing {rate:rate} a year, a payment of {payment:amount}[ that rises by {raise:rate} a year] is worth {finalValue:money} after {years:years}.',
  'income.column.closing': 'Worth today',
  'income.column.opening': 'Worth a year before',
  'help.payment': 'Paid at each year’s end.',
  'income.help.years': 'The number of payments.',
  'help.raise': 'From the second payment on.',
  'answer.last': 'In year {years}, the payment of {last:amount} is worth {finalValue:money} in today’s money.',
  'answer.all': 'All the payments add up to {totalNominal:amount} and are worth {totalReal:money}.',
};
