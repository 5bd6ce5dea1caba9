import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A path inside this package, whether it runs from its source, from dist/ or installed. */
function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('wanecalc/package.json')), path);
}

export function version(): string {
  return (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
}

/** The text of a file in dist/. */
export function builtAsset(name: string): string {
  return readFileSync(packageFile(`dist/${name}`), 'utf8');
}
