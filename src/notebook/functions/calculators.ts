import { models } from '../../calculators/models.js';
import { US_CPI } from '../../data/series/series.js';
import { usCpi } from '../../data/series/us-cpi.js';
import type { Model } from '../../engine/model.js';
import { inputSpecs } from '../../engine/plan.js';
import { fail } from '../fault.js';
import type { FileRequest } from '../graph/files.js';
import { didYouMean } from '../suggest.js';
import { expect } from '../values/value.js';
import { CalculatorInputs, runCalculator, withFile } from './calculator-inputs.js';
import { type BuiltIn, type Given, fixed } from './function.js';

function calculator(model: Model): BuiltIn {
  const specs = inputSpecs(model);
  const known = [...Object.keys(specs), 'currency', 'locale'];
  const call: BuiltIn['call'] = (args, scope) => {
    const inputs = new CalculatorInputs(model);
    const raw: Record<string, unknown> = { locale: scope.settings.locale };
    for (const argument of args) {
      const name = argument.name ?? fail(`A calculator takes named arguments, as in ${known[1]}: …`, argument);
      if (!known.includes(name)) fail(`${model.name} has no input “${name}”.${didYouMean(name, known)}`, argument);
      raw[name] = inputs.convert(name, specs[name], argument.get(), argument);
      if (name === 'currency') inputs.useCurrency(String(raw[name]).toUpperCase(), argument);
    }
    raw.currency = inputs.currencyFor(raw, scope);
    const { raw: read, file } = withFile(model, raw, scope);
    return runCalculator(model, read, scope, (input) => args.find(({ name }) => name === input), file);
  };
  return {
    signature: `${model.name}(input: value, …)`,
    summary: `${model.messages.title}: its figures, and its table as .rows.`,
    call,
  };
}

export const calculators: Record<string, BuiltIn> = Object.fromEntries(
  models.map((model) => [model.name, calculator(model)]),
);

export const series = fixed(
  'series',
  ['file', 'pick?', 'dateOrder?', 'decimalMark?', 'as?'],
  'An index series from a file beside the notebook, or the built-in "us-cpi-u".',
  (args, scope) => {
    const words = (argument?: Given): string | undefined => argument && expect(argument.get(), 'text', argument).value;
    const [path, pick, dateOrder, decimalMark, as] = Array.from(args, words);
    const builtIn = path === US_CPI && !args.slice(1).some(Boolean);
    const found = builtIn ? usCpi() : scope.series({ path, pick, dateOrder, decimalMark, as } as FileRequest);
    return { kind: 'series', series: found, size: 1, depth: 1 };
  },
);
