// dist/parts/ holds the script of a live page in parts. scripts/build/parts.mjs names them, and writes this list.
export const PART_LIST = 'parts/list.json';

/** Defines the function that every other part calls, so it comes first. */
const LOADER = 'loader';

export interface PartList {
  /** Changes whenever a part does. */
  version: string;
  /** For each, the parts that it needs in order to run, and those that it may ask for later. */
  parts: Record<string, { needs: string[]; later: string[] }>;
}

export const partFile = (name: string): string => `parts/${name}.js`;

/** The loader, then all that `starts` need. Of what they may ask for later, it has those that `wanted` accepts. */
export function partsFor({ parts }: PartList, starts: string[], wanted: (name: string) => boolean): string[] {
  const reached = new Set(starts);
  for (const name of reached) {
    const part = parts[name];
    if (!part) throw new Error(`${PART_LIST} has no part “${name}”. Build or install wanecalc again.`);
    for (const other of [...part.needs, ...part.later.filter(wanted)]) reached.add(other);
  }
  return [LOADER, ...[...reached].reverse()];
}
