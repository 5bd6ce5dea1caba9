// Where a page shows a mark in the place of a value, and the one place at which each reason is given.
import { itemAt } from '../../core/item-at.js';
import type { Notebook } from '../graph/notebook.js';
import type { Site } from '../program.js';
import { reach } from './reach.js';

export interface Gap {
  /** The message of the fault that it comes from, however many steps away. */
  reason: string;
  /** The reason is written out here. Every other gap with the same cause has only the mark. */
  explains: boolean;
  /** It may have a value, but one that a failed assertion puts in doubt. */
  withheld: boolean;
}

/** By site. */
export type Gaps = ReadonlyMap<number, Gap>;

export function isInSentence(site: Site): boolean {
  return site.kind === 'element' ? Boolean(site.inSentence) : site.kind !== 'line';
}

const isInput = (site?: Site): boolean => site?.kind === 'line' && Boolean(site.input);

/**
 * For each site in doubt, the failed assertion. One casts doubt on whatever uses the inputs and calculators behind it
 * or, if there are none, the names in it. Those fields stay, since the reader needs them to mend it.
 */
function doubts(notebook: Notebook, failed: number[]): Map<number, number> {
  const { sites } = notebook.program;
  const doubted = new Map<number, number>();
  const controls = new Set<number>();
  const seen = new Set<number>();
  for (const assertion of failed) {
    // What an earlier assertion has reached is not walked again, so that thousands of them stay quick.
    const behind = reach([assertion], (site) => (seen.has(site) ? [] : notebook.needs(site)));
    const changeable = [...behind].filter((site) => isInput(sites[site]) || sites[site]?.kind === 'element');
    for (const site of behind) seen.add(site);
    for (const site of changeable) controls.add(site);
    const suspects = changeable.length ? changeable : notebook.needs(assertion);
    for (const site of reach(suspects, (site) => (doubted.has(site) ? [] : notebook.neededBy(site))))
      if (!doubted.has(site)) doubted.set(site, assertion);
  }
  for (const site of doubted.keys()) if (controls.has(site) || isInput(sites[site])) doubted.delete(site);
  for (const site of failed) doubted.delete(site);
  return doubted;
}

function findGaps(notebook: Notebook, forAuthor: boolean): Gaps {
  const { outcomes, program } = notebook;
  const faultOf = (site: number) => outcomes[site]?.fault;
  const faulty = [...outcomes.keys()].filter(faultOf);
  const doubted = doubts(
    notebook,
    faulty.filter((site) => faultOf(site)?.kind === 'assert'),
  );
  // An author needs every line's value, and every error, to see what went wrong.
  for (const site of forAuthor ? doubted.keys() : [])
    if (program.sites[site]?.kind === 'line' || faultOf(site)?.kind === 'error') doubted.delete(site);

  const causes = new Map(doubted);
  for (const site of faulty) {
    const waits = faultOf(site)?.kind === 'blocked' && notebook.needs(site).some(faultOf);
    if (!waits && !causes.has(site)) causes.set(site, site);
  }
  for (const [site, cause] of causes)
    for (const user of faultOf(site) ? notebook.neededBy(site) : [])
      if (faultOf(user) && !causes.has(user)) causes.set(user, cause);

  const gaps = new Map<number, Gap>();
  const explained = new Set<number>();
  for (const [site, cause] of [...causes].sort(([a], [b]) => a - b)) {
    const { kind, message = '' } = faultOf(cause) ?? {};
    // A field that needs correcting says so itself, as does a calculator that is showing.
    const staysPut = forAuthor || Boolean(outcomes[cause]?.setup);
    const fits = site === cause || (!staysPut && isInSentence(itemAt(program.sites, site)));
    const explains = fits && kind !== 'blocked' && !explained.has(cause);
    if (explains) explained.add(cause);
    gaps.set(site, { reason: message, explains, withheld: doubted.has(site) });
  }
  return gaps;
}

const known = new WeakMap<Notebook, { revision: number; forAuthor: boolean; gaps: Gaps }>();

/** A reason is given where the reader first meets it: at its own line, or under an earlier sentence that it reaches. */
export function gapsOf(notebook: Notebook, forAuthor = false): Gaps {
  const { revision } = notebook;
  let found = known.get(notebook);
  if (found?.revision !== revision || found.forAuthor !== forAuthor)
    known.set(notebook, (found = { revision, forAuthor, gaps: findGaps(notebook, forAuthor) }));
  return found.gaps;
}
