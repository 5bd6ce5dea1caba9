import { settle } from '../../core/decimal.js';
import { itemAt } from '../../core/item-at.js';
import { dataInputOf } from '../../engine/data-input.js';
import { evaluate } from '../../engine/evaluate.js';
import { type EntriesFile, notesOnFile } from '../../engine/file-input.js';
import type { InputSpec, Model, RawInputs } from '../../engine/model.js';
import { inputSpecs, isGiven, plan } from '../../engine/plan.js';
import { isNumeric as takesNumber } from '../../engine/read-input.js';
import { fileInputs } from '../../engine/specs.js';
import { type Span, fail } from '../fault.js';
import type { FileRequest } from '../graph/files.js';
import type { Scope } from '../language/scope.js';
import { SLOW_STEP } from '../limits.js';
import { resultOf } from '../values/from-calculation.js';
import { COMPUTED_ROW_STEPS, onPart, paidBy } from '../values/part-work.js';
import { written } from '../values/show.js';
import { type RecordValue, type Value, isNumeric, nameOf } from '../values/value.js';

/** Turns notebook values into a calculator's inputs, and keeps track of the one currency that they may be in. */
export class CalculatorInputs {
  currency?: string;

  constructor(readonly model: Model) {}

  /** `span` is where the value was written. */
  convert(name: string, spec: InputSpec | undefined, value: Value, span: Span): unknown {
    const wrong = (wanted: string): never =>
      fail(`“${name}” takes ${wanted}, but this is ${nameOf(value.kind)}.`, span);
    if (value.kind === 'series') return spec?.kind === 'series' ? value.series : wrong('no series');
    if ((spec?.kind === 'records' || spec?.kind === 'entries') && value.kind !== 'text') {
      const specs = spec.fields ?? inputSpecs(this.model);
      return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind !== 'record') return fail(`“${name}” takes records or text, not ${nameOf(item.kind)}.`, span);
        const fields = [...item.fields].map(([field, given]) => {
          const own = Object.hasOwn(specs, field) ? specs[field] : undefined;
          return [field, this.convert(field, own, given, span)];
        });
        return Object.fromEntries(fields);
      });
    }
    if (value.kind === 'list' && spec?.list)
      return value.items.map((item) => this.convert(name, { ...spec, list: 0 }, item, span));
    if (!('value' in value)) return wrong(spec?.list ? 'a list' : 'a single value');
    if (!isNumeric(value)) return value.value;
    if (!spec || !takesNumber(spec)) return String(settle(value.value));

    if (spec.kind === 'percent' && value.kind === 'number' && !value.value.isZero()) {
      fail(`“${name}” is a rate, so it needs its % sign, as in 3.5%. For a fraction, use percent(…).`, span);
    }
    const fits =
      value.kind === 'number' || value.kind === spec.kind || (value.kind === 'money' && spec.kind === 'level');
    if (!fits) wrong(nameOf(spec.kind === 'money' || spec.kind === 'percent' ? spec.kind : 'number'));
    if (value.kind === 'money') this.useCurrency(value.currency, span);
    return String(written(value));
  }

  useCurrency(currency: string, span: Span): void {
    if (this.currency && this.currency !== currency) fail(`This mixes ${this.currency} and ${currency}.`, span);
    this.currency = currency;
  }

  /** A named currency turns index levels into money, so the notebook's own is named only where there is an amount. */
  currencyFor(raw: RawInputs, { settings }: Scope): string | undefined {
    return (
      this.currency ??
      (plan(this.model, raw).fields.some(({ spec }) => spec.kind === 'money') ? settings.currency : undefined)
    );
  }
}

/** Replaces `src` and its options with the series or the register that they name. */
export function withFile(model: Model, given: RawInputs, scope: Scope): { raw: RawInputs; file?: EntriesFile } {
  const target = dataInputOf(model);
  if (!isGiven(given.src) || !target) return { raw: given };
  const { src, pick, dateOrder, decimalMark, as } = given;
  const request = { path: src, pick, dateOrder, decimalMark, as } as FileRequest;
  const rest = Object.fromEntries(Object.entries(given).filter(([name]) => !(name in fileInputs)));
  if (target.kind === 'series') return { raw: { ...rest, [target.name]: scope.series(request) } };
  if (isGiven(rest[target.name])) fail(`Give “src” or “${target.name}”, not both.`);
  const file = scope.entries(request);
  return { raw: { ...rest, [target.name]: file.assets }, file };
}

/** Runs a calculator. `spanOf` finds where an input was written, for the message. */
export function runCalculator(
  model: Model,
  raw: RawInputs,
  scope: Scope,
  spanOf: (input: string) => Span | undefined,
  file?: EntriesFile,
): RecordValue {
  scope.spend(SLOW_STEP);
  const { calculation, errors, wording } = paidBy(scope, () => evaluate(model, raw, { onPart }));
  const fileNotes = file ? notesOnFile(file, wording) : [];
  if (!calculation) {
    const { message, field } = itemAt(errors, 0);
    return fail([message, ...fileNotes].join('\n'), spanOf(field) ?? (file && spanOf('src')));
  }
  // Some figures are sums over every row, and a list of rates is worked through once more.
  const listed = Object.values(calculation.inputs).find(Array.isArray)?.length ?? 0;
  scope.spend(calculation.outcome.table.length * COMPUTED_ROW_STEPS + listed * (raw.compounding ? 100 : 4));
  for (const note of [...calculation.notes, ...fileNotes]) scope.caution(note);
  return resultOf(calculation, scope);
}
