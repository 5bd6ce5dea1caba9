import { excerpt } from '../../src/engine/read-input.js';
import { refuse } from '../../src/engine/refusal.js';
import type { SeriesFile } from '../../src/series/read/index.js';
import { loadReader } from './load-reader.js';
import type { SeriesReader } from './load-reader.js';

/** An address that the page gave, a reader's file, or pasted text. */
export type Source = { src: string } | { file: Blob } | { text: string };

const MOST_BYTES = 20 * 2 ** 20;
const PATIENCE_MS = 15_000;

async function download(src: string, superseded: AbortSignal): Promise<Blob> {
  const text = excerpt(src);
  const timeout = AbortSignal.timeout(PATIENCE_MS);
  const failed = (): never => refuse('series', timeout.aborted ? 'too-slow' : 'not-loaded', { text, status: '' });
  const response = await fetch(src, { signal: AbortSignal.any([superseded, timeout]) }).catch(failed);
  if (!response.ok) refuse('series', 'not-loaded', { text, status: ` (${response.status})` });
  const body = response.body?.getReader();
  const chunks: BlobPart[] = [];
  // Counted as it comes, since a server need not say how much it will send.
  for (
    let size = 0, chunk;
    size <= MOST_BYTES && (chunk = (await body?.read().catch(failed))?.value);
    size += chunk.length
  ) {
    chunks.push(chunk);
  }
  void body?.cancel();
  return new File(chunks, src.replace(/[?#].*/, '').replace(/.*\//, ''));
}

export interface Content {
  data: Uint8Array | string;
  fileName?: string;
  /** Kept, so that picking another series does not parse the file again. */
  parsed?: SeriesFile;
}

export async function contentOf(source: Source, superseded: AbortSignal): Promise<Content> {
  if ('text' in source) return { data: source.text };
  const file = 'src' in source ? await download(source.src, superseded) : source.file;
  if (file.size > MOST_BYTES) refuse('series', 'file-too-large');
  return { data: new Uint8Array(await file.arrayBuffer()), fileName: (file as File).name };
}

/** Our own JSON needs no reader. */
export function ownSeries({ data }: Content): object | undefined {
  try {
    const parsed = JSON.parse(typeof data === 'string' ? data : new TextDecoder().decode(data)) as { points?: unknown };
    return parsed.points ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export async function requireReader(): Promise<SeriesReader> {
  return (await loadReader().catch(() => undefined)) ?? refuse('series', 'no-reader');
}
