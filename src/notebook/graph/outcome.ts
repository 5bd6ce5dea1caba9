import type { Fault, Span } from '../fault.js';
import type { Control } from '../functions/controls.js';
import type { Value } from '../values/value.js';
import type { ElementSetup } from './element.js';

/** What one site came to: a value or a fault. */
export interface Outcome {
  value?: Value;
  fault?: Fault;
  /** For an element whose attributes could be computed. */
  setup?: ElementSetup;
  /** For an input whose slider or options could be computed. */
  control?: Control;
  /** The cautions of the calculators that it called. */
  notes?: Set<string>;
  /** For the author: parts of its expression that may not do what was meant. */
  warnings?: (Span & { message: string })[];
  /** Steps of the budget. */
  work: number;
  /** It read a file, which may have changed by the next edit. */
  readFile?: boolean;
}
