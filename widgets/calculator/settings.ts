import { camelCase, kebabCase } from '../../src/core/text.js';
import { canonicalLocale } from '../../src/locale/locale.js';
import type { Wording } from '../../src/locale/wording.js';

const THEMES = ['auto', 'light', 'dark'];
const LAYOUTS = ['full', 'compact', 'inline'];
const LEVELS = ['1', '2', '3', '4', '5', '6'];
export const SECTIONS = ['form', 'chart', 'table', 'steps', 'actions'];

/** The attributes that shape an element without being inputs to its calculation. */
export interface Settings {
  locale?: string | null;
  layout?: string | null;
  theme?: string | null;
  heading?: string | null;
  headingLevel?: string | number | null;
  hide?: string | readonly string[] | null;
  share?: string | null;
  lock?: string | readonly string[] | null;
  ranges?: string | null;
}

export function words(list: unknown): string[] {
  return String(list ?? '')
    .split(/[\s,]+/)
    .filter(Boolean);
}

export function lockedInputs({ lock }: Settings): string[] {
  return words(lock).map(camelCase);
}

export const themeClass = ({ theme }: Settings): string => (theme === 'light' || theme === 'dark' ? theme : '');

/** A mistake in these leaves the answer right, so it is reported and the default is used. */
export function settingFaults(settings: Settings, inputNames: string[], wording: Wording): string[] {
  const checks: [string, string[], string[]][] = [
    ['layout', settings.layout ? [settings.layout] : [], LAYOUTS],
    ['theme', words(settings.theme), THEMES],
    ['heading-level', words(settings.headingLevel), LEVELS],
    ['hide', words(settings.hide), SECTIONS],
    ['lock', words(settings.lock).filter((name) => !inputNames.includes(name)), inputNames.map(kebabCase)],
    ['locale', settings.locale && !canonicalLocale(settings.locale) ? [settings.locale] : [], ['en-US', 'de', '…']],
  ];
  return checks.flatMap(([name, given, choices]) =>
    given
      .filter((text) => !choices.includes(text))
      .map((text) => wording.say('ui.badSetting', { name, text, choices: choices.join(', ') })),
  );
}
