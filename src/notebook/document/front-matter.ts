import { isMap, isScalar, parseDocument } from 'yaml';
import { canonicalLocale, isCurrency } from '../../locale/locale.js';
import type { Span } from '../fault.js';
import type { Settings } from '../program.js';
import { didYouMean } from '../suggest.js';

const FORMAT_VERSION = 1;

/** A fault of the document itself, by its place in the file. */
export interface Problem extends Span {
  message: string;
}

const LONGEST = 20_000;
// Its first entry must look like one: a page may also open with a rule.
const FRONT_MATTER =
  /^(\ufeff?---[ \t]*(?:\r\n?|\n))((?:[ \t]*(?:#.*)?(?:\r\n|\r(?!\n)|\n))*?["']?[\w-]+["']?[ \t]*:[^]*?)^(?:---|\.\.\.)[ \t]*$/m;

/** Where the YAML lies, and where its closing line ends. */
export function findFrontMatter(text: string): (Span & { end: number }) | undefined {
  const match = /^\ufeff?---/.test(text) ? FRONT_MATTER.exec(text.slice(0, LONGEST)) : null;
  if (match?.index !== 0) return undefined;
  const [whole, opening = '', yaml = ''] = match;
  return { from: opening.length, to: opening.length + yaml.length, end: whole.length };
}

/** The settings of a notebook. Keys that are not ours belong to other tools, and are left alone. */
export function readSettings(text: string, defaults: Settings, problems: Problem[]): Settings {
  const settings = { ...defaults };
  const found = findFrontMatter(text);
  if (!found) return settings;
  const report = ([from = 0, to = 0]: readonly number[], message: string): void =>
    void problems.push({ from: found.from + from, to: found.from + to, message });
  // One space for each carriage return keeps the offsets.
  const yaml = text.slice(found.from, found.to).replace(/\r\n/g, ' \n').replace(/\r/g, '\n');
  const { contents, errors } = parseDocument(yaml, { schema: 'failsafe', prettyErrors: false });
  for (const { pos, message } of errors.slice(0, 1)) report(pos, `The front matter is not valid YAML: ${message}`);

  for (const { key, value } of isMap(contents) ? contents.items : []) {
    const name = String(isScalar(key) && key.value);
    const given = isScalar(value) ? String(value.value ?? '').trim() : '';
    const wrong = (message: string): void => report(value?.range ?? [], message);
    if (name === 'title' || name === 'description') settings[name] = given;
    else if (name === 'locale') {
      if (canonicalLocale(given)) settings.locale = canonicalLocale(given) as string;
      else wrong(`“${given}” is not a known locale. Use a tag such as en-US or de.`);
    } else if (name === 'currency') {
      if (isCurrency(given.toUpperCase())) settings.currency = given.toUpperCase();
      else wrong(`“${given}” is not a currency. Use a three-letter code such as USD or EUR.`);
    } else if (name === 'wanecalc' && given === 'off') settings.off = true;
    else if (name === 'wanecalc' && given !== String(FORMAT_VERSION)) {
      wrong(
        `This notebook is in format “${given}”, and this release reads format ${FORMAT_VERSION}. Use a newer wanecalc.`,
      );
    } else if (didYouMean(name, ['currency']))
      report(key.range ?? [], `“${name}” is not a setting.${didYouMean(name, ['currency'])}`);
  }
  return settings;
}
