import { Fault, OverBudget, inContext } from '../fault.js';
import { type Scope, deeper } from '../language/scope.js';
import type { Value } from '../values/value.js';
import { computeLine, inputCall } from './line.js';
import type { Node } from './link.js';

/** What a supposition needs of its notebook. */
export interface Actual {
  nodeOf(name: string): Node | undefined;
  lookUp(name: string): Value;
  /** Works a site out afresh; undefined for one whose value the reader has set. */
  compute(node: Node, scope: Scope): Value | undefined;
}

/** For working out another site than the one that `scope` belongs to. */
const scopeFor = (node: Node, scope: Scope): Scope => ({
  ...scope,
  frame: [],
  warn: () => undefined,
  depth: deeper(scope, node.depth),
});

/** A choice's options are computed again, since they too may follow what is supposed. */
export function checkOption(actual: Actual, scope: Scope, name: string, value: Value): void {
  const node = actual.nodeOf(name);
  if (node && inputCall(node)?.name.toLowerCase() === 'choice') computeLine(node, scopeFor(node, scope), value);
}

/** The scope in which some names have other values. Only what lies between them and a name that is asked for is worked out again. */
export function suppose(actual: Actual, outer: Scope, supposed: ReadonlyMap<string, Value>): Scope {
  const changed = new Map<Node, Value | Fault>();
  for (const [name, value] of supposed) {
    const node = actual.nodeOf(name);
    if (node) changed.set(node, value);
  }
  const seen = new Set(changed.keys());
  const firstRank = Math.min(...[...seen].map(({ rank }) => rank));

  const bringUpToDate = (wanted: Node): void => {
    // In rank order, not by recursion: a chain of definitions can be far longer than the call stack.
    const behind = new Set([wanted]);
    for (const node of behind) {
      outer.spend(1 + (node.needs.length >> 2));
      seen.add(node);
      for (const need of node.needs) if (!seen.has(need) && need.rank > firstRank) behind.add(need);
    }
    for (const node of [...behind].sort((a, b) => a.rank - b.rank)) {
      if (node.fault || !node.needs.some((need) => changed.has(need))) continue;
      try {
        outer.spend(node.site.source.length >> 6);
        const value = actual.compute(node, scopeFor(node, scope));
        if (value) changed.set(node, value);
      } catch (thrown) {
        if (!(thrown instanceof Fault) || thrown instanceof OverBudget) throw thrown;
        // What only passes a fault on is not where it arose.
        const passesOn = node.needs.some((need) => changed.get(need) instanceof Fault);
        changed.set(
          node,
          passesOn ? thrown : inContext(thrown, () => `In “${node.site.name}” (line ${node.site.line})`),
        );
      }
    }
  };

  const scope: Scope = {
    ...outer,
    steady: new Map(),
    depth: deeper(outer, 2),
    lookUp(name) {
      const node = actual.nodeOf(name);
      if (node && !seen.has(node)) bringUpToDate(node);
      const found = (node && changed.get(node)) ?? actual.lookUp(name);
      // A new one, since its place is that of the name here.
      if (found instanceof Fault) throw new Fault(found.message, undefined, found.kind, found.places);
      return found;
    },
    suppose: (more, from) => suppose(actual, from, new Map([...supposed, ...more])),
  };
  return scope;
}
