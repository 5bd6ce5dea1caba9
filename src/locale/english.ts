import { models } from '../engine/models/index.js';
import { common } from './en/common.js';
import { elementMessages } from './en/element.js';
import { seriesFile } from './en/series-file.js';
import { seriesMessages } from './en/series.js';
import type { Messages } from './wording.js';

/** Every word that an element can show, under the key that a page or a language file replaces it by. */
export function englishCatalogue(): Messages {
  const own = models.flatMap(({ name, messages }) =>
    Object.entries(messages).flatMap(([key, text]) =>
      (seriesMessages as Messages)[key] === text ? [] : [[`${name}.${key}`, text]],
    ),
  );
  return { ...elementMessages, ...common, ...seriesMessages, ...seriesFile, ...Object.fromEntries(own) };
}
