import type { Messages } from '../../../locale/wording.js';

/** The words that its modes share. */
export const indexDecreaseWords: Messages = {
  title: 'Index decrease calculator',
  'mode.compound': 'Repeated falls',
  'mode.change': 'Change between two levels',
  'mode.linked': 'A payment tied to an index',
  'mode.drawdown': 'Deepest fall in a series',

  'label.start': 'Starting level',
  'label.end': 'Ending level',
  'label.periods': 'Periods',
  'label.decrease': 'Decrease',
  'label.decreasePercent': 'Decrease in percent',
  'negative.decrease': 'Increase',
  'negative.decreasePercent': 'Increase in percent',
  'label.recoveryPercent': 'Rise needed to recover',
  'label.level': 'Level',
  'short.drawdown': 'Deepest fall',
  'short.linked': 'Rent review',
  'short.change': 'Two levels',
  'short.compound': 'Repeated falls',
  'column.closing': 'Level',
  'column.change': 'Rise or fall',
  'column.opening': 'Level before',
  'negative.recoveryPercent': 'Fall that would undo it',

  'help.series': 'The built-in us-cpi-u, or a series object.',
  'help.start': 'The index at the start.',
  'help.end': 'The index at the end.',
  'help.periods': 'Days, months or years.',

  'answer.recovery': 'Getting back would take a rise of {recoveryPercent:percent}.',

  'note.noRecovery': 'No rise in percent can recover from zero.',
};
