// A calculation as one sentence in which the inputs stand, for the inline layout and for its static text.
//
// A mode's sentences are its words `inline.1`, `inline.2` and so on; the first whose every value is at hand is used.
// A clause in [brackets] is left out unless its values are at hand and its inputs differ from their defaults.
// `inline.1.negative` stands in for `inline.1` when the answer is negative, and gives it without the sign.
import type { Calculation } from './calculation.js';
import type { Evaluation } from './evaluate.js';
import type { Field } from './plan.js';

export interface SentencePart {
  /** As a reader sees it. Missing where an input cannot be read, or a figure waits for one. */
  text?: string;
  /** The name of a computed number. */
  figure?: string;
  /** An input that can be changed in place. */
  field?: Field;
  /** The input as it was read, or what stands in for it when it is left empty. */
  value?: unknown;
  format?: string;
}

export interface Sentence {
  /** The words that were chosen; missing where the mode's answer had to do. */
  template?: string;
  /** Empty if there is neither a sentence nor an answer. */
  parts: SentencePart[];
}

/** What keeps a sentence still while someone types in it. */
export interface Editing {
  /** These inputs stay in it, whatever they hold. */
  typed?: ReadonlySet<string>;
  /** The last `template`, which stands while an entry is bad or missing. */
  kept?: string;
}

/** Stands for a number that is not known. */
export const UNKNOWN = '…';

const PLACEHOLDER = /\{(\w+)(?::(\w+))?\}/;
/** A longer list is no part of a sentence. */
const LONGEST_LIST = 12;

/** Notes about a table, or about figures that no sentence gives. */
const BESIDE_THE_POINT =
  /^(no(Periods|Peak|Span|Recovery|Half.*)|notRecovered|evenPath|thinned|latestWorked|lasts|goesOn|fiscalYears)$/;

/** The notes that are worth offering after the sentence. */
export const remarksOn = ({ remarks, outcome }: Calculation): string[] =>
  remarks.filter((_, index) => !BESIDE_THE_POINT.test(outcome.notes[index]?.[0] ?? ''));

/** The start of a list: as much as a sentence has room for until the reader goes into it. */
export const listStart = (text: string): string =>
  text.length > 20 ? `${text.slice(0, text.lastIndexOf(';', 20) + 1 || 20)} ${UNKNOWN}` : text;

const namesIn = (template: string): string[] => template.split(PLACEHOLDER).filter((_, index) => index % 3 === 1);

export function inlineSentence(evaluation: Evaluation, { typed, kept }: Editing = {}): Sentence {
  const { plan, wording, inputs, errors, calculation } = evaluation;
  const { mode, solve } = plan;
  const figures = calculation?.outcome.figures ?? {};
  // The answer knows some things that are neither input nor figure, such as the index's name and its latest month.
  const values: Record<string, unknown> = Object.assign(
    {},
    ...(calculation?.outcome.answer.map(([, own]) => own).reverse() ?? []),
    figures,
    inputs,
  );
  const fieldOf = (name: string): Field | undefined =>
    plan.fields.find((field) => field.name === name && !field.replacedBy);
  const isTouched = (name: string): boolean => typed?.has(name) || errors.some(({ field }) => field === name);
  const atHand = (name: string): boolean => {
    const value = values[name];
    if (fieldOf(name) && isTouched(name)) return true;
    if (value !== undefined) return !Array.isArray(value) || value.length <= LONGEST_LIST;
    return !calculation && (name === solve || name === Object.keys(mode.figures)[0]);
  };
  const saysSomething = (name: string): boolean =>
    atHand(name) &&
    (isTouched(name) || Boolean(fieldOf(name)?.spec.choices) || String(values[name]) !== fieldOf(name)?.spec.default);
  const isEmptied = (name: string): boolean => Boolean(typed?.has(name) && fieldOf(name)) && values[name] === undefined;

  const choose = (): string | undefined => {
    // What is solved for, and from what, is the point of the sentence.
    const needed = solve ? [solve, ...Object.keys(mode.targets ?? {}).filter((name) => name in inputs)] : [];
    for (let number = 1, words; (words = wording.find(`inline.${number}`)); number++) {
      if (calculation?.figures[0]?.opposite) words = wording.find(`inline.${number}.negative`) ?? words;
      const template = words.replace(/\[(.*?)\]/g, (_, clause: string) =>
        namesIn(clause).every(saysSomething) ? clause : '',
      );
      const names = namesIn(template);
      if (names.every(atHand) && needed.every((name) => names.includes(name))) return template;
    }
    return undefined;
  };

  const waits = !calculation || namesIn(kept ?? '').some(isEmptied);
  const template = (waits && kept) || choose();
  if (!template) {
    const pieces = calculation?.stressedAnswer[0] ?? [];
    return { parts: pieces.map((text, index) => (index % 2 ? { text, figure: 'answer' } : { text })) };
  }

  const partFor = (name: string, format?: string): SentencePart => {
    const value = values[name];
    if (format === 'choice') return { text: wording.find(`inline.${name}.${String(value)}`) };
    const write = (item: unknown): string => wording.fill(`{item:${format ?? 'text'}}`, { item: String(item) });
    const text = value === undefined ? value : [value].flat().map(write).join('; ');
    const field = fieldOf(name);
    if (field && (name in inputs || !(name in figures))) return { text, field, value, format };
    if (name !== solve && !(name in mode.figures)) return { text };
    const unsigned = name === calculation?.figures[0]?.name && !solve && wording.find('inline.1.negative');
    return { figure: name, text: waits ? undefined : unsigned ? calculation.figures[0]?.text : text };
  };
  const pieces = template.split(PLACEHOLDER);
  const parts = pieces.flatMap((piece, index) =>
    index % 3 === 0 ? { text: piece } : index % 3 === 1 ? partFor(piece, pieces[index + 1]) : [],
  );
  return { template, parts };
}
