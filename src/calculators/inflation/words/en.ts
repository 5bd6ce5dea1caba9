import type { Messages } from '../../../locale/wording.js';

/** The words that its modes share. */
export const inflationWords: Messages = {
  title: 'Inflation calculator',
  'mode.projection': 'Looking ahead',
  'mode.historical': 'Past prices',

  'label.amount': 'Amount',
  'label.cumulativeInflation': 'Cumulative inflation',
  'label.actual': 'What it really became',
  'label.realChange': 'Real change',
  'label.realChangePercent': 'Real change in percent',
  'short.historical': 'Past prices',
  'short.projection': 'Looking ahead',
  'column.closing': 'Price',
  'column.change': 'Price change',
  'column.opening': 'Price at start',
  'negative.cumulativeInflation': 'Fall in prices',

  'help.amount': 'A price, or money you hold.',
  'help.actual': 'Optional: pay or a price, to see if it kept up.',

  'answer.keptUp.ahead':
    'Going from {amount:amount} to {actual:amount} beats inflation by {realChange:money}, a real rise of {realChangePercent:percent}.',
  'answer.keptUp.behind':
    'Going from {amount:amount} to {actual:amount} falls {realChange:money} short of inflation, a real cut of {realChangePercent:percent}.',
  'answer.keptUp.level': 'Going from {amount:amount} to {actual:amount} just keeps up with inflation.',
  'answer.keptUp.fromNothing': 'Going from {amount:amount} to {actual:amount} is a real rise of {realChange:money}.',

  'note.noRealPercent': 'There is no real change in percent from an amount of zero.',
};
