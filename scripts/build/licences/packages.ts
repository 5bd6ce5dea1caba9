import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

export interface BundledPackage {
  name: string;
  version: string;
  licence: string;
  text: string;
}

/** Sources that the build makes out of a package's data, and that package's folder. */
const GENERATED_FROM = { 'us-cpi.generated.ts': 'node_modules/cpi-us' };

const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying)(-\w+)?(\.(md|txt))?$/i;
const NOTICE_FILE = /^notice(\.(md|txt))?$/i;
const README_SECTION = /^#+ Licen[cs]e\n([^]*?)(?=^#+ |^\[[^\]]+\]: |(?![^]))/im;
/** A README often just names its licence, which is not the text. */
const GRANT = /permission (is|to use)|redistribution and use/i;

function folderOf(id: string): string | undefined {
  // Rollup's plugins mark the modules that they wrap with a leading NUL.
  const path = id.replace('\0', '').replaceAll('\\', '/');
  const generated = Object.entries(GENERATED_FROM).find(([source]) => path.endsWith(source));
  return generated?.[1] ?? PACKAGE_FOLDER.exec(path)?.[0];
}

function licenceText(folder: string): string {
  const read = (names: RegExp): string =>
    readdirSync(folder)
      .filter((file) => names.test(file))
      .sort()
      .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim())
      .join('\n\n');
  const section = README_SECTION.exec(read(/^readme(\.md)?$/i))?.[1]?.trim() ?? '';
  const text = read(LICENCE_FILE) || (GRANT.test(section) ? section : '');
  return text && `${text}\n\n${read(NOTICE_FILE)}`.trim();
}

function readPackage(folder: string): BundledPackage {
  const manifest: { name: string; version: string; license?: string } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  const { name, version, license = 'its own terms' } = manifest;
  const text = licenceText(folder);
  if (!text) throw new Error(`${name} ${version} is bundled, but ${folder} holds no licence text to ship with it.`);
  return { name, version, licence: license.replace(/^\((.*)\)$/, '$1'), text };
}

/** Each name and version once, in order. */
export function distinct(packages: BundledPackage[]): BundledPackage[] {
  const byId = new Map(packages.map((each) => [`${each.name} ${each.version}`, each]));
  return [...byId].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, each]) => each);
}

/** The packages that these source files come from. Throws if one has no licence text. */
export function packagesOf(files: string[]): BundledPackage[] {
  return distinct([...new Set(files.flatMap((file) => folderOf(file) ?? []))].map(readPackage));
}
