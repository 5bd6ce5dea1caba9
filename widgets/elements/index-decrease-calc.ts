import { indexDecreaseModel } from '../../src/engine/models/index-decrease/index.js';
import type { FileInputs, IndexDecreaseInputs } from '../../src/engine/public-inputs.js';
import { CalculatorElement, type InputProperties } from '../calculator-element.js';

/**
 * The fall of an index, and what it takes to recover.
 *
 * @tag index-decrease-calc
 */
export class IndexDecreaseCalc extends CalculatorElement {
  static {
    this.use(indexDecreaseModel);
  }
}

export interface IndexDecreaseCalc extends InputProperties<IndexDecreaseInputs>, FileInputs {}
