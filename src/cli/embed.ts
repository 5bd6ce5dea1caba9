import { Command, Option } from 'commander';
import { MODELS_BY_TAG } from '../calculators/models.js';
import { InputError } from '../core/input-error.js';
import { kebabCase } from '../core/text.js';
import type { Model } from '../engine/model.js';
import { LAYOUTS, attributesHtml } from '../render/attributes.js';
import { type Tag, moduleTags } from '../render/module-files.js';
import { checkSymbols, commandWithInputs } from './calculator.js';
import { Failure } from './failure.js';
import { withBytes } from './load-series.js';

type Flags = Record<string, string | undefined>;

function scriptTags(script: string, language?: string): string[] {
  // The words come first, so that the calculator never shows in English.
  const scripts = language ? [script.replace(/[^/?#]*([?#].*)?$/, `locales/${language}.js`), script] : [script];
  return scripts.map((address) => `<script${attributesHtml({ src: address })} defer></script>`);
}

const tagHtml = ([name, attributes]: Tag): string =>
  `<${name}${attributesHtml(attributes)}>${name === 'script' ? '</script>' : ''}`;

async function snippet(tag: string, model: Model, { script = '', modules, ...attributes }: Flags): Promise<string> {
  const { renderCalculator } = await import('../render/index.js');
  const { translatedLanguage } = await import('../render/translations.js');
  const { src, locale } = attributes;
  if (!script.trim()) throw new Failure('--script: Give the address of wanecalc.js.');
  if (modules !== undefined && !/^[^?#]*[^?#\s][^?#]*$/.test(modules))
    throw new Failure('--modules: Give the address of your copy of the folder dist/widgets, with no ? or # part.');
  if (src === '-') throw new Failure('--src: A page cannot load standard input. Name a file or an address.');
  checkSymbols({ ...attributes, heading: '', share: '' });
  const element = src
    ? await withBytes(src, {}, async (file) => renderCalculator(tag, attributes, { file }))
    : renderCalculator(tag, attributes);
  const language = translatedLanguage(locale);
  const head = modules
    ? moduleTags(tag, model, attributes, modules, language).map(tagHtml)
    : scriptTags(script, language);
  return [...head, element].join('\n');
}

function commandFor(tag: string, model: Model): Command {
  return commandWithInputs(model)
    .alias(tag)
    .addOption(
      new Option('--layout <layout>', 'The whole card, a small one, or a sentence. Default: full.').choices(LAYOUTS),
    )
    .option('--ranges <text>', 'The bounds and step of sliders, such as "rate 0 10 0.1; years 1 40".')
    .option('--heading <text>', 'Replaces the title. Empty removes it.')
    .option('--heading-level <level>', 'The level of the title, 1 to 6. Default: 2.')
    .option('--hide <sections>', 'Sections to leave out: any of "form chart table steps actions".')
    .option('--lock <inputs>', 'Inputs that the reader sees but cannot change.')
    .option('--share <key>', 'A key under which the inputs are kept in the address of the page.')
    .option('--theme <theme>', 'One of: auto, light, dark. Default: auto.')
    .option('--script <url>', 'Where the page will find the script.', 'wanecalc.js')
    .addOption(
      new Option(
        '--modules <url>',
        'Load only this mode, from a copy of the folder dist/widgets at this address.',
      ).conflicts('script'),
    )
    .action(async (flags: Flags) => {
      try {
        console.log(await snippet(tag, model, flags));
      } catch (error) {
        throw error instanceof InputError ? new Failure(`--${kebabCase(error.field)}: ${error.reason}`) : error;
      }
    });
}

export function embedCommand(): Command {
  const command = new Command('embed')
    .description('Print the lines to paste into a page: the script, and a calculator with its answer in the HTML.')
    .addHelpText('after', '\nExample:\n  wanecalc embed inflation --amount 30000 --rate 4 --years 10 --layout compact');
  for (const [tag, model] of MODELS_BY_TAG) command.addCommand(commandFor(tag, model));
  return command;
}
