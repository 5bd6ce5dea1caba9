import { models } from '../../calculators/models.js';
import { kebabCase } from '../../core/text.js';
import type { Model } from '../../engine/model.js';
import { calculatorFunction } from './calculator.js';
import type { BuiltIn } from './function.js';
import { series } from './series.js';
import { spreadsheet } from './spreadsheet.js';
import { seek, whatIf } from './what-if.js';

/** The large functions, by the part that holds them. A built page carries a part only if its notebook calls into it. */
export const FUNCTIONS_BY_PART: Record<string, Record<string, BuiltIn>> = {
  ...Object.fromEntries(models.map((model) => [functionPartOf(model), { [model.name]: calculatorFunction(model) }])),
  spreadsheet,
  'what-if': { whatIf, seek },
  series: { series },
};

export function functionPartOf({ name }: Model): string {
  return `${kebabCase(name)}-function`;
}
