import type { Series } from '../../data/series/series.js';
import type { EntriesFile } from '../../engine/file-input.js';
import { type Span, fail } from '../fault.js';
import type { FileRequest } from '../graph/files.js';
import { MAX_NESTING } from '../limits.js';
import type { Settings } from '../program.js';
import type { DataTable } from '../values/data-table.js';
import type { Value } from '../values/value.js';
import type { Definition, Expression } from './syntax.js';

/** All that an expression can reach. */
export interface Scope {
  settings: Settings;
  lookUp(name: string): Value;
  /** One of the notebook's own functions. */
  definition(name: string): Definition;
  /** The values of the expression's own names, by slot. */
  frame: (Value | undefined)[];
  /** The values of the parts that are the same in every row and call. */
  steady?: Map<Expression, Value>;
  /** The nesting that functions and suppositions have added. */
  depth: number;
  /** A scope like `from`, in which these names have other values. */
  suppose(values: ReadonlyMap<string, Value>, from: Scope): Scope;
  /** Refuses a value for an input that is a choice, if its options in `from` lack it. */
  checkOption(name: string, value: Value, from: Scope): void;
  /** Counts work against the notebook's budget. */
  spend(steps: number): void;
  /** Passes on a calculator's note about its result. */
  caution(note: string): void;
  /** Tells the author that this part of the expression may not do what they meant. */
  warn(message: string, span: Span): void;
  series(request: FileRequest): Series;
  entries(request: FileRequest): EntriesFile;
  records(request: FileRequest): DataTable;
}

/** The depth inside something that nests `levels` deep. The limit keeps the call stack safe. */
export function deeper({ depth }: Scope, levels: number): number {
  const total = depth + levels + 1;
  return total > MAX_NESTING ? fail(`Functions and whatIf are nested deeper than the limit of ${MAX_NESTING}.`) : total;
}
