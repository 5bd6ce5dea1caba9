import { depreciationModel } from '../../src/engine/models/depreciation/index.js';
import type { DepreciationInputs } from '../../src/engine/public-inputs.js';
import { CalculatorElement, type InputProperties } from '../calculator-element.js';

/**
 * A depreciation schedule that adds up to the cent.
 *
 * @tag depreciation-calc
 */
export class DepreciationCalc extends CalculatorElement {
  static {
    this.use(depreciationModel);
  }
}

export interface DepreciationCalc extends InputProperties<DepreciationInputs> {}
