import { canonicalLocale } from '../../src/locale/locale.js';
import type { Messages } from '../../src/locale/wording.js';
import { elementWords } from './words/en.js';

/** The elements' own English, searched last. The card adds its words when it arrives. */
export const ownWords: Record<string, string> = { ...elementWords };

const byLocale = new Map<string, Messages>();

/** Called when a catalogue arrives, so that a language file may load after the calculators are on show. */
export const catalogueListeners = new Set<() => void>();

export function addCatalogue(locale: string, messages: Messages): void {
  const tag = canonicalLocale(locale) ?? locale;
  byLocale.set(tag, { ...byLocale.get(tag), ...messages });
  for (const listener of catalogueListeners) listener();
}

/** For `de-CH`: the page's words for `de-CH`, then those for `de`. */
export function cataloguesFor(locale: string): Messages[] {
  const parts = locale.split('-');
  const tags = parts.map((_, index) => parts.slice(0, parts.length - index).join('-'));
  return tags.map((tag) => byLocale.get(tag)).filter((messages) => messages !== undefined);
}
