import { reverseCompoundModel } from '../../src/engine/models/reverse-compound/index.js';
import type { ReverseCompoundInputs } from '../../src/engine/public-inputs.js';
import { CalculatorElement, type InputProperties } from '../calculator-element.js';

/**
 * An amount or an income that loses value at a rate, or the present value of a target.
 *
 * @tag reverse-compound-calc
 */
export class ReverseCompoundCalc extends CalculatorElement {
  static {
    this.use(reverseCompoundModel);
  }
}

export interface ReverseCompoundCalc extends InputProperties<ReverseCompoundInputs> {}
