import { MODELS_BY_TAG } from '../../calculators/models.js';
import { camelCase, kebabCase } from '../../core/text.js';
import { dataInputOf } from '../../engine/data-input.js';
import type { EntriesFile } from '../../engine/file-input.js';
import { InputState } from '../../engine/input-state.js';
import type { Model, RawInputs } from '../../engine/model.js';
import { inputSpecs } from '../../engine/plan.js';
import { fileInputs } from '../../engine/specs.js';
import { Fault, type Span, fail } from '../fault.js';
import { CalculatorInputs, runCalculator, withFile } from '../functions/calculator-inputs.js';
import { evaluate } from '../language/evaluate.js';
import { parse } from '../language/parse.js';
import type { Scope } from '../language/scope.js';
import type { Parsed } from '../language/syntax.js';
import type { Attribute, ElementSite } from '../program.js';
import { didYouMean } from '../suggest.js';
import { show } from '../values/show.js';
import { type RecordValue, type Value, expect, sizeOf } from '../values/value.js';

/** The attributes that are not inputs. No other reaches the page, so none can carry a script. */
const SETTINGS = [
  'currency',
  'locale',
  'layout',
  'theme',
  'heading',
  'heading-level',
  'hide',
  'lock',
  'ranges',
  'share',
  'name',
  'required',
  'disabled',
  'id',
  'class',
];
/** These are on by being there, whatever their text. */
const SWITCHES = ['required', 'disabled', 'share'];
const TEMPLATE = /\{\{(.*?)\}\}/gs;

/** What a page must give the element. */
export interface ElementSetup {
  attributes: Record<string, string>;
  /** Its file, already read: the page makes no request for it. */
  series?: object;
  /** A register's file. Its assets are among the attributes. */
  file?: EntriesFile;
}

/** What the reader has made of an element in a page: its inputs, or null while one is invalid. */
export type ElementState = RawInputs | null;

/** The inputs as the tag alone gives them. */
export function layersOf(model: Model, { attributes, series }: ElementSetup): InputState {
  const layers = new InputState(model);
  for (const [name, text] of Object.entries(attributes))
    if (layers.specs[camelCase(name)]) layers.setAttribute(camelCase(name), text);
  if (series) layers.setDefault('series', series);
  return layers;
}

interface Template extends Attribute {
  parts: (string | (Parsed & Span))[];
}

/** Runs `work` on an expression that starts at `offset` in the tag, and moves its fault there. */
function within<Result>(offset: number, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Fault)
      thrown.span = { from: offset + (thrown.span?.from ?? 0), to: offset + (thrown.span?.to ?? 0) };
    throw thrown;
  }
}

const listText = (items: unknown[]): string => (typeof items[0] === 'object' ? JSON.stringify(items) : items.join(' '));

function compileAttribute(attribute: Attribute, currency: string, functions?: ReadonlySet<string>): Template {
  let from = attribute.at;
  const parts = attribute.value.split(TEMPLATE).map((text, index) => {
    const span = { from, to: from + text.length };
    from = span.to + 2;
    if (index % 2) return { ...within(span.from, () => parse(text, currency, functions)), ...span };
    return text.includes('{{') ? fail('This {{ has no closing }}.', span) : text;
  });
  return { ...attribute, parts: parts.filter((part) => part !== '') };
}

/** A calculator element, computed as the element itself would, so that a terminal and a browser agree. */
export class CompiledElement {
  readonly #model: Model;
  readonly #templates: Template[];

  constructor({ tag, attributes }: ElementSite, currency: string, functions?: ReadonlySet<string>) {
    this.#model = MODELS_BY_TAG.get(tag) as Model;
    this.#templates = attributes.map((attribute) => compileAttribute(attribute, currency, functions));
  }

  get depth(): number {
    return Math.max(
      0,
      ...this.#templates.flatMap(({ parts }) => parts.map((part) => (typeof part === 'string' ? 0 : part.depth))),
    );
  }

  get names(): Parsed['names'] {
    return this.#templates.flatMap(({ parts }) =>
      parts.flatMap((part) =>
        typeof part === 'string'
          ? []
          : part.names.map((use) => ({ ...use, from: use.from + part.from, to: use.to + part.from })),
      ),
    );
  }

  get calls(): string[] {
    return this.#templates.flatMap(({ parts }) =>
      parts.flatMap((part) => (typeof part === 'string' ? [] : part.calls)),
    );
  }

  #spanOf(input: string): Span | undefined {
    const attribute = this.#templates.find(({ name }) => name === kebabCase(input));
    return attribute && { from: attribute.at, to: attribute.at + attribute.value.length };
  }

  setUp(scope: Scope): ElementSetup {
    const specs = inputSpecs(this.#model);
    const known = [...Object.keys(specs).map(kebabCase), ...SETTINGS];
    const inputs = new CalculatorInputs(this.#model);
    const raw: Record<string, unknown> = {};
    const attributes: ElementSetup['attributes'] = { locale: scope.settings.locale };
    for (const { name, parts, at } of this.#templates) {
      const span = this.#spanOf(name) as Span;
      if (!known.includes(name))
        fail(`This calculator has no attribute “${name}”.${didYouMean(name, known)}`, {
          from: Math.max(0, at - name.length - 2),
          to: at,
        });
      const values = parts.map((part): string | Value =>
        typeof part === 'string' ? part : within(part.from, () => evaluate(part.expression, scope)),
      );
      for (const value of values) scope.spend(typeof value === 'string' ? 1 : sizeOf(value));
      const spec = specs[camelCase(name)];
      const [only, ...more] = values.filter((value) => typeof value !== 'string' || value.trim());
      const computed = typeof only === 'object' && !more.length ? only : undefined;
      // `share` may also be the text that its parameters start with.
      if (computed && SWITCHES.includes(name) && (name !== 'share' || computed.kind === 'boolean')) {
        if (expect(computed, 'boolean', span).value) attributes[name] = '';
        continue;
      }
      const given =
        spec && computed
          ? inputs.convert(name, spec, computed, span)
          : values.map((value) => (typeof value === 'string' ? value : show(value, scope.settings.locale))).join('');
      if (spec) raw[camelCase(name)] = given;
      if (name === 'currency') inputs.useCurrency(String(given).toUpperCase(), span);
      if (!(camelCase(name) in fileInputs) && (typeof given !== 'object' || Array.isArray(given)))
        attributes[name] = Array.isArray(given) ? listText(given) : String(given);
    }
    const currency = inputs.currencyFor(raw, scope);
    const {
      raw: { series },
      file,
    } = within(this.#spanOf('src')?.from ?? 0, () => withFile(this.#model, raw, scope));
    const target = dataInputOf(this.#model);
    if (file && target) attributes[target.name] = listText(file.assets);
    return {
      attributes: currency ? { ...attributes, currency } : attributes,
      series: typeof series === 'object' ? (series as object) : undefined,
      ...(file && { file }),
    };
  }

  compute(setup: ElementSetup, state: ElementState | undefined, scope: Scope): RecordValue {
    if (state === null) throw new Fault('A field of the calculator needs correcting.', undefined, 'blocked');
    const { locale, currency } = setup.attributes;
    const { plan, raw, unused } = layersOf(this.#model, setup).resolve();
    const idle = unused.find((name) => !plan.mode.ignores?.includes(name));
    if (idle) fail(`This calculation does not use “${kebabCase(idle)}”.`, this.#spanOf(idle));
    return runCalculator(
      this.#model,
      { locale, currency, ...(state ?? raw) },
      scope,
      (input) => this.#spanOf(input),
      setup.file,
    );
  }
}
