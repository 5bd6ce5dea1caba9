import { headOf, parametersOf } from '../program.js';
import type { Value } from '../values/value.js';
import type { Node } from './link.js';
import type { Outcome } from './outcome.js';

type Outcomes = readonly (Outcome | undefined)[];

/** Sites with one key, and the same values to work from, have the same outcome. */
function reuseKey({ site }: Node): string {
  if (site.kind === 'line' && site.input) return `input = ${site.source}`;
  return parametersOf(site) ? `${headOf(site)} = ${site.source}` : site.source;
}

const valuesNeeded = ({ needs }: Node, outcomes: Outcomes): (Value | undefined)[] =>
  needs.map(({ index }) => outcomes[index]?.value);

/** The outcomes from before an edit, for the sites that it did not reach. */
export class Reusable {
  readonly #kept = new Map<string, { outcome: Outcome; needed: (Value | undefined)[] }>();

  constructor(nodes: readonly Node[], outcomes: Outcomes) {
    for (const node of nodes) {
      const outcome = outcomes[node.index];
      if (outcome?.value && !outcome.readFile)
        this.#kept.set(reuseKey(node), { outcome, needed: valuesNeeded(node, outcomes) });
    }
  }

  /** `node` and `outcomes` are from after the edit. */
  find(node: Node, outcomes: Outcomes): Outcome | undefined {
    const kept = this.#kept.get(reuseKey(node));
    if (kept?.needed.length !== node.needs.length) return undefined;
    return valuesNeeded(node, outcomes).every((value, at) => value === kept.needed[at]) ? kept.outcome : undefined;
  }
}
