/** The sites and all that can be reached from them. */
export function reach(sites: Iterable<number>, next: (site: number) => number[]): Set<number> {
  const reached = new Set(sites);
  for (const site of reached) for (const other of next(site)) reached.add(other);
  return reached;
}
