import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/lib/cli.js', import.meta.url));

/** Runs the built command. `args` is an array, or text to split at spaces. */
export function wanecalc(args, options) {
  const list = Array.isArray(args) ? args : args.split(' ');
  return spawnSync(process.execPath, [CLI, ...list], { encoding: 'utf8', maxBuffer: 1 << 28, ...options });
}

const folders = [];
process.on('exit', () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds `files`, by relative path. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'wanecalc-'));
  folders.push(folder);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
