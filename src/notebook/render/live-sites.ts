import type { Notebook } from '../graph/notebook.js';
import { reach } from './reach.js';

/** The sites through which a reader acts, or to which the script must hand a series. */
export function sourcesOfChange({ program, outcomes }: Notebook): number[] {
  return program.sites.flatMap((site, index) =>
    (site.kind === 'element' ? site.name || outcomes[index]?.setup?.series : site.kind === 'line' && site.input)
      ? index
      : [],
  );
}

/** What a reader can change, and all that this is computed from. Any other site stays as its HTML has it. */
export function liveSites(notebook: Notebook): number[] {
  const changing = reach(sourcesOfChange(notebook), (site) => notebook.neededBy(site));
  return [...reach(changing, (site) => notebook.needs(site))].sort((a, b) => a - b);
}
