import { Dec } from '../../src/core/decimal.js';
import { isGiven } from '../../src/engine/plan.js';
import { READING_OPTIONS } from './files/file-loader.js';
import type { Session } from './session.js';

/** Takes a value from the reader, and fills in what a change of question would otherwise leave wanting. */
export function enterValue(
  session: Session,
  name: string,
  value: unknown,
  typed?: boolean,
  locked: readonly string[] = [],
): void {
  const { inputs, model, switching } = session;
  if (name === inputs.data?.name || name === 'values') {
    // What was chosen for one file says nothing about the next.
    for (const option of READING_OPTIONS)
      if (inputs.specs[option]) inputs.enter(option, value === undefined ? undefined : '');
  }
  const { alternative } = inputs.specs[name] ?? {};
  if (alternative && isGiven(value) && !locked.includes(alternative)) inputs.enter(alternative, '');
  const resets = inputs.specs[name]?.resets?.filter((other) => !locked.includes(other));
  if (name !== 'solve' && name !== model.selector && !resets) return inputs.enter(name, value, typed);
  const before = session.current.evaluation;
  inputs.enter(name, value);
  for (const other of resets ?? []) {
    // With nothing to settle them any more, they are the page's again.
    if (isGiven(value)) inputs.empty(other);
    else inputs.enter(other, undefined);
  }
  if (!inputs.hasEntries) switching.from(before.plan);
  if (name === model.selector) switching.open(before.plan, locked);
  const { plan, errors } = session.current.evaluation;
  // A result that came of deposits is no target for withdrawals, nor the other way round.
  const turnsRound =
    name === 'solve' && plan.solve && plan.mode.inputs[plan.solve]?.alternative && !before.inputs[plan.solve];
  for (const { name: field, spec } of plan.fields) {
    if (spec.suggestion && errors.some((error) => error.field === field) && !isGiven(inputs.given[field])) {
      inputs.enter(field, spec.suggestion);
    }
    // Working backwards starts from the result that was on show.
    const example = name === 'solve' && !locked.includes(field) && plan.mode.targets?.[field]?.example;
    const figure = example && (turnsRound ? example : !before.plan.solve && before.calculation?.outcome.figures[field]);
    if (figure) inputs.enter(field, String(new Dec(figure).toDecimalPlaces(4)));
  }
}
