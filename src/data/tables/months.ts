import { fold } from '../../core/text.js';
import { range } from './table.js';

// Croatian is left out: its month names are other months in Czech and Polish.
const LANGUAGES = 'de de-AT fr es it pt nl sv da nb fi pl cs sk sl hu ro el tr ru uk bg et lv lt ca is'.split(' ');
const ENGLISH = 'january february march april may june july august september october november december'.split(' ');

const english = new Map(
  ENGLISH.flatMap((name, index) => [name, name.slice(0, 3)].map((word) => [word, index + 1] as const)),
);
let others: Map<string, number> | undefined;

/** Names and their abbreviations, where the earlier language wins. The French `jui` could be two months. */
function monthNames(): Map<string, number> {
  const names = new Map([
    ['mrz', 3],
    ['maerz', 3],
    ['mrt', 3],
    ['juil', 7],
  ]);
  const shortened = new Map<string, number>();
  for (const language of LANGUAGES) {
    // Beside a day, many languages decline the name.
    for (const beside of [{}, { day: 'numeric' }, { year: 'numeric' }] as const) {
      const format = new Intl.DateTimeFormat(language, { month: 'long', ...beside, timeZone: 'UTC' });
      for (const index of range(12)) {
        const parts = format.formatToParts(Date.UTC(2001, index, 15));
        const name = fold(parts.find(({ type }) => type === 'month')?.value ?? '').replace(/^de |^d’/, '');
        if (!name || /\d/.test(name)) continue;
        names.set(name, index + 1);
        for (const short of [3, 4, 5].map((length) => name.slice(0, length))) {
          if (!shortened.has(short)) shortened.set(short, index + 1);
        }
      }
    }
  }
  return new Map([...shortened, ...names, ['jui', 0]]);
}

/** The month, from 1, that a folded word names. */
export function monthOf(word: string): number | undefined {
  if (word.length < 3) return undefined;
  return english.get(word) ?? ((others ??= monthNames()).get(word) || undefined);
}
