import type { Messages } from '../../../locale/wording.js';

export const changeWords: Messages = {
  'label.averageRate': 'Average decrease a period',
  'change.inline.1': 'From {start:level} to {end:level} is a fall of {decreasePercent:percent}.',
  'change.inline.1.negative': 'From {start:level} to {end:level} is a rise of {decreasePercent:percent}.',
  'negative.averageRate': 'Average increase a period',
  'change.help.periods': 'Optional, for an average.',
  'change.answer.fall':
    'From {start:level} to {end:level} is a fall of {decreasePercent:percent}, or {decrease:points}.',
  'change.answer.rise':
    'From {start:level} to {end:level} is a rise of {decreasePercent:percent}, or {decrease:points}.',
  'change.answer.same': 'The level is unchanged at {end:level}.',
  'note.noPeriods': 'There is no average rate without a number of periods.',
  'note.evenPath': 'The levels in between assume the same rate in every period.',
};
