import type { Messages } from '../../../locale/wording.js';

export const drawdownWords: Messages = {
  'label.values': 'Levels',
  'label.series': 'Series file',
  'label.maxDrawdownPercent': 'Deepest fall',
  'label.peakPeriod': 'Peak',
  'label.troughPeriod': 'Trough',
  'label.recoveryPeriod': 'Recovery',
  'label.peak': 'Peak',
  'label.trough': 'Trough',
  'label.recovery': 'Recovery',
  'drawdown.inline.1': 'Over the levels {values:number}, the deepest fall is {maxDrawdownPercent:percent}.',

  'help.values': 'Type them in order, or paste a column, with or without dates.',
  'help.from': 'Leave out earlier dates: 2007 or 2007-10.',
  'help.to': 'Leave out later dates.',

  'answer.deepest.dated':
    'The deepest fall was {maxDrawdownPercent:percent}, from {peak:level} ({peakPeriod:period}) to {trough:level} ({troughPeriod:period}).',
  'answer.deepest.numbered':
    'The deepest fall was {maxDrawdownPercent:percent}, from {peak:level} in period {peakPeriod} to {trough:level} in period {troughPeriod}.',
  'answer.recovered.dated':
    'It was back at the peak by {recoveryPeriod:period}, after a rise of {recoveryPercent:percent}.',
  'answer.recovered.numbered':
    'It was back at the peak in period {recoveryPeriod}, after a rise of {recoveryPercent:percent}.',
  'answer.noFall': 'The level never falls below an earlier peak.',
  'answer.named': 'That is by {name}.',

  'error.too-narrow': 'Fewer than two points lie in this span. Make it wider, with “From” before “To”.',
  'note.noPeak': 'With no fall there is no peak, trough or recovery.',
  'note.notRecovered': 'There is no recovery period: the level is still below its peak where the data ends.',
  'note.thinned': 'All {count:number} points are used. The table has room only for some of them.',
};
