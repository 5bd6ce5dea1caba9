/**
 * Checks the figures written in a guide against the engine. It reads a small part of the notebook
 * format: `name = calculator(input: literal, …)` in cells, and `name.figure`, `name.rows[1].column`
 * or `abs(…)` of either in an output.
 */
import { Decimal } from 'decimal.js';
import { depreciation, indexDecrease, inflation, reverseCompound } from '../../src/engine/index.js';

type Values = Record<string, unknown>;
type Result = { figures: Values; rows: Values[] };
type Calculator = (inputs: Values) => Result;

const CALCULATORS = new Map(
  Object.entries({ reverseCompound, inflation, depreciation, indexDecrease }),
) as unknown as Map<string, Calculator>;

const DEFINITION = /^(\w+) = (\w+)\((.*)\)(?:\s+#.*)?$/;
const ARGUMENT = /^(\w+): (?:"([^"]*)"|\[(.*)\]|(\S+))$/;
const REFERENCE = /^(\w+)(?:\.rows\[(\d+)\])?\.(\w+)$/;
const OUTPUT = /<output\b[^>]*>(.*?)<\/output>/gs;

function plainNumber(text: string): string {
  const signed = text.replace('−', '-');
  if (!/^-?\$?\d[\d,]*(\.\d+)?%?$/.test(signed)) throw new Error(`"${text}" is not a number`);
  return signed.replace(/[$,%]/g, '');
}

function define(line: string, results: Map<string, Result>): void {
  const [, name = '', calculatorName = '', list = ''] = DEFINITION.exec(line) ?? [];
  const calculate = CALCULATORS.get(calculatorName);
  if (!calculate) throw new Error('expected name = calculator(input: value, …)');
  if (results.has(name)) throw new Error(`${name} is defined twice`);
  const inputs: Values = {};
  for (const argument of list.split(/, (?=\w+: )/)) {
    const [, input, text, items, number = ''] = ARGUMENT.exec(argument) ?? [];
    if (!input) throw new Error(`expected input: value, found "${argument}"`);
    inputs[input] = text ?? items?.split(', ').map(plainNumber) ?? plainNumber(number);
  }
  results.set(name, calculate(inputs));
}

function evaluate(expression: string, results: Map<string, Result>): Decimal {
  const inner = /^abs\((.*)\)$/.exec(expression)?.[1];
  if (inner) return evaluate(inner, results).abs();
  const [, name = '', row, key = ''] = REFERENCE.exec(expression) ?? [];
  const result = results.get(name);
  const value = (row ? result?.rows[Number(row) - 1] : result?.figures)?.[key];
  if (typeof value !== 'string') throw new Error(`"${expression}" has no value`);
  return new Decimal(value);
}

function checkOutput(tag: string, text: string, results: Map<string, Result>): void {
  const expression = /\bfor="([^"]*)"/.exec(tag)?.[1] ?? '';
  const written = plainNumber(text);
  const places = written.split('.')[1]?.length ?? 0;
  const right = evaluate(expression, results).toFixed(places, Decimal.ROUND_HALF_UP);
  if (!new Decimal(written).eq(right)) throw new Error(`${expression} is ${right}, not ${text}`);
}

/** Gives one `line: problem` for each definition that fails and each figure that is wrong. */
export function checkFigures(source: string, cells: string[], html: string): string[] {
  const results = new Map<string, Result>();
  const problems: string[] = [];
  const attempt = (snippet: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      const line = source.slice(0, source.indexOf(snippet)).split('\n').length;
      problems.push(`${line}: ${(error as Error).message}`);
    }
  };
  for (const line of cells.flatMap((cell) => cell.split('\n')).filter(Boolean)) {
    attempt(line, () => define(line, results));
  }
  for (const [tag, text = ''] of html.matchAll(OUTPUT)) {
    attempt(tag, () => checkOutput(tag, text, results));
  }
  return problems;
}
