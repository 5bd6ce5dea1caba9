import { wordKey } from '../core/text.js';
import type { Model } from './model.js';

/** Words that mean the same in any calculator. */
const ALIKE = [
  ['annual', 'annually', 'year', 'yearly'],
  ['month', 'monthly'],
  ['semiannual', 'semiannually', 'halfyearly'],
  ['continuous', 'continuously'],
  ['start', 'beginning'],
];

/** The choice that a text names: by its value in any case or spacing, by its English label, or by a synonym. */
export function findChoice(
  name: string,
  choices: readonly string[],
  text: string,
  model?: Pick<Model, 'messages' | 'synonyms'>,
): string | undefined {
  const word = wordKey(text);
  const alike = ALIKE.find((words) => words.includes(word)) ?? [];
  const otherNames = (choice: string): string[] => [
    model?.messages[`${name}.${choice}`] ?? choice,
    ...(model?.synonyms?.[choice] ?? []),
  ];
  return (
    choices.find((choice) => choice === text) ??
    choices.find((choice) => wordKey(choice) === word) ??
    choices.find((choice) => alike.includes(choice) || otherNames(choice).some((other) => wordKey(other) === word))
  );
}
