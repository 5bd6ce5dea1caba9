import { inflationModel } from '../../src/engine/models/inflation/index.js';
import type { FileInputs, InflationInputs } from '../../src/engine/public-inputs.js';
import { CalculatorElement, type InputProperties } from '../calculator-element.js';

/**
 * What prices will be and what money will buy.
 *
 * @tag inflation-calc
 */
export class InflationCalc extends CalculatorElement {
  static {
    this.use(inflationModel);
  }
}

export interface InflationCalc extends InputProperties<InflationInputs>, FileInputs {}
