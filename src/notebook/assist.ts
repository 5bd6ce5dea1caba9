// Completion and hover for any editor, drawn from the models and from the notebook's own values.
import type { Model } from '../engine/model.js';
import { models } from '../engine/models/index.js';
import { camelCase, kebabCase } from '../engine/plan.js';
import { type InputReference, reference } from '../engine/reference.js';
import { Fault, type Span } from './fault.js';
import { BUILT_INS, builtIn } from './functions/index.js';
import { MODELS_BY_TAG } from './graph/element.js';
import type { Notebook } from './graph/notebook.js';
import { KEYWORDS, NAME, type Token, tokenAt } from './language/tokens.js';
import { fieldNames, fieldOf } from './values/access.js';
import { show } from './values/show.js';
import type { Value } from './values/value.js';

export interface Suggestion {
  label: string;
  kind: 'name' | 'function' | 'input' | 'field' | 'choice' | 'keyword';
  /** Short: a value or a signature. Plain text, as is `info`. */
  detail?: string;
  info?: string;
  /** What to insert, where that is not the label. `|` marks where the cursor goes. */
  insert?: string;
}

export interface Completions {
  /** Where the word being completed starts. */
  from: number;
  options: Suggestion[];
}

/** `calc` is the text of a cell; in `markdown` only marks and `calc` fences are looked at. */
export type Language = 'calc' | 'markdown';

const LOOK_BACK = 2000;
const MOST_NAMES = 2000;
const FREE = { spend: (): void => undefined };

const modelNamed = (name?: string): Model | undefined =>
  models.find((model) => model.name.toLowerCase() === name?.toLowerCase());

function describeInput({ spec, label, help, modes }: InputReference): Pick<Suggestion, 'detail' | 'info'> {
  const more = [
    spec.choices && `One of: ${spec.choices.join(', ')}.`,
    spec.default && `Default: ${spec.default}.`,
    `Used by: ${modes.join(', ')}.`,
  ];
  return { detail: `${label} (${spec.list ? 'list' : spec.kind})`, info: [help, ...more].filter(Boolean).join(' ') };
}

function choicesOf(model: Model, input?: string, quote = ''): Suggestion[] {
  const { choices = [] } = reference(model).inputs.find(({ name }) => name === input)?.spec ?? {};
  return choices.map((choice) => ({ label: choice, kind: 'choice', insert: quote + choice + quote }));
}

