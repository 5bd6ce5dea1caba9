import { readFileSync } from 'node:fs';
import markdownIt from 'markdown-it';
import { CALCULATOR_GUIDES } from '../../docs-site/theme/guides.js';
import { textOf } from '../../docs-site/theme/passages.js';
import { MODELS_BY_TAG } from '../../src/calculators/models.js';
import type { SitePage } from '../../src/cli/site/site.js';
import { kebabCase } from '../../src/core/text.js';
import { inputSpecs } from '../../src/engine/plan.js';
import { escapeHtml } from '../../src/render/escape.js';
import { modelTables } from './model-tables.js';
import { code, table } from './table.js';

interface Entry {
  name: string;
  description?: string;
  default?: string;
  kind?: string;
  static?: boolean;
  privacy?: string;
  parameters?: { name: string }[];
}

type Declaration = { tagName?: string } & Record<
  'attributes' | 'members' | 'events' | 'cssParts' | 'cssProperties',
  Entry[]
>;

const markdown = markdownIt();

/** What the calculators share, from the manifest's entry for the first of them. */
function manifestTables(): Record<string, string> {
  const modules: { declarations?: Declaration[] }[] = JSON.parse(
    readFileSync('dist/custom-elements.json', 'utf8'),
  ).modules;
  const element = modules
    .flatMap(({ declarations = [] }) => declarations)
    .find(({ tagName = '' }) => MODELS_BY_TAG.has(tagName));
  const model = MODELS_BY_TAG.get(element?.tagName ?? '');
  if (!element || !model) throw new Error('dist/custom-elements.json describes no calculator.');

  const listing = (column: string, entries: Entry[], write = ({ name }: Entry) => name): string =>
    table(
      [column, 'Meaning'],
      entries.map((entry) => [
        code(write(entry)),
        markdown.renderInline(entry.description ?? '') + (entry.default ? ` Default ${code(entry.default)}.` : ''),
      ]),
    );
  const inputs = Object.keys(inputSpecs(model)).map(kebabCase);
  const attributes = element.attributes.map(({ name }) => name);
  const members = element.members.filter(
    ({ name, privacy = 'public', description }) =>
      privacy === 'public' && description && !attributes.includes(kebabCase(name)),
  );
  const call = ({ name, static: onClass, parameters = [] }: Entry): string =>
    `${onClass ? 'static ' : ''}${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
  return {
    attributes: listing(
      'Attribute',
      element.attributes.filter(({ name }) => !inputs.includes(name)),
    ),
    properties: listing(
      'Property',
      members.filter(({ kind }) => kind === 'field'),
    ),
    methods: listing(
      'Method',
      members.filter(({ kind }) => kind === 'method'),
      call,
    ),
    events: listing('Event', element.events),
    parts: listing('Part', element.cssParts),
    'css-properties': listing('Property', element.cssProperties),
  };
}

/** For the home page: a calculator that has no story written there gets its guide's description. */
function otherStories(home: SitePage, site: readonly SitePage[]): string {
  return CALCULATOR_GUIDES.filter(({ file }) => !home.body.includes(`href="${file}"`))
    .map(({ file, label }) => {
      const description = escapeHtml(site.find((page) => page.file === file)?.description ?? '');
      return `<section><h3><a href="${file}">${label}</a></h3><p>${description}</p></section>`;
    })
    .join('');
}

/** Gives the function that fills each `<div data-generated="NAME"></div>` of a page. */
export function tableFiller(more: Record<string, string>): (page: SitePage, site: readonly SitePage[]) => SitePage {
  const common: Record<string, string> = {
    ...more,
    ...manifestTables(),
    calculators: [...MODELS_BY_TAG].map(([tag, model]) => modelTables(tag, model)).join(''),
    functions: table(
      ['Function', 'Inputs and figures'],
      CALCULATOR_GUIDES.map(({ model, name, label }) => [
        code(`${model.name}(input: value, …)`),
        `<a href="elements.html#${name}-calc">${label}</a>`,
      ]),
    ),
  };
  return (page, site) => {
    const tables: Record<string, string> = { ...common, 'other-stories': otherStories(page, site) };
    const body = page.body.replace(/<div data-generated="([^"]*)"><\/div>/g, (_, name: string) => {
      if (tables[name] === undefined)
        throw new Error(`${page.file} asks for the table "${name}". There are: ${Object.keys(tables).join(', ')}.`);
      return tables[name];
    });
    const headings = [...body.matchAll(/<h(\d) id="([^"]*)">(.*?)<\/h\1>/g)].map(([, level, id = '', title = '']) => ({
      level: Number(level),
      id,
      title: textOf(title),
    }));
    return body === page.body ? page : { ...page, body, headings };
  };
}
