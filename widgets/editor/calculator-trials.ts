// A calculator's changed fields, and the attributes that would keep them.
import { Dec } from '../../src/core/decimal.js';
import { kebabCase } from '../../src/core/text.js';
import { type Evaluation, evaluate } from '../../src/engine/evaluate.js';
import type { Model, RawInputs } from '../../src/engine/model.js';
import { isGiven } from '../../src/engine/plan.js';
import { writeInput } from '../../src/engine/records.js';
import { type ElementSetup, layersOf } from '../../src/notebook/graph/element.js';
import type { Notebook } from '../../src/notebook/graph/notebook.js';
import type { ElementSite } from '../../src/notebook/program.js';
import { SITE_ATTRIBUTE } from '../../src/notebook/render/site-html.js';
import { CalculatorElement } from '../calculator/calculator-element.js';
import type { Session } from '../calculator/session.js';
import { tagEdits } from './tag-edits.js';
import type { Trial } from './trials.js';

/** The inputs that a tag's `src` stands for. */
const FROM_FILE = ['series', 'assets', 'values', 'pick', 'dateOrder', 'decimalMark', 'as'];

/** An input as it was read: the text of its attribute, or else an object, such as a file, that none could hold. */
function reading(name: string, raw: RawInputs, { inputs, plan }: Evaluation): unknown {
  const value = inputs[name] ?? raw[name] ?? '';
  const spec = plan.mode.inputs[name];
  if (Array.isArray(value) && spec?.kind !== 'entries') return writeInput(value, spec);
  return typeof value === 'object' && !Dec.isDecimal(value) ? value : String(value);
}

/** The inputs that the reader has made differ from the tag. An emptied one is ''. */
function changesOf({ model, inputs, current }: Session, setup: ElementSetup): [name: string, value: unknown][] {
  const { raw } = layersOf(model, setup).resolve();
  const own = evaluate(model, { ...raw, locale: setup.attributes.locale, currency: setup.attributes.currency });
  // Another mode may drop what was being solved for.
  return [...new Set([...inputs.entered.keys(), 'solve'])].flatMap((name): [string, unknown][] => {
    const value = reading(name, current.resolved.raw, current.evaluation);
    return value === reading(name, raw, own) ? [] : [[name, isGiven(inputs.entered.get(name)) ? value : '']];
  });
}

/** The attributes that `written` leaves without a use, which would be errors. */
function leftIdle(model: Model, setup: ElementSetup, written: Map<string, string>): string[] {
  const layers = layersOf(model, setup);
  for (const [name, text] of written) layers.setAttribute(name, text || null);
  const { plan, unused } = layers.resolve();
  return unused.filter((name) => !plan.mode.ignores?.includes(name));
}

function trialOf(node: CalculatorElement, index: number, site: ElementSite, setup: ElementSetup): Trial[] {
  const { session } = node;
  const changes = changesOf(session, setup);
  if (!changes.length) return [];
  const inTag = (name: string): string | undefined =>
    site.attributes.find((each) => each.name === kebabCase(name))?.value;
  const isComputed = (name: string): boolean => Boolean(inTag(name)?.includes('{{'));
  const isFixed = (name: string): boolean => isComputed(name) || (FROM_FILE.includes(name) && Boolean(inTag('src')));

  const written = new Map<string, string>();
  for (const [name, value] of changes) if (typeof value === 'string' && !isFixed(name)) written.set(name, value);
  const idle = leftIdle(session.model, setup, written);
  const fits = session.current.evaluation.calculation && !idle.some((name) => isFixed(name) || written.has(name));
  const keepable = fits ? written.size : 0;
  for (const name of idle) written.set(name, '');
  const shown = new Set([...changes.map(([name]) => name), ...idle.filter(isComputed)]);
  return [
    {
      index,
      node,
      name: site.name ?? site.tag,
      fields: changes.length,
      keepable,
      inFile: [...shown].map((name) => (inTag(name) ? `${kebabCase(name)}="${inTag(name)}"` : `no ${kebabCase(name)}`)),
      edits: keepable ? tagEdits(site, written) : [],
      reset: () => node.reset(),
    },
  ];
}

export function calculatorTrials(root: HTMLElement, { program, outcomes }: Notebook): Trial[] {
  return [...root.querySelectorAll(`[${SITE_ATTRIBUTE}]:not([hidden])`)].flatMap((node) => {
    if (!(node instanceof CalculatorElement) || !node.session.inputs.entered.size) return [];
    const index = Number(node.getAttribute(SITE_ATTRIBUTE));
    const [site, setup] = [program.sites[index], outcomes[index]?.setup];
    return site?.kind === 'element' && setup ? trialOf(node, index, site, setup) : [];
  });
}
