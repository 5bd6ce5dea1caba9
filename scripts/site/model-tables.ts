import { kebabCase } from '../../src/core/text.js';
import type { InputSpec, Model } from '../../src/engine/model.js';
import { type InputReference, type ModeReference, reference } from '../../src/engine/reference.js';
import { escapeHtml } from '../../src/render/escape.js';
import { code, codes, table } from './table.js';

const KINDS: Record<InputSpec['kind'], string> = {
  money: 'Money',
  percent: 'Percent',
  number: 'Number',
  level: 'Index level',
  choice: 'Choice',
  boolean: `${code('true')} or ${code('false')}`,
  date: `Date, as ${code('2025-06-10')}`,
  'month-day': `Month and day, as ${code('06-30')}`,
  period: `${code('1990')}, ${code('1990-Q2')} or ${code('1990-06')}`,
  text: 'Text',
  series: '<a href="embedding.html#your-own-index">A series</a>',
  records: 'Records, as JSON or in short form',
  entries: 'Named sets of these inputs',
};

const written = (limit: number): string =>
  limit >= 1e9 && Number.isInteger(Math.log10(limit))
    ? `10<sup>${Math.log10(limit)}</sup>`
    : limit.toLocaleString('en-US', { maximumFractionDigits: 20 }).replace('-', '−');

function accepted({ kind, choices, whole, list, min, above, max, fields }: InputSpec): string {
  if (choices) return codes(choices);
  if (fields) return `${KINDS[kind]}, with ${codes(Object.keys(fields))}; at most ${written(list ?? 0)}`;
  const limits = Object.entries({ from: min, above, 'up to': max }).flatMap(([word, limit]) =>
    limit === undefined ? [] : `${word} ${written(limit)}`,
  );
  const one = [whole ? 'Whole number' : KINDS[kind], ...limits].join(' ').replace(/(from \S+) up to/, '$1 to');
  return list ? `${one}; a list of at most ${written(list)}` : one;
}

function inputRow({ name, label, help, spec }: InputReference, readsSeries: boolean): string[] {
  const meaning =
    spec.file && readsSeries
      ? 'See <a href="embedding.html#your-own-index">your own index</a>.'
      : escapeHtml(`${label}. ${help}`);
  const example = spec.example === undefined ? '' : `${code(spec.example)}*`;
  return [code(kebabCase(name)), meaning, accepted(spec), spec.default === undefined ? example : code(spec.default)];
}

/** Modes that describe a thing alike share its row. A row names its modes, unless all have it. */
function merged(modes: ModeReference[], rowsOf: (mode: ModeReference) => string[][]): string[][] {
  const users = new Map<string, { row: string[]; names: string[] }>();
  for (const mode of modes)
    for (const row of rowsOf(mode)) {
      const key = JSON.stringify(row);
      users.set(key, { row, names: [...(users.get(key)?.names ?? []), mode.name] });
    }
  const rows = [...users.values()].map(({ row: [name = '', meaning, ...rest], names }) => [
    name,
    `${meaning}${names.length < modes.length ? ` <small>(${names.join(', ')})</small>` : ''}`,
    ...rest,
  ]);
  const order = rows.map(([name]) => name);
  return rows.sort(([first = ''], [second = '']) => order.indexOf(first) - order.indexOf(second));
}

/** A calculator's section of the reference: its modes, inputs and figures. */
export function modelTables(tag: string, model: Model): string {
  const { title, modes } = reference(model);
  const modeRows = modes.map(({ name, title: purpose, solves, figures }, index) => [
    code(name) + (index ? '' : ' (default)'),
    escapeHtml(purpose),
    code(figures[0]?.name ?? ''),
    codes(solves.map(kebabCase)),
  ]);
  const inputRows = merged(modes, ({ name, inputs }) =>
    inputs.map((input) =>
      inputRow(
        model.modes[name]?.targets?.[input.name] ? { ...input, help: 'The result to reach, with “solve”.' } : input,
        inputs.some(({ spec }) => spec.kind === 'series'),
      ),
    ),
  );
  const figureRows = merged(modes, ({ figures }) => figures.map(({ name, label }) => [code(name), escapeHtml(label)]));
  return `<h2 id="${tag}">${escapeHtml(title)}</h2>
<p>The tag is ${code(`<${tag}>`)}, and ${code(model.selector)} chooses what it works out.</p>
${table([model.selector === 'mode' ? 'Mode' : 'Method', 'Purpose', 'First figure', 'Can solve for'], modeRows)}
${table(['Input', 'Meaning', 'Takes', 'Default'], inputRows)}
${table(['Figure', 'Meaning'], figureRows)}`;
}
