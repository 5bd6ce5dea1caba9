import { basename, dirname } from 'node:path';
import { reasonOf } from '../../core/reason-of.js';
import { MAX_IMAGE_BYTES, imageType, pathOf } from '../../notebook/render/images.js';
import { plainLayout } from '../../notebook/render/page.js';
import { standaloneHtml } from '../../notebook/render/standalone.js';
import { Failure } from '../failure.js';
import { chosenPathWithin, readLimited } from '../folder.js';
import type { NotebookFile } from '../notebook-file.js';
import { permittedPath } from '../notebook-source.js';
import { builtAsset } from '../package-files.js';
import { brokenLinks } from './links.js';
import { type BuildFlags, type BuildReport, buildPage, openForBuild } from './page-builder.js';

/** A "notebook" that is a link could put any file of the user's into the page. */
export function openSource(path: string, flags: BuildFlags): Promise<NotebookFile> {
  try {
    chosenPathWithin(dirname(path), basename(path), { allowRead: flags.allowRead });
  } catch (error) {
    throw new Failure(`Cannot build ${path}: ${reasonOf(error)} If you mean that file, name it or pass --allow-read.`);
  }
  return openForBuild(path, flags);
}

/** Turns the address of an image beside the notebook at `path` into the image itself. */
export function embeddedImages(path: string, flags: BuildFlags): (address: string) => string {
  return (address) => {
    const type = imageType(pathOf(address));
    if (!type) throw new Error('it is not a PNG, JPEG, GIF, WebP, AVIF or SVG file.');
    return `data:${type};base64,${readLimited(permittedPath(path, pathOf(address), flags), MAX_IMAGE_BYTES).toString('base64')}`;
  };
}

/** Where its other links lead depends on where the file is put, so only those within it can be checked. */
export function checkAnchors(source: NotebookFile, html: string, report: BuildReport): void {
  for (const [address, reason] of brokenLinks('page.html', new Map([['page.html', html]]))) {
    if (address.startsWith('#')) report.address(source, address, `The link to ${address} is broken: ${reason}`);
  }
}

/** One notebook as one HTML file, with its images, data, styles and script inside. */
export async function buildSinglePage(path: string, flags: BuildFlags, report: BuildReport): Promise<string> {
  const source = await openSource(path, flags);
  const page = buildPage(source, basename(path), { localImage: embeddedImages(path, flags) }, flags, report);
  checkAnchors(source, plainLayout(page, []), report);
  return standaloneHtml(source.run.notebook, page, builtAsset, flags);
}
