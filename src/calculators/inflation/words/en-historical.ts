import type { Messages } from '../../../locale/wording.js';

export const historicalWords: Messages = {
  'label.series': 'Your own price index',
  'label.equivalentAmount': 'Equivalent amount',
  'historical.label.cumulativeInflation': 'Change in prices',
  'historical.label.effectiveAnnualRate': 'Average yearly inflation',
  'label.fromIndex': 'Index, from',
  'label.toIndex': 'Index, to',
  'label.index': 'Index',
  'historical.inline.1':
    '{amount:amount} in {from:period} is worth {equivalentAmount:money}[ in {to:period}][, by {name}][, so {actual:amount} is a real change of {realChangePercent:percent}].',
  'historical.column.opening': 'Price before',
  'historical.negative.effectiveAnnualRate': 'Average yearly deflation',

  'help.from': 'Such as 1990, 1990-06 or 1990-Q2.',
  'help.to': 'Leave empty for the latest.',
  'help.series': 'The built-in us-cpi-u, or a series object.',

  'answer.equivalent': '{amount:amount} in {from:period} is worth {equivalentAmount:money} in {to:period}.',
  'answer.prices.rise': 'Prices in {to:period} were {share:percent} higher than in {from:period}.',
  'answer.prices.fall': 'Prices in {to:period} were {share:percent} lower than in {from:period}.',
  'answer.prices.same': 'The price level is the same.',
  'answer.equivalentBy':
    '{amount:amount} in {from:period} is worth {equivalentAmount:money} in {to:period}, by {name}.',

  'note.noSpan': 'There is no yearly rate, because the two periods overlap.',
};
