import { excerpt } from '../../core/text.js';
import { fail } from '../fault.js';
import { MAX_EXPRESSION_LENGTH, MAX_NESTING, count } from '../limits.js';
import { Binder } from './bind.js';
import { GROUPING_HINT, hintFor } from './hints.js';
import { literal } from './literals.js';
import type { Argument, Expression, NameExpression, Operation, Parsed } from './syntax.js';
import { KEYWORDS, type Token, canonicalName, tokenAt } from './tokens.js';

const NOT = 3;
const COMPARISON = 4;
const NEGATION = 7;
const POWER = 8;

/** How tightly each operator binds. */
const BINDING = new Map(
  Object.entries({
    or: 1,
    and: 2,
    '==': 4,
    '!=': 4,
    '<': 4,
    '<=': 4,
    '>': 4,
    '>=': 4,
    '+': 5,
    '-': 5,
    '*': 6,
    '/': 6,
    '^': POWER,
  }),
);
const SPELLINGS = new Map(Object.entries({ '−': '-', '–': '-', '×': '*', '÷': '/' }));

/** A copy to keep. An array grown by `push` has room for 16 more, which a long notebook would carry for every line. */
const trimmed = <Item>(items: Item[]): Item[] => items.slice();

class Parser {
  readonly names: NameExpression[] = [];
  readonly calls: string[] = [];
  deepest = 0;
  /** It has names of its own, which must then be told from the notebook's. */
  hasLocals = false;
  readonly #source: string;
  readonly #currency: string;
  readonly #isOwn: (name: string) => boolean;
  #token!: Token;
  #end = 0;
  #depth = -1;

  constructor(source: string, currency: string, isOwn: (name: string) => boolean) {
    this.#isOwn = isOwn;
    this.#source = source;
    this.#currency = currency;
    this.#moveTo(0);
  }

  #moveTo(position: number): void {
    this.#end = position;
    let token = tokenAt(this.#source, position);
    while (token.type === 'comment') token = tokenAt(this.#source, token.to);
    if (token.type === 'operator') token.text = SPELLINGS.get(token.text) ?? token.text;
    this.#token = token;
  }

  #take(): Token {
    const token = this.#token;
    this.#moveTo(token.to);
    return token;
  }

