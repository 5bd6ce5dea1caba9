// A list of records as text: JSON, or the short form `3: life 10, salvage 2000; 4: add 500`, whose key is the first field.
import { refuse } from '../core/refusal.js';
import { excerpt, kebabCase } from '../core/text.js';
import type { InputSpec, RawInputs } from './model.js';

function parseJson(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refuse(name, 'not-json', { text: excerpt(text) });
  }
}

function parseShort(name: string, text: string, [key = '', ...fields]: readonly string[]): RawInputs[] {
  const spelling = (field: string): string => kebabCase(field).replaceAll('-', '[- ]?');
  // Split at the names, since a comma may be part of a number.
  const names = new RegExp(`\\b(${fields.map(spelling).join('|')})(?![a-z])`, 'i');
  const lines = text.split(/[;\n]/).filter((line) => line.trim());
  return lines.map((line) => {
    const [head = '', ...rest] = line.split(names);
    const record: Record<string, string> = { [key]: head.replace(/[\s:,]+$/, '').trim() };
    for (let index = 0; index < rest.length; index += 2) {
      const field = fields.find((known) => known.toLowerCase() === rest[index]?.toLowerCase().replace(/[- ]/g, ''));
      const value = rest[index + 1]
        ?.replace(/^[\s=:]+/, '')
        .trim()
        .replace(/,$/, '');
      if (!field || !value || field in record) refuse(name, 'not-a-record', { text: excerpt(line.trim()) });
      record[field] = value;
    }
    return rest.length ? record : refuse(name, 'not-a-record', { text: excerpt(line.trim()) });
  });
}

/** The records, with their values still unread. Without `fields` there is no short form. */
export function parseRecords(name: string, raw: unknown, fields?: readonly string[]): RawInputs[] {
  let parsed = raw;
  if (typeof raw === 'string')
    parsed = fields && !/^\s*[[{]/.test(raw) ? parseShort(name, raw, fields) : parseJson(name, raw);
  return Array.from(Array.isArray(parsed) ? parsed : [parsed], (item: unknown, index) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? { ...item }
      : refuse(name, 'not-an-object', { position: index + 1 }),
  );
}

/** A read input as the text of an attribute. */
export function writeInput(value: unknown, spec?: InputSpec): string {
  const fields = spec?.fields;
  return fields && Array.isArray(value) ? writeRecords(value, Object.keys(fields)) : [value].flat().join(' ');
}

/** The short form of records. */
function writeRecords(records: readonly RawInputs[], [key = '', ...fields]: readonly string[]): string {
  const pairs = (record: RawInputs): string[] =>
    fields.flatMap((field) => ((record[field] ?? '') === '' ? [] : `${kebabCase(field)} ${record[field]}`));
  return records.map((record) => `${record[key] ?? ''}: ${pairs(record).join(', ')}`).join('; ');
}
