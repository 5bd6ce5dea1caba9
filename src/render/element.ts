import { MODELS_BY_TAG } from '../calculators/models.js';
import { InputError } from '../core/input-error.js';
import { camelCase, excerpt } from '../core/text.js';
import type { Calculation } from '../engine/calculation.js';
import type { DataInput } from '../engine/data-input.js';
import { calculate } from '../engine/evaluate.js';
import { exampleDate } from '../engine/example-date.js';
import { InputState } from '../engine/input-state.js';
import type { Model, RawInputs } from '../engine/model.js';
import { markReplaced } from '../engine/plan.js';
import { type Source, sourceOf } from '../engine/source-of.js';
import { fileInputs } from '../engine/specs.js';
import { DEFAULT_LOCALE, canonicalLocale } from '../locale/locale.js';
import { type Attributes, attributesHtml, checkRanges, readAttributes } from './attributes.js';
import { standInHtml } from './stand-in.js';
import { translationsFor } from './translations.js';

/** Gives the series or the entries that a file or a pasted table holds. */
export type ReadSource = (source: Source, kind: DataInput['kind'], inputs: RawInputs) => unknown;

/** Computes as the element does on its first render. */
function calculationOf(model: Model, attributes: Record<string, string>, read?: ReadSource): Calculation {
  const state = new InputState(model);
  for (const [name, text] of Object.entries(attributes))
    if (state.specs[camelCase(name)]) state.setAttribute(camelCase(name), text);
  const resolved = state.resolve();
  const locale = attributes.locale || canonicalLocale(attributes.lang ?? '') || DEFAULT_LOCALE;
  const raw: Record<string, unknown> = { ...resolved.raw, locale, currency: attributes.currency };
  let { plan } = resolved;
  const { data } = state;
  const source = data && sourceOf(resolved, data);
  if (source && read) {
    raw[data.name] = read(source, data.kind, raw);
    delete raw.values;
  }
  if (read) for (const name of Object.keys(fileInputs)) delete raw[name];
  if (source && !state.hasEntries) plan = { ...plan, fields: markReplaced(plan.fields, raw) };
  if (raw.from && state.given.from === undefined)
    raw.from = exampleDate(plan, raw, data && raw[data.name], Boolean(source));
  return calculate(model, raw, { plan, unused: resolved.unused, catalogues: translationsFor(locale) });
}

/** The element with its answer inside. Without `read` it takes no file, and a bundle needs no file reader. */
export function elementHtml(tag: string, given: Attributes, read?: ReadSource): string {
  const model = MODELS_BY_TAG.get(tag);
  if (!model) {
    const tags = [...MODELS_BY_TAG.keys()].join(', ');
    throw new InputError('tag', 'not-a-choice', `“${excerpt(String(tag))}” is not one of: ${tags}.`);
  }
  const attributes = readAttributes(model, given);
  const calculation = calculationOf(model, attributes, read);
  checkRanges(model, attributes.ranges, calculation.wording);
  const content = standInHtml(calculation, attributes, 'page');
  // Markdown leaves a block of HTML alone only if its first tag has a line to itself.
  const gap = attributes.layout === 'inline' ? '' : '\n';
  return `<${tag}${attributesHtml(attributes)}>${gap}${content}${gap}</${tag}>`;
}
