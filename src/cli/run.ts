import { readFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { encode } from '../notebook/document/encoding.js';
import type { Run } from '../notebook/index.js';
import { show } from '../notebook/values/show.js';
import type { Value } from '../notebook/values/value.js';
import { columns } from './columns.js';
import { Failure } from './failure.js';
import { type NotebookFile, describe, exitCodeOf, openNotebook, printable, withPermissions } from './notebook-file.js';
import type { Permissions } from './notebook-source.js';
import { writeAtomically } from './write-atomically.js';

interface RunFlags extends Permissions {
  set?: Record<string, string>;
  json?: boolean;
  write?: boolean;
}

function addSetting(setting: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [name.trim()]: value };
}

/** A table, or a calculator's figures, on lines of their own. */
function block(value: Value, locale: string): string | undefined {
  const cell = (item?: Value): string => (item ? show(item, locale) : '');
  if (value.kind === 'table') return columns([value.headings, ...value.rows.map((row) => row.map(cell))]);
  return value.kind === 'record' && value.calculation
    ? columns([...value.fields].map(([name, field]) => [name, cell(field)]))
    : undefined;
}

function results({ document: { sites, settings }, notebook }: Run): string {
  const lines = sites.map((site, index) => {
    const { value, fault } = notebook.outcomes[index] ?? {};
    const label = site.name ?? (site.kind === 'element' ? `<${site.tag}>` : site.source.trim().replace(/\s+/g, ' '));
    if (!value)
      return `${label}: ${fault?.kind === 'blocked' ? fault.message : fault?.kind === 'assert' ? 'does not hold' : 'error'}\n`;
    const rows = block(value, settings.locale);
    return rows ? `${label}\n${rows.replace(/^/gm, '  ')}\n` : `${label} = ${show(value, settings.locale)}\n`;
  });
  return printable(lines.join('')) || 'This file has no calculations.\n';
}

async function writeResults({ path, bytes, encoding, run }: NotebookFile): Promise<void> {
  const count = run.diagnostics.filter(({ fix }) => fix).length;
  if (count) {
    let updated;
    try {
      updated = encode(run.updatedText, encoding);
    } catch (error) {
      throw new Failure(`Cannot write ${path}: ${(error as Error).message}`);
    }
    if (!bytes.equals(readFileSync(path)))
      throw new Failure(`${path} changed while it was being run, so it was left alone. Run it again.`);
    await writeAtomically(path, updated);
  }
  console.error(
    count
      ? `Updated ${count} stored result${count === 1 ? '' : 's'} in ${path}.`
      : `No stored result in ${path} is stale.`,
  );
}

export function runCommand(): Command {
  const command = new Command('run')
    .description('Compute a notebook and print its results')
    .argument('<file>', 'A Markdown file with calc cells.')
    .option('--set <name=value>', 'Give a definition another value of its kind. May be repeated.', addSetting)
    .option('--json', 'Print { values: { name: { kind, value, text } } }, with each value unrounded.')
    .addOption(
      new Option('--write', 'Update stale stored results in the file, and change no other byte.').conflicts('set'),
    );
  return withPermissions(command)
    .addHelpText(
      'after',
      `
Exit code: 0, or 1 if an assert fails, or 2 for an error. A stale result is only a warning here; see "check".

Examples:
  wanecalc run house.md --set rate=4% --set saved=25000
  wanecalc run house.md --write`,
    )
    .action(async (path: string, flags: RunFlags) => {
      const file = await openNotebook(path, flags, flags.set);
      const { run } = file;
      process.stdout.write(flags.json ? `${JSON.stringify({ values: run.values }, null, 2)}\n` : results(run));
      const faults = run.diagnostics.filter(({ fix }) => !fix);
      for (const line of describe(path, flags.write ? faults : run.diagnostics)) console.error(line);
      if (flags.write) await writeResults(file);
      process.exitCode = exitCodeOf(faults);
    });
}
