import { distance } from 'fastest-levenshtein';

const sorted = (word: string): string => [...word].sort().join('');

/** ` Did you mean “x”?` for the nearest of `known`, or nothing if none is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let nearest = Math.min(3, Math.max(1, Math.floor(name.length / 3))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > 3 || name.length > 60) continue;
    const lower = candidate.toLowerCase();
    let apart = distance(wanted, lower);
    // Two swapped letters are one slip of the hand.
    if (apart === 2 && sorted(wanted) === sorted(lower)) apart = 1;
    if (apart < nearest) [best, nearest] = [candidate, apart];
  }
  return best === undefined ? '' : ` Did you mean “${best}”?`;
}
