import { Dec, ZERO } from '../../../core/decimal.js';
import { itemAt } from '../../../core/item-at.js';
import type { Context, Line, Part, Plot, Row, Table } from '../../../engine/model.js';
import { evaluateAsset } from './asset.js';
import { type Charges, periodNumber } from './roll-forward.js';

/** As many as the chart has colours for. */
const MOST_STACKS = 5;

const rowsOf = (table: Table): Row[] => Array.from({ length: table.length }, (_, index) => table.row(index));

function workOut(part: Part, context: Context): Charges {
  const table = evaluateAsset(part, context).calculation?.outcome.table;
  const rows = table ? rowsOf(table) : [];
  return new Map(rows.map(({ period, depreciation = 0 }) => [periodNumber(period), new Dec(depreciation)]));
}

/** Each period's charge, stacked by the largest of `parts`. Those that are not `known` by name are worked out again. */
export function registerPlot(
  table: Table,
  parts: readonly Part[],
  known: ReadonlyMap<string, Charges>,
  context: Context,
): Plot {
  const rows = rowsOf(table);
  const size = ({ figures }: Part): number => Number(figures.totalDepreciation);
  const largest = [...parts]
    .sort((a, b) => size(b) - size(a))
    .slice(0, MOST_STACKS - Number(parts.length > MOST_STACKS));
  let others = rows.map(({ depreciation = 0 }) => new Dec(depreciation));
  const stack = (name: string, title: string | undefined, charges: Dec[]): Line => ({
    name,
    title,
    bars: true,
    y: charges.map(Number),
    exact: (index) => context.money.write(itemAt(charges, index)),
  });
  const lines = largest.map((part, place) => {
    const own = known.get(part.name) ?? workOut(part, context);
    const charges = rows.map(({ period }) => own.get(periodNumber(period)) ?? ZERO);
    others = others.map((charge, index) => charge.minus(itemAt(charges, index)));
    return part.name ? stack(`part${place}`, part.name, charges) : stack('ungrouped', undefined, charges);
  });
  if (largest.length < parts.length) lines.push(stack('others', undefined, others));
  const calendar = itemAt(rows, 0).period.includes('-');
  return {
    axis: calendar ? 'date' : table.heading,
    calendar,
    x: rows.map(({ period }) => periodNumber(period) + (calendar ? 0.5 : 0)),
    period: (index) => itemAt(rows, index).period,
    format: 'money',
    stacked: true,
    lines,
  };
}
