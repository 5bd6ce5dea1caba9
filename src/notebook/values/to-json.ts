import { settle } from '../../core/decimal.js';
import type { Notebook } from '../graph/notebook.js';
import { show } from './show.js';
import type { Value } from './value.js';

export interface ValueJson {
  kind: Value['kind'];
  /** Unrounded. A number is a decimal string, and 3.5% is `"0.035"`. The parts of a list or record are like this one. */
  value: unknown;
  text: string;
  currency?: string;
}

function toJson(value: Value, locale: string): ValueJson {
  const inner = (part?: Value): ValueJson | null => (part ? toJson(part, locale) : null);
  const json = (content: unknown): ValueJson => ({ kind: value.kind, value: content, text: show(value, locale) });
  switch (value.kind) {
    case 'money':
      return { ...json(String(settle(value.value))), currency: value.currency };
    case 'number':
    case 'percent':
      return json(String(settle(value.value)));
    case 'list':
      return json(value.items.map(inner));
    case 'record':
      return json(Object.fromEntries([...value.fields].map(([name, field]) => [name, inner(field)])));
    case 'table':
      return json({ headings: value.headings, rows: value.rows.map((row) => row.map(inner)) });
    case 'function':
      return json(value.parameters);
    case 'series':
      return json(value.series);
    case 'chart':
      return json(value.chart);
    default:
      return json(value.value);
  }
}

/** Every name that has a value. */
export function valuesJson(notebook: Notebook): Record<string, ValueJson> {
  const named = notebook.names.flatMap((name) => {
    const value = notebook.value(name);
    return value && value.kind !== 'function' ? [[name, toJson(value, notebook.program.settings.locale)] as const] : [];
  });
  return Object.fromEntries(named);
}
