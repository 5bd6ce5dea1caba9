import { Dec } from '../../core/decimal.js';
import type { Calculation } from '../../engine/calculation.js';
import { fail } from '../fault.js';
import type { Scope } from '../language/scope.js';
import { didYouMean } from '../suggest.js';
import { pointsOf } from '../values/access.js';
import { rowsOf } from '../values/from-calculation.js';
import { type Value, expect, nameOf, number, sizeOf, text } from '../values/value.js';
import type { Given } from './function.js';

export interface Column {
  name: string;
  label: string;
  cells: (Value | undefined)[];
}

/** `futureCost` or `future_cost` as "Future cost". */
export function labelOf(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})\p{Lu}(?!\p{Lu})/gu, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/(?<=\p{Ll})\d|_/gu, (mark) => (mark === '_' ? ' ' : ` ${mark}`));
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const column = (name: string, cells: readonly (Value | undefined)[]): Column => ({
  name,
  label: labelOf(name),
  cells: [...cells],
});

export const numbering = (length: number): Column =>
  column(
    'period',
    Array.from({ length }, (_, index) => number(new Dec(index + 1))),
  );

const ownNames = ({ outcome }: Calculation): string[] => ['period', ...Object.keys(outcome.table.columns)];

/** A column with the heading, and the words in its cells, that the calculator's own table has. */
function inOwnWords(plain: Column, calculation: Calculation): Column {
  const { name, label, cells } = plain;
  const { wording, outcome, headings } = calculation;
  const say = (cell?: Value): Value | undefined =>
    cell?.kind === 'text' ? text(wording.say(`${name}.${cell.value}`)) : cell;
  return {
    name,
    label: headings[ownNames(calculation).indexOf(name)] ?? label,
    cells: outcome.table.columns[name] === 'word' ? cells.map(say) : cells,
  };
}

function columnsOf(data: Value, where: Given, scope: Scope): Column[] {
  if (data.kind === 'series') return columnsOf(pointsOf(data.series, scope), where, scope);
  if (data.kind === 'record' && data.calculation) {
    const { calculation } = data;
    const rows = rowsOf(calculation, scope).items.map((row) => expect(row, 'record').fields);
    return ownNames(calculation).map((name) =>
      inOwnWords(
        column(
          name,
          rows.map((row) => row.get(name)),
        ),
        calculation,
      ),
    );
  }
  if (data.kind === 'record')
    return [column('name', [...data.fields.keys()].map(labelOf).map(text)), column('value', [...data.fields.values()])];
  if (data.kind !== 'list')
    fail(`Expected a list, a record, a series or a calculator's result, but this is ${nameOf(data.kind)}.`, where);
  if (data.items[0]?.kind !== 'record') return [numbering(data.items.length), column('value', data.items)];
  const rows = data.items.map((item) => expect(item, 'record', where).fields);
  const names = new Set(rows.flatMap((row) => [...row.keys()]));
  scope.spend(names.size * rows.length);
  const columns = [...names].map((name) =>
    column(
      name,
      rows.map((row) => row.get(name)),
    ),
  );
  const { rowOf } = data.items[0];
  const alike =
    rowOf && data.items.every((item) => item.kind === 'record' && item.rowOf?.plan.mode === rowOf.plan.mode);
  return alike ? columns.map((each) => inOwnWords(each, rowOf)) : columns;
}

export interface Tabulated {
  title?: string;
  /** The first argument, if it has no name. */
  data?: Value;
  /** Those of `data`, then one for each named list. */
  columns: Column[];
  /** Arguments that name columns, by their own name, or by '' if they have none. */
  chosen: Map<string, Column[]>;
}

/** Reads the arguments that `table` and `chart` share. */
export function tabulate(args: Given[], scope: Scope): Tabulated {
  const found: Tabulated = { columns: [], chosen: new Map() };
  for (const [position, argument] of args.entries()) {
    const { name = '' } = argument;
    const value = argument.get();
    scope.spend(sizeOf(value));
    const items = value.kind === 'list' ? value.items : [value];
    if (name === 'title') found.title = expect(value, 'text', argument).value;
    else if (!name && !position) Object.assign(found, { data: value, columns: columnsOf(value, argument, scope) });
    else if (found.data && ['', 'x', 'y', 'columns'].includes(name) && items.every(({ kind }) => kind === 'text')) {
      const names = found.columns.map((each) => each.name);
      const pick = (item: Value): Column => {
        const wanted = expect(item, 'text').value;
        return (
          found.columns[names.indexOf(wanted)] ??
          fail(
            `There is no column “${wanted}”.${didYouMean(wanted, names) || ` There are: ${names.join(', ')}.`}`,
            argument,
          )
        );
      };
      found.chosen.set(name, [...(found.chosen.get(name) ?? []), ...items.map(pick)]);
    } else {
      const length = found.columns[0]?.cells.length ?? items.length;
      if (!name) fail('Give this column a name, as in cost: [ … ].', argument);
      if (expect(value, 'list', argument).items.length !== length)
        fail(`This column has ${items.length} items, and the others ${length}.`, argument);
      found.columns.push(column(name, items));
    }
  }
  return found.columns.length
    ? found
    : fail('There is nothing to show. Give a list, a result, or named lists such as year: [ … ].');
}
