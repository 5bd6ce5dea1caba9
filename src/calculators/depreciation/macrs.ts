import { Dec, ZERO } from '../../core/decimal.js';
import { itemAt } from '../../core/item-at.js';
import { refuse } from '../../core/refusal.js';
import { defineMode } from '../../engine/define.js';
import type { Context, Phrase, Step } from '../../engine/model.js';
import { byFiscalYear, spread } from './curves.js';
import { lifeTimeline } from './dates.js';
import type { MacrsInputs } from './inputs.js';
import { macrsConventions, macrsPercentages } from './macrs-table.js';
import type { Method } from './method.js';
import { outline } from './outline.js';
import { schedule } from './schedule.js';
import { macrsWords } from './words/en-macrs.js';

function cautions({ life, section179, bonus, businessUse, system, convention, changes }: MacrsInputs): Phrase[] {
  const notes: Phrase[] = [];
  // A few buildings and improvements do qualify, so a claim on one is computed as given.
  if (convention === 'mid-month' && life.gt(20) && bonus.gt(0)) notes.push(['bonusOnBuilding']);
  if (convention === 'mid-month' && section179.gt(0)) notes.push(['section179OnBuilding']);
  if (businessUse.lt(100)) notes.push(['personalUse']);
  if (businessUse.lte(50) && convention !== 'mid-month' && (system !== 'ads' || section179.gt(0)))
    notes.push(['littleBusinessUse']);
  if (changes) notes.push(['macrsChanges']);
  return [...notes, ['taxRules']];
}

const byTable: Method<MacrsInputs> = {
  name: 'macrs',
  timeline: (inputs) => lifeTimeline(inputs, inputs.life),
  treat(basis, inputs) {
    const { timeline, from } = basis;
    const { life, system, section179, bonus } = inputs;
    if (timeline.disposedInFirstYear) return { exact: () => ZERO, formula: '0', notes: [['sameYear'], ['taxRules']] };
    const business = basis.book.minus(basis.salvage);
    if (!from && section179.gt(business))
      refuse('section179', 'too-large', { limit: String(business) }, { format: 'amount' });

    const firstMonths = timeline.firstYear.times(12).toDecimalPlaces(1).toNumber();
    const percentages = macrsPercentages(life.toNumber(), firstMonths, system, inputs.convention);
    const used = byFiscalYear({ ...basis, from: 0 }, ({ year }) => itemAt(percentages, year));
    // Section 179 and the bonus belong to the first row.
    const tabled = from ? business : business.minus(section179).times(bonus.negated().plus(100)).div(100);
    const upFront = business.minus(tabled);
    const curve = spread({ ...basis, book: tabled, salvage: ZERO }, used, new Dec(100));
    const values = {
      business: String(business),
      basis: String(tabled),
      upFront: String(upFront),
      first: String(percentages[0]),
    };
    const first = `{basis:amount} × {first:rate}${timeline.timesFirstPart}`;
    const steps: Step[] = [];
    if (!from && inputs.businessUse.lt(100))
      steps.push(['businessPart', '{cost:amount} × {businessUse:rate} = {business:amount}']);
    if (upFront.gt(0)) {
      steps.push([
        'upFront',
        '{section179:amount} + ({business:amount} − {section179:amount}) × {bonus:rate} = {upFront:amount}',
      ]);
    }
    return {
      exact: (rows) => (rows > from ? upFront.plus(curve(rows)) : ZERO),
      formula: upFront.isZero() ? first : `{upFront:amount} + ${first}`,
      values,
      steps,
      notes: cautions(inputs),
    };
  },
};

function compute(inputs: MacrsInputs, context: Context): ReturnType<typeof schedule> {
  const allowed = macrsConventions(inputs.life, inputs.system);
  const { convention = itemAt(allowed, 0) } = inputs;
  if (!allowed.includes(convention))
    refuse('convention', 'not-a-choice', { text: convention, choices: allowed.join(', ') });
  const { round } = context.money;
  // The personal part stays on the books, as a salvage value would.
  const salvage = round(inputs.cost).minus(round(round(inputs.cost).times(inputs.businessUse).div(100)));
  return schedule(byTable, { ...inputs, convention, salvage }, context);
}

/** US tax depreciation, by the tables of IRS Publication 946. */
export const macrs = defineMode(outline.modes.macrs, compute, macrsWords);
