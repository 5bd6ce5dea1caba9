import type { Messages } from '../../../locale/wording.js';

export const compoundWords: Messages = {
  'label.rate': 'Rate of decrease',
  'label.indexRate': 'Index growth',
  'label.rates': 'Rates, period by period',
  'label.finalValue': 'Final level',
  'label.netRate': 'Net change a period',
  'compound.inline.1':
    'Falling {rate:rate} a period[ while the index grows {indexRate:rate}], a level of {start:level} comes to {finalValue:level} after {periods:periods}.',
  'compound.inline.2': 'After falls[ of {rates:rate}], a level of {start:level} comes to {finalValue:level}.',
  'negative.solved.rate': 'The rate of increase is {rate:rate} a period.',
  'negative.rate': 'Rate of increase',

  'help.rate': 'Each period. Negative for a rise.',
  'help.indexRate': 'A rise each period, beside the decrease.',
  'help.rates': 'One percentage a period, with spaces between. Replaces the rate and the periods.',
  'help.finalValue': 'The level at the end.',

  'solved.start': 'The starting level is {start:level}.',
  'solved.rate': 'The rate of decrease is {rate:rate} a period.',
  'solved.periods': 'It takes {periods:periods}.',
  'answer.fall': 'After {periods:periods}, {start:level} falls to {finalValue:level}, down {share:percent}.',
  'answer.rise': 'After {periods:periods}, {start:level} rises to {finalValue:level}, up {share:percent}.',
  'answer.same': 'After {periods:periods}, the level is still {finalValue:level}.',
};
