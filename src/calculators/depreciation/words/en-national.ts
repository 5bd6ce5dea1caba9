import type { Messages } from '../../../locale/wording.js';

export const nationalWords: Messages = {
  'note.wholeFirstYear': 'With no in-service date, the first year counts as a whole one.',
  'note.otherMethod': 'These rules have another method, so only their convention and year end are used.',
  'note.rules.au-prime-cost':
    'Australia ({source}). Not applied: the instant asset write-off, pools, the car limit and private use.',
  'note.rules.au-diminishing':
    'Australia ({source}). Not applied: the instant asset write-off, pools, the car limit, private use, and the 150% rate for assets held before 10 May 2006.',
  'note.rules.ca-cca':
    'Canada ({source}). The year of a disposal has no charge. Not applied: the accelerated investment incentive, immediate expensing, short fiscal periods, recapture, terminal losses, and the half year on selling a class 10.1 car.',
  'note.rules.fr-degressif':
    'France ({source}). Not checked: whether the asset qualifies. Not applied: raised coefficients, and the split between ordinary and tax-only depreciation.',
  'note.rules.de-degressiv':
    'Germany ({source}), for purchases from July 2025 to the end of 2027; for other years, give the rate. Not applied: special depreciation, low-value assets and the scale for electric cars.',
  'note.rules.in-wdv':
    'India ({source}). The year of a disposal has no charge. Not applied: additional depreciation, the 180-day test on later additions, and capital gains on a block.',
  'note.rules.nz-diminishing':
    'New Zealand ({source}). The year of a disposal has no charge. Not applied: Investment Boost, low-value assets, pools, private use and the rules for buildings.',
  'note.rules.uk-wda':
    'United Kingdom ({source}). Not applied: the annual investment allowance, first-year allowances, the small pools allowance, periods other than 12 months, and balancing charges.',
  'error.whole-years': 'These rules count whole years. Enter a whole number of them.',
};
