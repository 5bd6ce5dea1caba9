import type { Messages } from '../../../locale/wording.js';

export const macrsWords: Messages = {
  'label.section179': 'Section 179 deduction',
  'label.bonus': 'Bonus depreciation',
  'label.system': 'System',
  'label.businessUse': 'Business use',
  'label.businessPart': 'Business part',
  'label.upFront': 'Deducted at once',
  'label.macrs': 'MACRS',

  'macrs.help.life': '3, 5, 7, 10, 15, 20, 27.5 or 39; others under ADS or at 150%.',
  'help.system': 'Which tables to use.',
  'help.businessUse': 'The share of the cost that is depreciated.',
  'help.section179': 'The amount that you elect.',
  'help.bonus': 'The share of the rest that you claim.',

  'system.gds': 'GDS',
  'system.gds-150': 'GDS at 150%',
  'system.ads': 'ADS (straight line)',

  'note.sameYear': 'MACRS allows nothing for an asset placed in service and disposed of in the same tax year.',
  'note.bonusOnBuilding':
    'Bonus depreciation is for property with a life of 20 years or less, so a building does not normally qualify. These figures still include it: enter 0 to leave it out.',
  'note.section179OnBuilding':
    'Section 179 does not cover a building itself, only some improvements to a nonresidential one. These figures still include it: enter 0 to leave it out.',
  'note.taxRules':
    'Not applied: section 179 and bonus limits, the mid-quarter test, vehicle caps, short tax years and recapture.',
  'note.personalUse': 'The personal part of the cost is not depreciated, and stays in the book value.',
  'note.littleBusinessUse':
    'At 50% business use or less, section 179 is not allowed, and listed property such as a car must use ADS.',
  'note.macrsChanges':
    'Changes are spread over the rest of the table. On a tax return an improvement is a separate asset.',

  'error.not-a-recovery-period': 'Enter whole or half years, from 2.5 to 50.',
  'error.not-for-buildings': 'Buildings have no table at 150%. Choose another system.',
};
