import { MODELS_BY_TAG } from '../../../src/calculators/models.js';
import { kebabCase } from '../../../src/core/text.js';
import type { Model } from '../../../src/engine/model.js';
import { type Field, type Plan, isGiven, plan } from '../../../src/engine/plan.js';
import { type Palettes, changedColors } from './colors.js';
import type { Embed } from './embed.js';

/** What the build knows and the page cannot work out. */
export interface BuildFacts {
  integrity: string;
  /** The integrity hash of each language file. */
  languages: Record<string, string>;
  palettes: Palettes;
}

const examplesOf = ({ mode }: Plan): Record<string, string> =>
  Object.fromEntries(
    Object.entries({ ...mode.inputs, ...mode.targets }).map(([input, spec]) => [
      input,
      spec.example ?? spec.suggestion ?? spec.sample ?? '',
    ]),
  );

/** All that the site owner has chosen. */
export class Choices {
  tag = '';
  /** As typed, by input name. The mode and `solve` are among them. */
  inputs: Record<string, string> = {};
  locked = new Set<string>();
  hidden = new Set<string>();
  layout = 'full';
  ranges = '';
  heading = '';
  headingLevel = '2';
  share = false;
  currency = '';
  language = '';
  country = '';
  theme = 'auto';
  palettes: Palettes;
  form = 'script';
  scriptAddress = '/wanecalc.js';
  modulesAddress = '/wanecalc/';
  frameAddress = '';
  frameWidth = '720';

  constructor(readonly facts: BuildFacts) {
    this.palettes = structuredClone(facts.palettes);
    const [first = ''] = MODELS_BY_TAG.keys();
    this.pickCalculator(first);
  }

  get model(): Model {
    const model = MODELS_BY_TAG.get(this.tag);
    if (!model) throw new Error(`There is no calculator <${this.tag}>.`);
    return model;
  }

  get plan(): Plan {
    return plan(this.model, this.inputs);
  }

  /** A file is left out: it needs hosting of its own, and a frame will not load one. */
  get fields(): Field[] {
    return this.plan.fields.filter(
      ({ name, spec }) =>
        !spec.file &&
        spec.kind !== 'series' &&
        spec.kind !== 'entries' &&
        (!spec.unlisted || isGiven(this.inputs[name])),
    );
  }

  get locale(): string {
    const country = this.country.trim().toUpperCase();
    return this.language && [this.language, country].filter(Boolean).join('-');
  }

  pickCalculator(tag: string): void {
    this.tag = tag;
    this.inputs = {};
    this.locked.clear();
    this.pickMode(this.plan.modeName);
  }

  /** Whether another input has picked the mode. The snippet then leaves it out, and the form has no menu for it. */
  get isModeSettled(): boolean {
    return !isGiven(this.inputs[this.model.selector]);
  }

  set(name: string, value: string): void {
    const { selector } = this.model;
    if (name === selector) this.pickMode(value);
    else if (this.plan.mode.inputs[name]?.resets) this.#replan({ [name]: value });
    else this.#enter(name, value);
  }

  /** An input may bring others into the form, or change their examples. What the owner typed stays. */
  #enter(name: string, value: string): void {
    const { alternative, choices } = this.plan.mode.inputs[name] ?? {};
    const before = examplesOf(this.plan);
    this.inputs[name] = value;
    if (alternative && isGiven(value)) this.inputs[alternative] = '';
    if (!choices && name !== 'solve') return;
    for (const [input, example] of Object.entries(examplesOf(this.plan)))
      if (input !== name && (this.inputs[input] ?? before[input]) === before[input]) this.inputs[input] = example;
  }

  pickMode(name: string): void {
    this.#replan({ [this.model.selector]: name });
  }

  /** What the owner changed is kept, if the new mode has such an input and it stands in for nothing new there. */
  #replan(selected: Record<string, string>): void {
    const [old, next] = [this.plan, plan(this.model, selected)];
    const [before, after] = [examplesOf(old), examplesOf(next)];
    const picks = Object.keys(selected).flatMap((name) => old.mode.inputs[name]?.resets ?? []);
    const carries = (input: string): boolean => {
      const { example, replaces, resets } = next.mode.inputs[input] ?? {};
      const sameRole = example !== undefined || !replaces || replaces[0] === old.mode.inputs[input]?.replaces?.[0];
      return input in after && sameRole && !resets && !picks.includes(input);
    };
    const kept = Object.entries(this.inputs).filter(([input, text]) => carries(input) && text !== before[input]);
    const mode = Object.values(selected).some(isGiven) ? {} : { [this.model.selector]: next.modeName };
    this.inputs = { ...after, ...Object.fromEntries(kept), ...selected, ...mode };
  }

  get embed(): Embed {
    const { modeName, mode } = this.plan;
    const names = [
      this.model.selector,
      ...(mode.solves ? ['solve'] : []),
      ...this.fields.filter(({ replacedBy }) => !replacedBy).map(({ name }) => name),
    ];
    const all: Record<string, string> = {
      ...Object.fromEntries(names.map((name) => [kebabCase(name), this.inputs[name]?.trim() ?? ''])),
      [this.model.selector]: this.isModeSettled ? '' : modeName,
      lock: names
        .filter((name) => this.locked.has(name))
        .map(kebabCase)
        .join(' '),
      hide: [...this.hidden].filter((part) => part !== 'heading').join(' '),
      layout: this.layout === 'full' ? '' : this.layout,
      ranges: this.ranges.trim(),
      heading: this.heading.trim(),
      'heading-level': this.headingLevel === '2' ? '' : this.headingLevel,
      share: this.share ? kebabCase(this.model.name) : '',
      currency: this.currency,
      locale: this.locale,
      theme: this.theme === 'auto' ? '' : this.theme,
    };
    const attributes = Object.fromEntries(Object.entries(all).filter(([, text]) => isGiven(text)));
    return {
      tag: this.tag,
      attributes: { ...attributes, ...(this.hidden.has('heading') && { heading: '' }) },
      colors: changedColors(this.palettes, this.facts.palettes, this.theme),
    };
  }
}
