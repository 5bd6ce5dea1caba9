import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Command } from 'commander';
import { Failure } from './failure.js';
import { isFolder, printable, withPermissions } from './notebook-file.js';
import { type BuildFlags, BuildReport } from './site/page-builder.js';
import { buildSinglePage } from './site/single-page.js';
import { type Theme, buildSite } from './site/site.js';
import { fileFault, writeAtomically } from './write-atomically.js';
import { pageFileOf } from '../notebook/render/page.js';

function singlePagePath(path: string, out: string): string {
  const intoFolder = /[\\/]$/.test(out) || (existsSync(out) && isFolder(out));
  const target = intoFolder ? join(out, pageFileOf(basename(path))) : out;
  if (/\.(md|markdown)$/i.test(target) || (existsSync(target) && realpathSync(target) === realpathSync(path))) {
    throw new Failure(`-o ${out} would overwrite a notebook. Name an .html file.`);
  }
  return target;
}

/** Builds a page or a site, and gives the exit code. With an error, it writes nothing. */
export async function build(path: string, out: string, flags: BuildFlags, theme?: Theme): Promise<number> {
  const report = new BuildReport();
  const files = isFolder(path)
    ? [...(await buildSite(path, flags, report, theme))].map(([name, content]) => [join(out, name), content] as const)
    : [[singlePagePath(path, out), await buildSinglePage(path, flags, report)] as const];
  for (const line of [...report.warnings, ...report.errors]) console.error(printable(line));
  if (report.exitCode) {
    console.error('Nothing was written.');
    return report.exitCode;
  }
  for (const [file, content] of files) {
    try {
      mkdirSync(dirname(file), { recursive: true });
    } catch (error) {
      throw new Failure(`Cannot make the folder ${dirname(file)}: ${fileFault(error)}.`);
    }
    await writeAtomically(file, content);
  }
  console.log(files.length > 1 ? `Wrote ${files.length} files to ${out}.` : `Wrote ${files[0]?.[0]}.`);
  return 0;
}

export function buildCommand(): Command {
  const command = new Command('build')
    .description('Make one HTML page of a notebook, or a site of a folder')
    .argument('<path>', 'A Markdown file, or a folder of them.')
    .requiredOption('-o, --out <path>', 'The HTML file, or the site’s folder.')
    .option('--allow-html', 'Keep raw HTML as it is, scripts included. Only for notebooks that you trust.');
  return withPermissions(command)
    .addHelpText(
      'after',
      `
A page holds its values and tables, so it reads and prints without JavaScript; with it, inputs are live.
An error, a failed assert or a broken link stops the build. A stale result is a warning: the page shows the right one.

Examples:
  wanecalc build house.md -o house.html
  wanecalc build notes -o public`,
    )
    .action(async (path: string, flags: BuildFlags & { out: string }) => {
      process.exitCode = await build(path, flags.out, flags);
    });
}