  #takes(text: string): boolean {
    return this.#token.text === text && Boolean(this.#take());
  }

  #unexpected(wanted: string): never {
    const token = this.#token;
    const found = token.type === 'end' ? 'the expression ends' : `found “${excerpt(token.text)}”`;
    return fail(
      `Expected ${wanted}, but ${found}. ${hintFor(this.#source.slice(0, token.from), this.#source.slice(token.from))}`.trim(),
      token,
    );
  }

  #deeper(): void {
    if (++this.#depth > MAX_NESTING) fail(`This is nested deeper than the limit of ${MAX_NESTING}.`, this.#token);
    if (this.#depth > this.deepest) this.deepest = this.#depth;
  }

  whole(): Expression {
    const expression = this.#nested(1);
    return this.#token.type === 'end' ? expression : this.#unexpected('an operator or the end of the line');
  }

  #nested(weakest: number): Expression {
    this.#deeper();
    const expression = this.#operations(weakest);
    this.#depth--;
    return expression;
  }

  #operations(weakest: number): Expression {
    let first = this.#unary();
    for (let binding; (binding = BINDING.get(this.#token.text)) && binding >= weakest;) {
      const rest: Operation[] = [];
      while (BINDING.get(this.#token.text) === binding) {
        const { text: operator, from, to } = this.#take();
        if (binding === COMPARISON && rest.length)
          fail('Comparisons do not chain. Join them with “and”.', { from, to });
        // `^` binds to the right, and its exponent may be negative.
        rest.push({
          operator,
          from,
          to,
          operand: binding === POWER ? this.#nested(NEGATION) : this.#operations(binding + 1),
        });
      }
      first = { type: 'chain', first, rest: trimmed(rest), from: first.from, to: this.#end };
    }
    return first;
  }

  #unary(): Expression {
    const { text: operator, from } = this.#token;
    if (operator !== '-' && operator !== '+' && operator !== 'not') return this.#postfix();
    this.#take();
    const operand = this.#nested(operator === 'not' ? NOT : NEGATION);
    return { type: 'unary', operator, operand, from, to: this.#end };
  }

  #postfix(): Expression {
    const depth = this.#depth;
    let target = this.#primary();
    for (const { from } = target; this.#token.text === '.' || this.#token.text === '['; this.#deeper()) {
      if (this.#take().text === '.') {
        if (this.#token.type !== 'name') this.#unexpected('the name of a field');
        target = { type: 'field', target, name: this.#take().text, from, to: this.#end };
      } else target = { type: 'index', target, index: this.#closedBy(']'), from, to: this.#end };
    }
    this.#depth = depth;
    return target;
  }

  #closedBy(bracket: string): Expression {
    const expression = this.#nested(1);
    return this.#takes(bracket) ? expression : this.#unexpected(`“${bracket}”`);
  }

  #primary(): Expression {
    const token = this.#token;
    const { from, to } = token;
    // `[1,000]` would otherwise be told about dates.
    if (token.type === 'number' && /^0\d\d\b/.test(token.text) && this.#source[from - 1] === ',')
      fail(GROUPING_HINT, token);
    const value = literal(token, this.#currency);
    if (value) return this.#take() && { type: 'literal', value, from, to };
    if (this.#takes('(')) return this.#closedBy(')');
    if (this.#takes('[')) return this.#list(from);
    if (this.#takes('{')) return { type: 'record', args: this.#arguments('}'), from, to: this.#end };
    if (token.type !== 'name' || KEYWORDS.includes(token.text)) this.#unexpected('a value');
    const name = canonicalName(this.#take().text);
    if (this.#takes('(')) return this.#call(name, token);
    const use: NameExpression = { type: 'name', name, from, to };
    this.names.push(use);
    return use;
  }

  #call(name: string, { from, to }: Token): Expression {
    const args = this.#arguments(')');
    const own = this.#isOwn(name);
    const special = own ? undefined : name.toLowerCase();
    if (own) this.names.push({ type: 'name', name, called: true, from, to });
    else this.calls.push(name);
    this.hasLocals ||= special === 'schedule';
    // Its arguments are named after the notebook's inputs.
    for (const argument of special === 'whatif' ? args.slice(1) : []) {
      if (argument.name)
        this.names.push({
          type: 'name',
          name: canonicalName(argument.name),
          from: argument.from,
          to: argument.from + argument.name.length,
        });
    }
    return { type: 'call', name, own, args, from, to: this.#end };
  }

  /** `for`, `in` and `if` are words of the language only here, where a name could not stand. */
  #list(from: number): Expression {
    if (this.#takes(']')) return { type: 'list', args: [], from, to: this.#end };
    const start = this.#token.from;
    const each = this.#nested(1);
    if (!this.#takes('for')) {
      const first = { value: each, from: start, to: this.#end };
      this.#afterArgument(']');
      return { type: 'list', args: this.#arguments(']', [first]), from, to: this.#end };
    }
    if (this.#token.type !== 'name' || KEYWORDS.includes(this.#token.text)) this.#unexpected('a name for each item');
    const name = canonicalName(this.#take().text);
    if (!this.#takes('in')) this.#unexpected('“in” and a list');
    const items = this.#nested(1);
    const test = this.#takes('if') ? this.#nested(1) : undefined;
    if (!this.#takes(']')) this.#unexpected(test ? '“]”' : '“if” or “]”');
    this.hasLocals = true;
    return { type: 'for', each, name, slot: 0, items, test, from, to: this.#end };
  }

  #afterArgument(bracket: string): void {
    if (!this.#takes(',') && this.#token.text !== bracket) this.#unexpected(`“,” or “${bracket}”`);
  }

  #arguments(bracket: string, args: Argument[] = []): Argument[] {
    let named: Set<string> | undefined;
    while (!this.#takes(bracket)) {
      const { type, text, from, to } = this.#token;
      const hasName = bracket !== ']' && (type === 'name' || type === 'text') && tokenAt(this.#source, to).text === ':';
      const name = hasName ? (type === 'text' ? text.slice(1, -1) : text) : undefined;
      if (name !== undefined) {
        if ((named ??= new Set()).has(name)) fail(`“${name}” is given twice.`, { from, to });
        named.add(name);
        this.#moveTo(tokenAt(this.#source, to).to);
      } else if (bracket === '}') this.#unexpected('a field, written name: value');
      args.push({ name, value: this.#nested(1), from, to: this.#end });
      this.#afterArgument(bracket);
    }
    return trimmed(args);
  }
}

/** Parses one expression, or throws a `Fault` that says where it goes wrong. `currency` and `functions` are the notebook's own. */
export function parse(
  source: string,
  currency: string,
  functions?: ReadonlySet<string>,
  parameters?: readonly string[],
): Parsed {
  if (source.length > MAX_EXPRESSION_LENGTH)
    fail(`This expression is longer than the limit of ${count(MAX_EXPRESSION_LENGTH)} characters.`);
  const isOwn = (name: string): boolean => Boolean(functions?.has(name));
  const parser = new Parser(source, currency, isOwn);
  const expression = parser.whole();
  const { names, calls, deepest: depth } = parser;
  if (!parser.hasLocals && !parameters) return { expression, names: trimmed(names), calls, depth };
  const binder = new Binder();
  return {
    expression: binder.whole(expression, parameters),
    names: names.filter((use) => !binder.bound.has(use)),
    calls,
    depth,
  };
}
