import type { Messages } from '../../../locale/wording.js';

export const registerWords: Messages = {
  'label.assets': 'Asset register',
  'label.pick': 'Sheet',
  'label.name': 'Asset',
  'label.group': 'Group',
  'label.assetCount': 'Assets',
  'label.totalCost': 'Total cost',
  'label.totalDisposals': 'Book value of disposals',
  'label.additions': 'Additions',
  'label.disposals': 'Disposals',
  'label.others': 'Others',
  'label.ungrouped': 'No group',

  'help.assets': 'A list of assets. Other inputs become their defaults.',
  'help.src': 'A CSV or xlsx file with an asset on each line.',
  'help.pick': 'Its name, where a workbook has several.',

  'answer.register.dated':
    '{assetCount:number} assets that cost {totalCost:amount} are depreciated by {totalDepreciation:money} from {first:period} to {last:period}.',
  'answer.register.dated.one':
    'One asset that cost {totalCost:amount} is depreciated by {totalDepreciation:money} from {first:period} to {last:period}.',
  'answer.register.numbered':
    '{assetCount:number} assets that cost {totalCost:amount} are depreciated by {totalDepreciation:money} in all.',
  'answer.register.numbered.one':
    'One asset that cost {totalCost:amount} is depreciated by {totalDepreciation:money} in all.',
  'answer.peak.dated': 'The charge is highest in {peak:period}, at {charge:money}.',
  'answer.peak.numbered': 'The charge is highest in period {peak}, at {charge:money}.',

  'note.registerTaxRules':
    'Not applied under MACRS: section 179 and bonus limits, vehicle caps, short tax years and recapture.',
  'note.midQuarter':
    'Over 40% of the year’s MACRS property entered service in the last quarter, so the mid-quarter convention applies for: {years}.',
  'note.yearsLimited': 'Some reducing balances stop after their “years”. Later periods hold no charge for them.',
  'note.takenOverLater': 'An asset taken over after the first period comes in as an addition, at its book value.',
  'note.assetNotes': 'These assets have cautions in their own schedules: {names}.',

  'error.bad-assets': 'Assets to correct before there is a total: {count:number}.\n{reason}',
  'error.asset-on-line': 'Line {line}, “{name}”, {field:label}: {reason}',
  'error.asset-in-list': 'Asset {position}, “{name}”, {field:label}: {reason}',
  'error.whole-register': 'This applies to the whole register. Give it beside the list of assets.',
  'error.others-dated': 'Enter this date: other assets have one, and the rows must line up.',
  'error.other-year-end': 'Its year ends on {own}, but the register’s ends on {shared}. Give all assets one year end.',
  'error.register-too-long':
    'The assets’ schedules have more than the limit of {limit:number} rows in all. Use yearly rows, or split the register.',
  'error.reads-no-registers': 'This function reads no files. Read the file first, and pass it as “assets”.',
};
