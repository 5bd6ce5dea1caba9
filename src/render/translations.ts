import { canonicalLocale } from '../locale/locale.js';
import type { Messages } from '../locale/wording.js';
import { TRANSLATIONS } from './translations.generated.js';

/** The language of `locale`, if it has a language file. */
export function translatedLanguage(locale = ''): string | undefined {
  const [language = ''] = canonicalLocale(locale)?.split('-') ?? [];
  return TRANSLATIONS.has(language) ? language : undefined;
}

/** The words for a locale's language; none for English or a language that we lack. */
export function translationsFor(locale?: string): Messages[] {
  const words = TRANSLATIONS.get(translatedLanguage(locale) ?? '');
  return words ? [words] : [];
}
