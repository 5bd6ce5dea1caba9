export type SeriesReader = typeof import('../../src/series/read/index.js');

/** The file reader, fetched on first use. The embed script swaps this module for load-sibling-reader.ts. */
export function loadReader(): Promise<SeriesReader> {
  return import('../../src/series/read/index.js');
}
