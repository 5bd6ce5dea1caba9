import type { Model } from '../../engine/model.js';
import { inputSpecs } from '../../engine/plan.js';
import { fail } from '../fault.js';
import { didYouMean } from '../suggest.js';
import { CalculatorInputs, runCalculator, withFile } from './calculator-inputs.js';
import type { BuiltIn } from './function.js';

export function calculatorFunction(model: Model): BuiltIn {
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
