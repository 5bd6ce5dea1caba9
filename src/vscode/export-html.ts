import * as vscode from 'vscode';
import { isFault } from '../notebook/diagnose.js';
import { renderBody } from '../notebook/index.js';
import { imageType, pathOf, isEmbeddedImage } from '../notebook/render/images.js';
import { readOtherFiles } from '../notebook/render/other-files.js';
import { pageFileOf } from '../notebook/render/page.js';
import { pageOf, standaloneHtml } from '../notebook/render/standalone.js';
import type { Analysis, Subject } from './analysis.js';
import { readBeside, workspaceSource } from './workspace-files.js';

/** Each local image as a data address, and the addresses of those that must be left out. */
async function readImages(
  subject: Subject,
  { document, notebook }: Analysis,
): Promise<{ images: Map<string, string>; leftOut: string[] }> {
  const addresses = new Set<string>();
  renderBody(document, notebook, { image: (address) => void addresses.add(address) });
  const images = new Map<string, string>();
  for (const address of addresses) {
    const type = imageType(pathOf(address));
    const bytes = type && (await readBeside(subject.uri, pathOf(address)).catch(() => undefined));
    if (isEmbeddedImage(address)) images.set(address, address);
    else if (bytes) images.set(address, `data:${type};base64,${Buffer.from(bytes).toString('base64')}`);
  }
  return { images, leftOut: [...addresses].filter((address) => !images.has(address)) };
}

/** Writes the page that `wanecalc build` would. */
export async function exportHtml(subject: Subject, analysis: Analysis, extension: vscode.Uri): Promise<void> {
  const { document, notebook, diagnostics } = analysis;
  const fault = diagnostics.find(isFault);
  if (fault) throw new Error(`The page was not exported. Line ${fault.line}: ${fault.message}`);
  const { images, leftOut } = await readImages(subject, analysis);
  const body = renderBody(document, notebook, { image: (address) => images.get(address) });
  if (body.problems[0]) throw new Error(`The page was not exported. ${body.problems[0].message}`);

  const defaultUri =
    subject.uri.scheme === 'untitled' ? undefined : subject.uri.with({ path: pageFileOf(subject.uri.path) });
  const target = await vscode.window.showSaveDialog({
    defaultUri,
    filters: { HTML: ['html'] },
    title: 'Export as HTML',
  });
  if (!target) return;
  const read = async (name: string): Promise<string> =>
    new TextDecoder().decode(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, name)));
  await readOtherFiles(notebook, workspaceSource(subject.uri));
  const html = await standaloneHtml(notebook, pageOf(subject.uri.path, document, notebook, body), read, {});
  await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(html));
  const done = `Exported ${vscode.workspace.asRelativePath(target)}`;
  if (leftOut.length)
    void vscode.window.showWarningMessage(
      `${done}, without ${leftOut.length} of its images: only image files in the notebook’s folder are included.`,
    );
  else void vscode.window.showInformationMessage(`${done}.`);
}
