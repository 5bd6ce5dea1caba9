import { reasonOf } from '../../core/reason-of.js';
import { type Diagnostic, isFault } from '../../notebook/diagnose.js';
import { type Body, type BodyOptions, renderBody } from '../../notebook/render/body.js';
import { isEmbeddedImage } from '../../notebook/render/images.js';
import { readOtherFiles } from '../../notebook/render/other-files.js';
import type { Page } from '../../notebook/render/page.js';
import { type Trust, pageOf } from '../../notebook/render/standalone.js';
import { type NotebookFile, describe, openNotebook } from '../notebook-file.js';
import { type Permissions, isRemote, notebookSource } from '../notebook-source.js';

export type BuildFlags = Permissions & Trust;

/** What went wrong in a build. With any error, nothing is written. */
export class BuildReport {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];
  exitCode = 0;

  /** A stale result does not stop a build, since the page shows the right one. */
  add(path: string, diagnostics: readonly Diagnostic[]): void {
    const faults = diagnostics.filter(isFault);
    this.warnings.push(
      ...describe(
        path,
        diagnostics.filter((diagnostic) => !isFault(diagnostic)),
      ),
    );
    this.errors.push(...describe(path, faults));
    for (const { kind } of faults) this.exitCode = Math.max(this.exitCode, kind === 'error' ? 2 : 1);
  }

  /** Reports an address at its first place in the notebook. */
  address({ path, run: { document } }: NotebookFile, address: string, message: string, stops = true): void {
    const forms = [address, address.replace(/\.html(?=#|$)/, '.md'), address.replaceAll('%20', ' ')];
    const at = forms
      .flatMap((form) => [`(${form}`, `"${form}`, form])
      .map((form) => document.text.indexOf(form))
      .find((found) => found >= 0);
    const { line, column } = document.lines.position(at ?? 0);
    this.note(`${path}:${line}:${column}`, message, stops);
  }

  note(place: string, message: string, stops: boolean): void {
    (stops ? this.errors : this.warnings).push(`${place}: ${stops ? 'error' : 'warning'}: ${message}`);
    if (stops) this.exitCode = 2;
  }
}

/** A notebook with every file that its page may come to need. */
export async function openForBuild(path: string, flags: BuildFlags): Promise<NotebookFile> {
  const opened = await openNotebook(path, flags);
  await readOtherFiles(opened.run.notebook, notebookSource(path, flags));
  return opened;
}

export interface Addressing {
  link?: BodyOptions['link'];
  /** The address in the page of an image that is a local file. Throws an `Error` that says why there is none. */
  localImage(address: string): string;
}

/** Renders one notebook, and reports its faults. */
export function buildBody(
  source: NotebookFile,
  { link, localImage, reader }: Addressing & Pick<BodyOptions, 'reader'>,
  flags: BuildFlags,
  report: BuildReport,
): Body {
  const { document, notebook, diagnostics } = source.run;
  const image = (address: string): string | undefined => {
    if (isEmbeddedImage(address) || (isRemote(address) && flags.allowNetwork)) return address;
    if (isRemote(address))
      return void report.address(
        source,
        address,
        `The image ${address} is left out. To load it, pass --allow-network.`,
        false,
      );
    try {
      return localImage(address);
    } catch (error) {
      return void report.address(source, address, `Cannot use the image ${address}: ${reasonOf(error)}`);
    }
  };
  const body = renderBody(document, notebook, { allowHtml: flags.allowHtml, link, image, reader });
  const formulas = body.problems.map((problem): Diagnostic => ({
    ...problem,
    ...document.lines.position(problem.from),
    kind: 'error',
  }));
  report.add(source.path, [...diagnostics, ...formulas]);
  return body;
}

export function buildPage(
  source: NotebookFile,
  file: string,
  addressing: Addressing,
  flags: BuildFlags,
  report: BuildReport,
): Page {
  return pageOf(file, source.run.document, source.run.notebook, buildBody(source, addressing, flags, report));
}
