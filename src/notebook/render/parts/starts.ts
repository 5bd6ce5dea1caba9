// The parts that a notebook starts with. They go by its source, since another input may take a branch that is idle now.
import { MODELS_BY_TAG } from '../../../calculators/models.js';
import { Fault } from '../../fault.js';
import { FUNCTIONS_BY_PART, functionPartOf } from '../../functions/optional.js';
import { CompiledElement } from '../../graph/element.js';
import type { Notebook } from '../../graph/notebook.js';
import { parse } from '../../language/parse.js';
import { type Program, type Site, parametersOf } from '../../program.js';
import { isLive, liveData, needsScript } from '../live-data.js';

const CHART = 'chart';

/** Every function of the language that a program names, in lower case. */
function callsOf({ sites, settings: { currency } }: Program): Set<string> {
  const own = new Set(sites.flatMap((site) => (site.name && parametersOf(site) ? site.name : [])));
  const callsAt = (site: Site): string[] => {
    try {
      return site.kind === 'element'
        ? new CompiledElement(site, currency, own).calls
        : parse(site.source, currency, own, parametersOf(site)).calls;
    } catch (thrown) {
      if (thrown instanceof Fault) return [];
      throw thrown;
    }
  };
  return new Set(sites.flatMap(callsAt).map((name) => name.toLowerCase()));
}

const tagsOf = ({ sites }: Program): string[] => sites.flatMap((site) => (site.kind === 'element' ? site.tag : []));

/** What computes a program's values again, and draws those that are charts. */
function computing(program: Program): string[] {
  const calls = callsOf(program);
  const isCalled = (name: string): boolean => calls.has(name.toLowerCase());
  const tags = tagsOf(program);
  return [
    ...(isCalled(CHART) ? [CHART] : []),
    ...[...MODELS_BY_TAG].flatMap(([tag, model]) => (tags.includes(tag) ? functionPartOf(model) : [])),
    ...Object.entries(FUNCTIONS_BY_PART).flatMap(([part, held]) => (Object.keys(held).some(isCalled) ? part : [])),
  ];
}

/** Whether a page has a script of its author's, which may make any calculator and give it any attribute. */
export const hasOwnScript = (html: string): boolean =>
  /<script(?! type="application\/json")|<[a-z][^<>]*\son\w+\s*=/i.test(html);

/** For a page whose body is `html`, to which a theme may have added calculators. */
export function pageStarts(notebook: Notebook, html: string): string[] {
  if (!needsScript(notebook)) return [];
  const any = hasOwnScript(html);
  const tags = [...MODELS_BY_TAG.keys()].filter((tag) => any || new RegExp(`<${tag}[\\s/>]`, 'i').test(html));
  const charts = notebook.outcomes.some((outcome) => outcome?.value?.kind === 'chart') ? [CHART] : [];
  return [...new Set([...tags, ...charts, ...(isLive(notebook) ? [...computing(liveData(notebook)), 'page'] : [])])];
}

/** For a notebook's own element. The last gives `defineElement`. */
export function elementStarts({ program }: Notebook): string[] {
  return [...new Set([...tagsOf(program), ...computing(program), 'notebook-element'])];
}
