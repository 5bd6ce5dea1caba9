// In the parts, this takes the place of each module that would bring in every calculator or large function.
// It starts empty, and the other files here add what a page carries.
import type { Model } from '../../../src/engine/model.js';
import type { BuiltIn } from '../../../src/notebook/functions/function.js';

/** For src/notebook/functions/optional.ts. */
export const FUNCTIONS_BY_PART: Record<string, Record<string, BuiltIn>> = {};

/** For src/calculators/models.ts. */
export const MODELS_BY_TAG = new Map<string, Model>();

/** For src/notebook/graph/element.ts. Until a calculator comes, nothing is one. */
export let CompiledElement: unknown = class {};

export function carryElement(tag: string, model: Model, compiled: unknown): void {
  MODELS_BY_TAG.set(tag, model);
  CompiledElement = compiled;
}
