import type { Values, Wording } from '../locale/wording.js';
import { InputError } from './input-error.js';
import type { Format } from './model.js';

interface Details {
  /** How to write the `limit` value. */
  format?: Format | 'amount';
  /** A refusal whose words become the `reason` value. */
  cause?: Refusal;
}

/** A fault in an input, not yet in words: the models know no language. */
export class Refusal {
  constructor(
    readonly field: string,
    readonly code: string,
    readonly values: Values = {},
    readonly details: Details = {},
  ) {}

  toError(wording: Wording): InputError {
    const { format, cause } = this.details;
    const values = { ...this.values, reason: cause?.toError(wording).reason };
    const limit = format && { limit: wording.write(String(this.values.limit), format) };
    return new InputError(this.field, this.code, wording.say(`error.${this.code}`, { ...values, ...limit }));
  }
}

export function refuse(field: string, code: string, values?: Values, details?: Details): never {
  throw new Refusal(field, code, values, details);
}

/** Runs `work`, and gives back its refusal instead of throwing it. */
export function attempt<Value>(work: () => Value): Value | Refusal {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}
