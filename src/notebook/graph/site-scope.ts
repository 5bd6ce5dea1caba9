import { fail } from '../fault.js';
import type { Scope } from '../language/scope.js';
import { ENTRY_STEPS } from '../limits.js';
import type { Program } from '../program.js';
import { type FileContent, FileNeeded, type FileRequest, type FileResult, fileKey } from './files.js';
import type { Outcome } from './outcome.js';

/** What all the sites of a notebook share. */
export interface Surroundings extends Pick<Scope, 'lookUp' | 'definition' | 'suppose' | 'checkOption'> {
  program: Program;
  files: Map<string, FileResult>;
}

/** The scope that one site is computed in. Its cautions, warnings and use of files are noted in `outcome`. */
export function siteScope(
  { program, files, lookUp, definition, suppose, checkOption }: Surroundings,
  outcome: Outcome,
  spend: Scope['spend'],
): Scope {
  const read = (request: FileRequest): FileContent => {
    outcome.readFile = true;
    const found = files.get(fileKey(request));
    if (!found) throw new FileNeeded(request);
    return typeof found === 'string' ? fail(found) : found;
  };
  return {
    settings: program.settings,
    spend,
    lookUp,
    definition,
    frame: [],
    steady: undefined,
    depth: 0,
    suppose,
    checkOption,
    caution: (note) => (outcome.notes ??= new Set()).add(note),
    warn: (message, { from, to }) => {
      // In a loop the same part warns again and again.
      if (!outcome.warnings?.some((warning) => warning.from === from))
        (outcome.warnings ??= []).push({ from, to, message });
    },
    series: (request) => {
      const found = read(request);
      if (!('points' in found)) return fail(`“${request.path}” is not a series.`);
      spend(found.points.length >> 2);
      return found;
    },
    records: (asked) => {
      const request = { ...asked, kind: 'records' } as const;
      // Kept among the files, so that a built page carries it.
      const own = request.path.startsWith('#') && program.tableUnder?.(request);
      if (own) files.set(fileKey(request), own);
      const found = read(request);
      return 'fields' in found ? found : fail(`“${request.path}” is not a table.`);
    },
    entries: (request) => {
      const found = read({ ...request, kind: 'entries' });
      if (!('assets' in found)) return fail(`“${request.path}” is not a register.`);
      spend(found.assets.length * ENTRY_STEPS);
      return found;
    },
  };
}
