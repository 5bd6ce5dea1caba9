import type { Messages } from '../../../locale/wording.js';

export const erosionWords: Messages = {
  'label.totalLoss': 'Total loss',
  'label.totalLossPercent': 'Share lost',
  'negative.totalLoss': 'Total gain',
  'negative.totalLossPercent': 'Share gained',
  'erosion.inline.1': 'Losing {rate:rate} a year, {principal:amount} is worth {finalValue:money} after {years:years}.',
  'erosion.inline.2': 'After yearly losses[ of {rates:rate}], {principal:amount} is worth {finalValue:money}.',
  'erosion.negative.solved.rate': 'It grows by {rate:rate} a year.',
  'erosion.negative.effectiveAnnualRate': 'Effective yearly growth',
  'erosion.negative.rate': 'Yearly rate of growth',
  'solved.principal': 'You need to start with {principal:money}.',
  'answer.fall':
    'After {years:years}, {principal:amount} is worth {finalValue:money}, a loss of {amount:money} ({share:percent}).',
  'answer.rise':
    'After {years:years}, {principal:amount} grows to {finalValue:money}, a gain of {amount:money} ({share:percent}).',
  'answer.same': 'After {years:years}, {principal:amount} is still worth {finalValue:money}.',
};
