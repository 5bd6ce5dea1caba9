import { type Dec, ONE, percent } from '../../core/decimal.js';
import type { Phrase } from '../../engine/model.js';

export interface Recovery {
  /** The rise that would undo the fall; negative after a rise. */
  recoveryPercent?: string;
  answer: Phrase[];
  notes: Phrase[];
  idle?: string[];
}

/** What it takes to get back to the start, for a level that is now `multiple` times it. */
export function recovery(multiple: Dec): Recovery {
  if (multiple.isZero()) return { answer: [], notes: [['noRecovery']] };
  return {
    recoveryPercent: percent(ONE.div(multiple).minus(1)),
    answer: multiple.lt(1) ? [['recovery']] : [],
    notes: [],
    idle: multiple.eq(1) ? ['recoveryPercent'] : undefined,
  };
}
