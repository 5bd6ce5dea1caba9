// A page can start with some of a calculator's modes, and fetch the others when they are asked for.
import { refuse } from '../core/refusal.js';
import type { Mode, Model, Outline } from './model.js';
import { isGiven } from './plan.js';

const absent: Mode['compute'] = () => refuse('mode', 'loading');

export const isAbsent = ({ compute }: Mode): boolean => compute === absent;

/** The words of a calculator, with those that its modes bring. */
export const wordsOf = ({ messages }: Outline, modes: Model['modes']): Model['messages'] =>
  Object.assign({}, messages, ...Object.values(modes).map((mode) => mode.messages));

/** A model that takes every input of the calculator, and computes only in the modes that are `present`. */
export function partialModel(outline: Outline, present: Model['modes']): Model {
  const specs = Object.entries(outline.modes);
  const modes = Object.fromEntries(specs.map(([name, spec]) => [name, present[name] ?? { ...spec, compute: absent }]));
  return {
    ...outline,
    modes,
    messages: wordsOf(outline, present),
    narrow(raw, chosen, usual) {
      const mode = modes[usual];
      if (mode && outline.wholeFor?.some((name) => isGiven(raw[name])))
        return { modeName: usual, mode: { ...mode, compute: absent } };
      return outline.narrow?.call(this, raw, chosen, usual);
    },
  };
}
