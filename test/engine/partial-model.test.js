import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { models } from '../../src/calculators/models.ts';
import { kebabCase } from '../../src/core/text.ts';
import { evaluate } from '../../src/engine/evaluate.ts';
import { inlineSentence } from '../../src/engine/inline-sentence.ts';
import { isAbsent, partialModel } from '../../src/engine/partial-model.ts';
import { isGiven, plan } from '../../src/engine/plan.ts';
import { cases } from '../support/engine.js';

/** Every word that an element would show for these inputs. */
function allWords(model, raw) {
  const evaluation = evaluate(model, raw);
  const { wording, calculation, errors } = evaluation;
  const { fields, mode } = evaluation.plan;
  const form = fields.flatMap(({ name, spec }) => [
    ...[name, ...Object.keys(spec.fields ?? {}), ...(mode.solves ?? [])].map((each) => `label.${each}`),
    `help.${name}`,
    `group.${spec.group}`,
    ...(spec.choices ?? []).map((choice) => `${name}.${choice}`),
  ]);
  // A list of entries has a form of its own, which comes with the whole calculator.
  const ofEntries = model.wholeFor ? /\b(assets|src|pick|dateOrder|decimalMark)\b/ : /^$/;
  const { axis, lines = [], marks = {} } = calculation?.plot ?? {};
  return [
    form.filter((key) => !ofEntries.test(key)).map((key) => wording.find(key)),
    errors.map(({ message }) => message),
    inlineSentence(evaluation).parts.map(({ text }) => text),
    [axis, ...lines.map(({ name }) => name), ...Object.keys(marks)].map((name) => wording.label(name)),
    calculation && [
      calculation.answer(),
      calculation.figures,
      calculation.steps,
      calculation.notes,
      calculation.headings,
    ],
    calculation?.outcome.table.length && calculation.cells(0),
  ];
}

const PERIODS = ['1990', '2020-06', '2025-10', '2026-03-31', '1800', '06-30'];
const NUMBERS = ['0', '1', '3', '7.5', '-2', '100', '5000'];

function anyInputs({ inputs, solves = [] }) {
  const textFor = ({ choices, kind, example, list }) => {
    if (choices) return choices;
    if (kind === 'boolean') return ['true', 'false'];
    if (kind === 'records') return ['2: add 500', '3: life 8', '9: write-down-to 1'];
    return /date|period|month-day/.test(kind) ? PERIODS : [example ?? '2', ...(list ? ['100 80 90', '1 2'] : NUMBERS)];
  };
  const specs = Object.entries({ ...inputs, solve: solves.length && { choices: solves } });
  const open = specs.filter(([, spec]) => spec && !spec.file && !/series|entries/.test(spec.kind));
  const change = fc.oneof(
    ...open.map(([name, spec]) => fc.tuple(fc.constant(name), fc.constantFrom(...textFor(spec)))),
  );
  return fc.array(change, { maxLength: 4 }).map(Object.fromEntries);
}

for (const whole of models) {
  const file = new URL(`../../src/calculators/${kebabCase(whole.name)}/outline.ts`, import.meta.url);
  if (!existsSync(file)) continue;
  const { outline } = await import(file);
  const isForWhole = (raw) => outline.wholeFor?.some((name) => isGiven(raw[name]));
  const worked = [...cases('worked'), ...cases('jobs')].filter(({ calculator }) => calculator === whole.name);

  for (const [name, mode] of Object.entries(whole.modes)) {
    const partial = partialModel(outline, { [name]: mode });

    test(`${whole.name} with only ${name} says all that the whole calculator says in that mode`, () => {
      const agrees = (raw) => isForWhole(raw) || assert.deepEqual(allWords(partial, raw), allWords(whole, raw));
      for (const { inputs } of worked) if (plan(whole, inputs).modeName === name) agrees(inputs);
      fc.assert(
        fc.property(anyInputs(mode), (changes) => {
          const given = { [whole.selector]: name, ...changes };
          const fields = plan(whole, given).fields.filter(({ replacedBy }) => !replacedBy);
          const examples = fields.map((field) => [field.name, changes[field.name] ?? field.spec.example]);
          agrees({ ...Object.fromEntries(examples), [whole.selector]: name, solve: changes.solve });
        }),
        { seed: 7, numRuns: 40 },
      );
    });

    test(`${whole.name} with only ${name} knows which inputs it cannot compute`, () => {
      for (const { inputs } of worked) {
        const isOwn = plan(whole, inputs).modeName === name && !isForWhole(inputs);
        assert.equal(isAbsent(plan(partial, inputs).mode), !isOwn, JSON.stringify(inputs));
      }
    });
  }
}
