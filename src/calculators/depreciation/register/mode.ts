import { type Dec, type Unit, ZERO } from '../../../core/decimal.js';
import { refuse } from '../../../core/refusal.js';
import type {
  Context,
  InputSpec,
  Inputs,
  Mode,
  ModeSpec,
  Outcome,
  Part,
  RawInputs,
  Table,
} from '../../../engine/model.js';
import { tableInputs } from '../../../engine/specs.js';
import { registerInputs, rules, timing } from '../inputs.js';
import { outline } from '../outline.js';
import { registerPlot } from './plot.js';
import { type Posted, postRegister } from './post.js';
import { addMoves, netOf, noMoves } from './roll-forward.js';

const figures = {
  totalDepreciation: 'money',
  assetCount: 'number',
  totalCost: 'money',
  totalDisposals: 'money',
  totalImpairment: 'money',
  finalBookValue: 'money',
  gainOnDisposal: 'money',
} as const;

/** Any asset's input may be given as a default for all. A form shows only those that are given. */
const defaults: Record<string, InputSpec> = {};
for (const { inputs } of Object.values<ModeSpec>(outline.modes)) {
  for (const [name, { kind, list, min, above, max, whole, choices, fields }] of Object.entries(inputs)) {
    defaults[name] ??= {
      kind,
      list,
      min: name === 'rate' ? 0 : min,
      above,
      max,
      whole,
      choices,
      fields,
      unlisted: true,
    };
  }
}
delete defaults.compare;

const inputs = {
  ...defaults,
  ...registerInputs,
  assets: { ...registerInputs.assets, prominent: true },
  rules,
  period: timing.period,
  yearEnd: timing.yearEnd,
};

function totalsOf(assets: readonly Posted[], money: Unit): Outcome<keyof typeof figures>['figures'] {
  const moves = noMoves();
  for (const { totals } of assets) addMoves(moves, totals);
  const sum = (amounts: Dec[]): string => money.write(amounts.reduce((total, amount) => total.plus(amount), ZERO));
  const gains = assets.flatMap(({ gain }) => gain ?? []);
  return {
    assetCount: String(assets.length),
    totalCost: sum(assets.map(({ cost }) => cost)),
    totalDepreciation: money.write(moves.depreciation),
    totalDisposals: money.write(moves.disposals),
    totalImpairment: moves.impairment.isZero() ? undefined : money.write(moves.impairment),
    finalBookValue: money.write(netOf(moves)),
    gainOnDisposal: gains.length ? sum(gains) : undefined,
  };
}

function groupsOf(assets: readonly Posted[], period: unknown, money: Unit): Part[] {
  const members = new Map<string, Posted[]>();
  for (const asset of assets) {
    const own = members.get(asset.group) ?? [];
    members.set(asset.group, own);
    own.push(asset);
  }
  return [...members].map(([name, own]) => ({
    name,
    figures: totalsOf(own, money),
    inputs: { period, assets: own.map((asset) => ({ ...asset.inputs, name: asset.name })) },
  }));
}

function compute({ assets: entries, ...given }: RawInputs, context: Context): Outcome<keyof typeof figures> {
  const { money } = context;
  if (given.src) refuse('src', 'reads-no-registers');
  for (const name of Object.keys(tableInputs)) if (name in given) refuse(name, 'needs-file');
  const { assets, rollForward, groupCharges, dated, notes } = postRegister(
    Array.isArray(entries) ? entries : [],
    given,
    context,
  );
  const totals = totalsOf(assets, money);
  const monthly = given.period === 'month';
  const impaired = totals.totalImpairment !== undefined;
  const columns = ['opening', 'additions', 'depreciation', ...(impaired ? ['impairment'] : []), 'disposals', 'closing'];
  const table: Table = {
    length: rollForward.length,
    heading: monthly ? 'month' : dated ? 'fiscalYear' : 'year',
    columns: Object.fromEntries(columns.map((name) => [name, 'money'])),
    row: rollForward.rows(money, dated && monthly, impaired),
  };
  const charges = Array.from({ length: table.length }, (_, index) => rollForward.moves(index).depreciation);
  const peak = table.row(charges.reduce((best, charge, index) => (charge.gt(charges[best] ?? 0) ? index : best), 0));
  const wording = `${dated ? 'dated' : 'numbered'}${assets.length > 1 ? '' : '.one'}`;
  const span = {
    first: table.row(0).period,
    last: table.row(table.length - 1).period,
    peak: peak.period,
    charge: peak.depreciation,
  };
  const entered = assets.reduce((sum, { totals: own }) => sum.plus(own.broughtForward).plus(own.additions), ZERO);
  const parts = {
    assets: assets.map((asset): Part => ({
      name: asset.name,
      group: asset.group,
      figures: totalsOf([asset], money),
      inputs: asset.inputs,
    })),
    groups: assets.some(({ group }) => group) ? groupsOf(assets, given.period, money) : [],
  };
  return {
    figures: totals,
    answer: [
      [`register.${wording}`, span],
      [`peak.${dated ? 'dated' : 'numbered'}`, span],
    ],
    steps: [
      [
        'finalBookValue',
        `{entered:amount} − {totalDepreciation:money}${impaired ? ' − {totalImpairment:money}' : ''} − {totalDisposals:money}`,
        { entered: String(entered) },
      ],
    ],
    notes,
    table,
    parts,
    plot: () => registerPlot(table, parts.groups.length ? parts.groups : parts.assets, groupCharges, context),
  };
}

/** A list of assets and their sum. `method` is the default for them, if one was given. */
export function registerMode(method?: string): Mode {
  return {
    inputs,
    ignores: ['compare'],
    figures,
    compute: (given: Inputs, context) => compute({ ...given, method }, context),
  };
}
