import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileFault } from './write-atomically.js';

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The real path of something inside `folder`. Throws an `Error` for anything outside, by `..` or by a link. */
export function pathWithin(folder: string, path: string): string {
  const outside = new Error('it is outside the notebook’s folder.');
  // Checked by name first, so that the message cannot tell whether an outside file exists.
  if (!isWithin(resolve(folder), resolve(folder, path))) throw outside;
  let real: string;
  try {
    real = realpathSync(resolve(folder, path));
  } catch (error) {
    throw new Error(`${fileFault(error)}.`, { cause: error });
  }
  if (!isWithin(realpathSync(folder), real)) throw outside;
  return real;
}

/** Reads an ordinary file: a pipe or a device could keep us waiting for ever. */
export function readLimited(path: string, mostBytes: number): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
    if (stats.size > mostBytes) throw new Error(`it is larger than the limit of ${mostBytes / 2 ** 20} MB`);
    return readFileSync(path);
  } catch (error) {
    throw new Error(`${fileFault(error)}.`, { cause: error });
  }
}
