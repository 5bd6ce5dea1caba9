import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import { SAMPLE_REGISTER } from '../calculators/depreciation/register/sample.js';
import { kebabCase } from '../core/text.js';
import type { Reading } from '../data/series-reader/index.js';
import { type Remark, withDoubts } from '../data/series/doubted.js';
import type { Calculation } from '../engine/calculation.js';
import { dataInputOf } from '../engine/data-input.js';
import { evaluate } from '../engine/evaluate.js';
import { partsCsv, toCsv } from '../engine/export.js';
import { type EntriesFile, notesOnFile } from '../engine/file-input.js';
import type { Model } from '../engine/model.js';
import { type InputReference, type ModelReference, reference } from '../engine/reference.js';
import { DEFAULT_CURRENCY, isCurrency } from '../locale/locale.js';
import { narrowSymbol } from '../notebook/language/literals.js';
import { Failure } from './failure.js';
import { type LoadOptions, loadAssets, loadReading, tellReading } from './load-series.js';
import { type PartKind, addRegisterOptions, openPart, partsOfKind } from './register.js';
import { jsonPieces, report, schedules } from './report.js';

const VALUE_NAMES: Record<string, string> = { records: 'text|json', entries: 'json' };

function inputOption({ name, spec, label, help, modes }: InputReference, modeCount: number): Option {
  const value =
    spec.kind === 'boolean' ? '[true|false]' : `<${VALUE_NAMES[spec.kind] ?? (spec.list ? 'list' : spec.kind)}>`;
  const description = [
    `${label}. ${help}`,
    spec.choices && `One of: ${spec.choices.join(', ')}.`,
    spec.default && `Default: ${spec.default}.`,
    modes.length < modeCount && `[${modes.join(', ')}]`,
  ];
  return new Option(`--${kebabCase(name)} ${value}`, description.filter(Boolean).join(' '));
}

function examples(model: Model, { modes }: ModelReference): string {
  const flag = ([name, value]: [string, string]): string =>
    `--${kebabCase(name)} ${value.includes(' ') ? `"${value}"` : value}`;
  const all = modes.flatMap((mode) => [
    mode,
    ...Object.entries(mode.examples).map(([title, example]) => ({ name: mode.name, title, example })),
  ]);
  const lines = all.map(({ name, title, example }) => {
    const flags = Object.entries({ [model.selector]: name, ...example }).map(flag);
    return `  # ${title}\n  wanecalc ${kebabCase(model.name)} ${flags.join(' ')}`;
  });
  return `\nExamples:\n${lines.join('\n')}`;
}

type Flags = Record<string, unknown>;

interface Output {
  json?: boolean;
  csv?: boolean;
  schedules?: PartKind;
  only?: string;
  sample?: boolean;
}

/** The engine reads no files, so `--src` becomes here the input that the model reads it into. */
async function withFile(model: Model, flags: Flags): Promise<{ inputs: Flags; file?: EntriesFile; reading?: Reading }> {
  const { src, pick, dateOrder, decimalMark, as, ...rest } = flags;
  const target = dataInputOf(model);
  if (src === undefined || !target) return { inputs: flags };
  const rival = [target.name, 'values'].find((name) => rest[name] !== undefined);
  if (rival) throw new Failure(`--src: Leave out --${rival} when a file is given.`);
  const options = { pick, dateOrder, decimalMark, as } as LoadOptions;
  if (target.kind === 'series') {
    const reading = await loadReading(String(src), options);
    return { inputs: { ...rest, [target.name]: withDoubts(reading) }, reading };
  }
  const file = await loadAssets(String(src), options);
  return { inputs: { ...rest, [target.name]: file.assets }, file };
}

/** An element shows how it read `€100`; here it would turn into dollars unseen. */
export function checkSymbols({ currency = DEFAULT_CURRENCY, ...inputs }: Record<string, unknown>): void {
  const code = String(currency).toUpperCase();
  for (const [name, value] of Object.entries(inputs)) {
    const amounts = String(value).replace(/"(name|group)"\s*:\s*"(\\.|[^"\\])*"/g, '');
    const [symbol] = (name !== 'src' && name !== 'pick' && /\p{Sc}/u.exec(amounts)) || [];
    if (symbol && isCurrency(code) && !narrowSymbol(code).includes(symbol)) {
      throw new Failure(
        `--${kebabCase(name)}: This amount is in ${symbol}, but the currency is ${code}. Name its currency with --currency.`,
      );
    }
  }
}

/** `fileNotes` say what of the file was left out. */
async function print(
  whole: Calculation,
  fileNotes: string[],
  { json, csv, schedules: kind, only }: Output,
): Promise<void> {
  const calculation = only === undefined ? whole : openPart(whole, only);
  const parts = kind && partsOfKind(calculation, kind);
  const notes = [...calculation.notes, ...fileNotes];
  // These have no place for cautions, which must not be lost.
  if (csv || parts) for (const note of notes) console.error(calculation.wording.say('note.line', { note }));
  if (json) await pipeline(jsonPieces(calculation, notes), process.stdout, { end: false });
  else if (csv) process.stdout.write(kind ? partsCsv(calculation, kind) : toCsv(calculation));
  else process.stdout.write(parts ? schedules(calculation, parts) : report(calculation, notes));
}

/** A command named after a calculator, with a flag for each input of its model. */
export function commandWithInputs(model: Model): Command {
  const described = reference(model);
  const command = new Command(kebabCase(model.name)).description(described.title);
  for (const input of described.inputs) command.addOption(inputOption(input, described.modes.length));
  return command
    .option('--currency <code>', 'The currency, which sets the rounding. Default: USD.')
    .option('--locale <tag>', 'The language, and how numbers and dates are read and written. Default: en-US.');
}

/** The command of one calculator. */
export function calculatorCommand(model: Model): Command {
  const described = reference(model);
  const command = commandWithInputs(model)
    .addOption(new Option('--json', 'Print the result as JSON.').conflicts('csv'))
    .option('--csv', 'Print the rows as CSV.')
    .addHelpText('after', examples(model, described));
  const target = dataInputOf(model);
  if (target?.kind === 'entries') addRegisterOptions(command);
  const asFlags = (text: string): string =>
    text.replace(/\w+/g, (word) => (described.inputs.some(({ name }) => name === word) ? kebabCase(word) : word));

  return command.action(async ({ json, csv, schedules: kind, only, sample, ...flags }: Flags & Output) => {
    if (sample) return void process.stdout.write(SAMPLE_REGISTER);
    checkSymbols(flags);
    const { inputs, file, reading } = await withFile(model, flags);
    // The translations are large, and most calls need none.
    const catalogues = flags.locale
      ? (await import('../render/translations.js')).translationsFor(String(flags.locale))
      : [];
    const { calculation, errors, wording, plan } = evaluate(model, inputs, { catalogues });
    const say = ({ key, template, values }: Remark): string => wording.fill(wording.find(key) ?? template, values);
    // With --csv every note goes to standard error as it is.
    if (reading) tellReading(reading, plan.mode.anyLevels || (csv && calculation) ? [] : reading.doubts, say);
    const fileNotes = file ? notesOnFile(file, wording) : [];
    if (calculation) return print(calculation, fileNotes, { json, csv, schedules: kind, only });
    const place = (field: string): unknown => (file && field === target?.name ? flags.src : `--${kebabCase(field)}`);
    const faults = errors.map(({ field, reason }) => `${place(field)}: ${asFlags(reason)}`).join('\nerror: ');
    // A heading that was not known is often the cause.
    throw new Failure([faults, ...fileNotes.map((note) => wording.say('note.line', { note }))].join('\n'));
  });
}
