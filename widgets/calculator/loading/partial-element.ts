import type { Model, Outline } from '../../../src/engine/model.js';
import { partialModel } from '../../../src/engine/partial-model.js';
import { CalculatorElement } from '../calculator-element.js';
import { register } from '../register-element.js';

/** Defines a calculator that starts with the modes that are `present`. scripts/build/modules.ts writes the calls. */
export function definePartial(
  tag: string,
  outline: Outline,
  present: Model['modes'],
  whole: () => Promise<Model>,
): typeof CalculatorElement {
  class PartialCalculator extends CalculatorElement {
    static {
      this.use(partialModel(outline, present), whole);
    }
  }
  register(tag, PartialCalculator);
  return PartialCalculator;
}
