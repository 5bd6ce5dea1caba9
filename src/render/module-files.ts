// The files of dist/widgets/ that a page needs before its reader can change a number.
import { camelCase } from '../core/text.js';
import type { Model } from '../engine/model.js';
import { isGiven, plan } from '../engine/plan.js';

/** The chunk with all of a calculator's modes, which an element that starts without some of them fetches. */
export const wholeModel = (tag: string): string => `chunks/${tag}-modes`;

/** One calculator's words in another language. */
export const languageModule = (tag: string, language: string): string => `${tag}/locales/${language}`;

/** A tag for a page's HTML. */
export type Tag = [name: 'script' | 'link', attributes: Record<string, string>];

/**
 * The tags that load an element the lightest way, from a copy of dist/widgets/ at the address `folder`. What the module
 * would go on to ask for is asked for ahead of it.
 */
export function moduleTags(
  tag: string,
  model: Model,
  attributes: Record<string, string | undefined>,
  folder: string,
  language?: string,
): Tag[] {
  const inputs = Object.fromEntries(Object.entries(attributes).map(([name, text]) => [camelCase(name), text]));
  const { layout, share } = attributes;
  // The words come first, so that the calculator never shows in English.
  const scripts = [...(language ? [languageModule(tag, language)] : []), `${tag}/${plan(model, inputs).modeName}`];
  const preloads = [
    'chunks/core',
    ...(layout && layout !== 'full' ? [`chunks/${layout}`] : []),
    ...(share ? ['chunks/share-controller'] : []),
    ...(model.wholeFor?.some((name) => isGiven(inputs[name])) ? [wholeModel(tag)] : []),
  ];
  const addressOf = (name: string): string => `${folder.replace(/\/$/, '')}/${name}.js`;
  return [
    ['script', { type: 'module', src: addressOf('head-start'), async: '' }],
    ...scripts.map((name): Tag => ['script', { type: 'module', src: addressOf(name) }]),
    ...preloads.map((name): Tag => ['link', { rel: 'modulepreload', href: addressOf(name) }]),
  ];
}
