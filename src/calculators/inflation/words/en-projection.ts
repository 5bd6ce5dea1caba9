import type { Messages } from '../../../locale/wording.js';

export const projectionWords: Messages = {
  'label.rate': 'Yearly inflation rate',
  'label.rateLow': 'Low rate',
  'label.rateHigh': 'High rate',
  'label.nominalReturn': 'Yearly return',
  'label.futureCost': 'Future cost',
  'label.purchasingPower': 'Purchasing power',
  'label.costIncrease': 'Cost increase',
  'label.purchasingPowerLost': 'Purchasing power lost',
  'label.purchasingPowerLostPercent': 'Share lost',
  'negative.purchasingPowerLost': 'Purchasing power gained',
  'negative.purchasingPowerLostPercent': 'Share gained',
  'negative.costIncrease': 'Cost decrease',
  'label.futureCostLow': 'Cost at the low rate',
  'label.futureCostHigh': 'Cost at the high rate',
  'label.realReturn': 'Real yearly return',
  'label.realValue': 'Real value if invested',
  'projection.inline.1':
    'With inflation of {rate:rate} for {years:years}, what costs {amount:amount} today will cost {futureCost:money}[, so {actual:amount} is a real change of {realChangePercent:percent}].',
  'projection.inline.2':
    'With inflation of {rate:rate} for {years:years}, {amount:amount} will buy what {purchasingPower:money} buys today.',
  'projection.inline.3':
    'After yearly inflation[ of {rates:rate}], what costs {amount:amount} today will cost {futureCost:money}[, so {actual:amount} is a real change of {realChangePercent:percent}].',
  'column.purchasingPower': 'Buys',

  'help.rate': 'Negative for deflation.',
  'help.rateLow': 'The bottom of a band on the chart.',
  'help.rateHigh': 'The top of that band.',
  'help.nominalReturn': 'If invested, before inflation.',
  'help.futureCost': 'The price at the end.',
  'help.purchasingPower': 'Or what the money buys at the end.',

  'solved.amount': 'The amount today is {amount:money}.',
  'answer.cost': 'In {years:years}, what costs {amount:amount} today will cost {futureCost:money}.',
  'answer.power.fall': 'By then, {amount:amount} will buy only what {purchasingPower:money} buys today.',
  'answer.power.rise': 'By then, {amount:amount} will buy as much as {purchasingPower:money} buys today.',
  'answer.power.same': 'By then, {amount:amount} will still buy what {purchasingPower:money} buys today.',
  'answer.real':
    'Invested at {nominalReturn:rate}, it will be worth {realValue:money} in today’s money, a real return of {realReturn:percent} a year.',

  'note.outsideBand': 'The inflation rate lies outside the band from the low to the high rate.',
  'group.keptUp': 'Did it keep up?',
};