/** The value of a path such as `plan.rows[1]` that ends the text. */
function valueAtEnd(code: string, notebook: Notebook): Value | undefined {
  const [path] = new RegExp(String.raw`(?<![.\p{L}\p{N}_])${NAME}(?:\.${NAME}|\[[^[\]]*\])*$`, 'u').exec(code) ?? [];
  const [name = '', ...steps] = path?.split(/\.|(?=\[)/) ?? [];
  const step = (value: Value | undefined, part: string): Value | undefined =>
    part[0] === '['
      ? value?.kind === 'list'
        ? value.items.at(Math.max(0, parseInt(part.slice(1)) - 1 || 0))
        : undefined
      : value && field(value, part);
  return steps.reduce(step, notebook.value(name));
}

function field(value: Value, name: string): Value | undefined {
  try {
    return fieldOf(value, name, FREE);
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}

function fieldSuggestions(code: string, notebook: Notebook): Suggestion[] {
  const value = valueAtEnd(code, notebook);
  if (!value) {
    const model = code.endsWith(')') ? modelNamed(context(code.slice(0, -1)).callee) : undefined;
    const figures = new Map(
      model && reference(model).modes.flatMap((mode) => mode.figures.map(({ name, label }) => [name, label] as const)),
    );
    return [...figures, ...(model ? [['rows', 'The table']] : [])].map(([label, info]) => ({
      label: label as string,
      kind: 'field',
      info,
    }));
  }
  const wording = value.kind === 'record' ? value.calculation?.wording : undefined;
  return fieldNames(value).map((label) => {
    const inner = label === 'rows' || label === 'points' ? undefined : field(value, label);
    return {
      label,
      kind: 'field',
      detail: inner && show(inner, notebook.program.settings.locale),
      info: wording?.find(`label.${label}`),
    };
  });
}

/** The call that the end of the code is inside, and the tokens just before the end. */
function context(code: string): { callee?: string; last?: Token; beforeLast?: Token } {
  const open: (string | undefined)[] = [];
  let last: Token | undefined;
  let beforeLast: Token | undefined;
  for (let token = tokenAt(code, 0); token.type !== 'end'; token = tokenAt(code, token.to)) {
    if (token.text === '=') open.length = 0;
    else if ('([{'.includes(token.text)) open.push(token.text === '(' ? last?.text : undefined);
    else if (')]}'.includes(token.text)) open.pop();
    [beforeLast, last] = [last, token];
  }
  return { callee: open.at(-1), last, beforeLast };
}

/** What may follow `code`, which ends just before the word being typed. */
function inCode(code: string, notebook: Notebook): Suggestion[] {
  const line = code.slice(code.lastIndexOf('\n') + 1).replace(/"[^"]*"/g, '');
  if (/#|=>/.test(line)) return [];
  if (code.endsWith('.')) return fieldSuggestions(code.slice(0, -1), notebook);
  const inText = line.includes('"');
  const { callee, last, beforeLast } = context(inText ? code.slice(0, code.lastIndexOf('"')) : code);
  const model = modelNamed(callee);
  const choices = model && last?.text === ':' ? choicesOf(model, beforeLast?.text, inText ? '' : '"') : [];
  if (inText) return choices;
  if (model && (last?.text === '(' || last?.text === ',')) {
    return reference(model).inputs.map((input) => ({
      label: input.name,
      kind: 'input',
      insert: `${input.name}: `,
      ...describeInput(input),
    }));
  }
  const detail = (name: string): string | undefined =>
    notebook.value(name) && show(notebook.value(name) as Value, notebook.program.settings.locale);
  return [
    ...choices,
    ...notebook.names.slice(0, MOST_NAMES).map((label): Suggestion => ({ label, kind: 'name', detail: detail(label) })),
    ...[...BUILT_INS].map(([label, { signature, summary }]): Suggestion => ({
      label,
      kind: 'function',
      detail: signature,
      info: summary,
      insert: `${label}(|)`,
    })),
    ...[...KEYWORDS, 'input'].map((label): Suggestion => ({ label, kind: 'keyword' })),
  ];
}

/** The text of the `calc` fence that is still open at the end of `before`. */
function openFence(before: string): string | undefined {
  let open: { marker: string; calc: boolean; from: number } | undefined;
  for (const { 0: line, 1: marker = '', 2: info = '', index } of before.matchAll(
    /^(?:[\s>]|[-*+] |\d+[.)] )*?(`{3,}|~{3,})([^`\n]*)\n/gm,
  )) {
    if (!open) open = { marker, calc: /^\s*calc(\s|$)/.test(info), from: index + line.length };
    else if (marker.startsWith(open.marker) && !info.trim()) open = undefined;
  }
  return open && (open.calc ? before.slice(open.from).replace(/^[ >]*>/gm, '') : '#');
}

function inMarkdown(before: string, notebook: Notebook): Suggestion[] {
  const recent = before.slice(-LOOK_BACK);
  const code =
    openFence(before) ??
    /\{\{((?:(?!\}\})[^\n])*)$/.exec(recent)?.[1] ??
    /<output\s[^<>]*\bfor="([^"]*)$/.exec(recent)?.[1];
  if (code !== undefined) return inCode(code.slice(-LOOK_BACK), notebook);
  if (recent.endsWith('<')) {
    return [...MODELS_BY_TAG].map(([label, { messages }]) => ({
      label,
      kind: 'function',
      info: messages.title,
      insert: `${label}|></${label}>`,
    }));
  }
  const [, tag = '', attribute] = /<([a-z-]+)\s(?:[^<>"]|"[^"]*")*?(?:([a-z\d-]+)=")?$/.exec(recent) ?? [];
  const model = MODELS_BY_TAG.get(tag);
  if (!model) return [];
  if (attribute) return choicesOf(model, camelCase(attribute));
  return reference(model).inputs.map((input) => ({
    label: kebabCase(input.name),
    kind: 'input',
    insert: `${kebabCase(input.name)}="|"`,
    ...describeInput(input),
  }));
}

/** What could stand at `offset`. `notebook` is the whole document's, as last computed. */
export function complete(text: string, offset: number, language: Language, notebook: Notebook): Completions {
  const before = text.slice(0, offset);
  const suggest = (word: RegExp): Completions => {
    const from = offset - (word.exec(before.slice(-100))?.[0].length ?? 0);
    const start = before.slice(0, from);
    return {
      from,
      options: language === 'calc' ? inCode(start.slice(-LOOK_BACK), notebook) : inMarkdown(start, notebook),
    };
  };
  // A hyphen is part of a tag, an attribute or a choice, and a minus anywhere else.
  const hyphenated = suggest(/[\p{L}\p{N}_-]*$/u);
  return hyphenated.options.length &&
    hyphenated.options.every(({ kind, insert }) => kind === 'choice' || /["<]/.test(insert ?? ''))
    ? hyphenated
    : suggest(/[\p{L}\p{N}_]*$/u);
}

/** What the word at `offset` is: a name's value, a function's signature, an input's help. */
export function hover(
  text: string,
  offset: number,
  language: Language,
  notebook: Notebook,
): (Span & Suggestion) | undefined {
  for (const rest of [/^[\p{L}\p{N}_-]*/u, /^[\p{L}\p{N}_]*/u]) {
    const to = offset + (rest.exec(text.slice(offset, offset + 100))?.[0].length ?? 0);
    const { from, options } = complete(text, to, language, notebook);
    const word = text.slice(from, to);
    const called = text[to] === '(' && typeof builtIn(word) !== 'string';
    const found = options.find(({ label, kind }) =>
      called ? kind === 'function' && label.toLowerCase() === word.toLowerCase() : label === word,
    );
    if (found && from <= offset && (found.detail ?? found.info)) return { ...found, from, to };
  }
  return undefined;
}
