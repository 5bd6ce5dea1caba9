import type { Model } from '../../../src/engine/model.js';
import { calculatorFunction } from '../../../src/notebook/functions/calculator.js';
import { addBuiltIns } from '../../../src/notebook/functions/index.js';
import { CompiledElement } from '../../../src/notebook/graph/element.js';
import { carryElement } from './carried.js';

/** Lets a live page compute a calculator, as a function and as an element. The build makes a part that calls this for each. */
export function carryCalculator(tag: string, model: Model): void {
  addBuiltIns({ [model.name]: calculatorFunction(model) });
  carryElement(tag, model, CompiledElement);
}
