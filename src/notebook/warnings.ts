// What computes, but probably not as its author meant.
import type { Place } from './document/document.js';
import type { Problem } from './document/front-matter.js';
import type { Outcome } from './graph/outcome.js';
import type { Site } from './program.js';
import type { Value } from './values/value.js';

const DETACHED = {
  unindented:
    'This line stands alone, and is no part of the line above. To continue that line, indent this one further. If it should stand alone, put it in brackets.',
  'after-result':
    'This line stands alone, since the stored result above ends its line. To continue that line, move its => to the last line, and indent this one.',
};

const UNSEEN =
  'This value is in a hidden cell and has no name, so nothing shows or uses it. Name it, store its result with =>, or remove it.';

export const asserts = ({ source }: Site): boolean => /\bassert\s*\(/i.test(source);

function isUnseen(site: Site, value: Value): boolean {
  if (site.kind !== 'line' || !site.hidden || site.name || site.stored !== undefined || asserts(site)) return false;
  return value.kind !== 'table' && value.kind !== 'chart' && !(value.kind === 'record' && value.calculation);
}

/** By their places in the file. */
export function warningsOf(site: Site, place: Place, { value, warnings = [] }: Partial<Outcome> = {}): Problem[] {
  const { from, to, at, detached } = place;
  const found = warnings.map((warning) =>
    // An element's expressions are counted from their attributes, not from its tag.
    site.kind === 'element' ? { ...warning, from, to } : { ...warning, from: at(warning.from), to: at(warning.to) },
  );
  if (detached) found.push({ from, to, message: DETACHED[detached] });
  else if (value && isUnseen(site, value)) found.push({ from, to, message: UNSEEN });
  return found;
}
