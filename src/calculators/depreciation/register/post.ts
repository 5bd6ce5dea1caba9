import { Dec } from '../../../core/decimal.js';
import { MAX_ROWS, MAX_YEARS } from '../../../core/limits.js';
import { type Refusal, refuse } from '../../../core/refusal.js';
import type { Calculation } from '../../../engine/calculation.js';
import type { Evaluation } from '../../../engine/evaluate.js';
import type { Context, Phrase, RawInputs } from '../../../engine/model.js';
import { isGiven } from '../../../engine/plan.js';
import { type Asset, assetFrom, blame, evaluateAsset, misfits, refuseAll, strayInputs } from './asset.js';
import { MidQuarterTest } from './mid-quarter.js';
import { type Charges, type Moves, RollForward, periodsOf } from './roll-forward.js';

/** Of all the assets' schedules together. */
const MOST_ROWS = 2_000_000;

/** Past this many groups their charges are not kept: it could take as much memory as all the schedules. */
const MOST_KEPT_GROUPS = 100;

/** Notes that say nothing of use once the asset is one among many. */
const OWN_NOTES = ['disposedEarly', 'goesOn', 'personalUse'];
/** Notes that read the same for every asset. */
const SHARED_NOTE = /^(rules\.|fiscalYears|unequalMonths|wholeFirstYear|taxRules)/;

export interface Posted extends Asset {
  cost: Dec;
  totals: Moves;
  gain?: Dec;
}

export interface Register {
  assets: Posted[];
  rollForward: RollForward;
  /** For the chart. Empty if there are no groups, or very many. */
  groupCharges: Map<string, Charges>;
  dated: boolean;
  notes: Phrase[];
}

/** As in a spreadsheet's pivot table, `Office` and `OFFICE` are one group, spelt as it first was. */
function unifyGroups(assets: readonly Asset[]): void {
  const spellings = new Map<string, string>();
  for (const asset of assets) {
    const key = asset.group.normalize().toLowerCase();
    spellings.set(key, (asset.group = spellings.get(key) ?? asset.group));
  }
}

function emptyCharges(assets: readonly Asset[]): Register['groupCharges'] {
  const groups = [...new Set(assets.map(({ group }) => group))];
  const kept = groups.length <= MOST_KEPT_GROUPS && groups.some(Boolean) ? groups : [];
  return new Map(kept.map((group) => [group, new Map()]));
}

/** Works out every asset and adds it to the roll-forward, or refuses with every fault in the list. */
export function postRegister(entries: readonly RawInputs[], defaults: RawInputs, context: Context): Register {
  const assets = entries.map((entry, index) => assetFrom(entry, index, defaults, context));
  unifyGroups(assets);
  const dated = assets.some(({ inputs }) => isGiven(inputs.inService));
  const rollForward = new RollForward();
  const groupCharges = emptyCharges(assets);
  const posted = new Map<Asset, Posted>();
  const shared = new Map<string, Phrase>();
  const cautioned: string[] = [];
  const faults = new Map<Asset, Refusal[]>();
  let rows = 0;

  const post = (asset: Asset, calculation: Calculation): void => {
    const { figures, notes, table } = calculation.outcome;
    if ((rows += table.length) > MOST_ROWS) refuse('assets', 'register-too-long', { limit: MOST_ROWS });
    const gain = figures.gainOnDisposal === undefined ? undefined : new Dec(figures.gainOnDisposal);
    const cost = context.money.round(new Dec(String(calculation.inputs.cost)));
    posted.set(asset, { ...asset, cost, gain, totals: rollForward.post(calculation, groupCharges.get(asset.group)) });
    for (const note of notes) if (SHARED_NOTE.test(note[0])) shared.set(note[0], note);
    if (notes.some(([key]) => !SHARED_NOTE.test(key) && !OWN_NOTES.includes(key))) cautioned.push(asset.name);
  };

  // Some assets depend on the others. They are worked out again later, since keeping them all would cost the memory.
  const midQuarter = new MidQuarterTest();
  const waiting = new Map<Asset, { yearsFrom?: number }>();
  const monthsInRow = defaults.period === 'month' ? 1 : 12;
  const limited: number[] = [];
  let first: Evaluation | undefined;
  let last = -Infinity;
  assets.forEach((asset, index) => {
    const stray = strayInputs(entries[index] ?? {}, {
      ...defaults,
      currency: context.currency,
      locale: context.locale,
    });
    if (stray.length) return void faults.set(asset, stray);
    const evaluation = evaluateAsset(asset, context);
    const { calculation, refusals } = evaluation;
    const found = calculation ? misfits(evaluation, (first ??= evaluation), dated) : refusals;
    if (found.length) faults.set(asset, found);
    if (!calculation || faults.size) return;
    const [, end] = periodsOf(calculation);
    last = Math.max(last, end);
    const goesOn = calculation.outcome.notes.some(([key]) => key === 'goesOn');
    if (goesOn && asset.inputs.years !== undefined) limited.push(end);
    if (goesOn && asset.inputs.years === undefined)
      waiting.set(asset, { yearsFrom: end - (Number(calculation.inputs.years) * 12) / monthsInRow });
    else if (midQuarter.add(asset, evaluation)) waiting.set(asset, {});
    else post(asset, calculation);
  });

  const midQuarterYears = midQuarter.settle();
  for (const [asset, { yearsFrom }] of faults.size ? [] : waiting) {
    // A reducing balance never ends, so it is followed for as long as the register runs.
    if (yearsFrom !== undefined)
      asset.inputs.years = Math.min(MAX_YEARS, Math.ceil(((last - yearsFrom) * monthsInRow) / 12));
    const { calculation, refusals } = evaluateAsset(asset, context);
    if (calculation) post(asset, calculation);
    else faults.set(asset, refusals);
  }
  if (faults.size)
    refuseAll(
      [...faults].flatMap(([asset, causes]) => causes.map((cause) => blame(asset, cause))),
      faults.size,
    );
  if (rollForward.length > MAX_ROWS) refuse('assets', 'too-many-rows', { limit: MAX_ROWS });

  if (shared.has('taxRules')) shared.set('taxRules', ['registerTaxRules']);
  const notes = [...shared.values()];
  if (midQuarterYears.length) notes.unshift(['midQuarter', { years: midQuarterYears.join(', ') }]);
  if (limited.some((end) => end < last)) notes.push(['yearsLimited']);
  if (rollForward.takesOverLater) notes.push(['takenOverLater']);
  if (cautioned.length)
    notes.push(['assetNotes', { names: cautioned.slice(0, 5).join(', ') + (cautioned.length > 5 ? ', …' : '') }]);
  return { assets: assets.flatMap((asset) => posted.get(asset) ?? []), rollForward, groupCharges, dated, notes };
}
