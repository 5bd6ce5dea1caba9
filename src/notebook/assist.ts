// Completion and hover for any editor, drawn from the models and from the notebook's own values.
import { LOOK_BACK, inCode } from './assist/in-code.js';
import { inMarkdown } from './assist/in-markdown.js';
import type { Suggestion } from './assist/suggestion.js';
import type { Span } from './fault.js';
import { builtIn } from './functions/index.js';
import type { Notebook } from './graph/notebook.js';

export type { Suggestion };

export interface Completions {
  /** Where the word being completed starts. */
  from: number;
  options: Suggestion[];
}

/** `calc` is the text of a cell; in `markdown` only marks and `calc` fences are looked at. */
export type Language = 'calc' | 'markdown';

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
