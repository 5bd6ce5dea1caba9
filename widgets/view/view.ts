import type { Evaluation } from '../../src/engine/evaluate.js';
import type { Resolved } from '../input-state.js';

/** What the form needs from its element. */
export interface FormView {
  evaluation: Evaluation;
  resolved: Resolved;
  locked: readonly string[];
  moreOpen: boolean;
  /** With `typed`, the value is the text of a field. */
  enter(name: string, value: unknown, typed?: boolean): void;
  submit(): void;
}
