// A site's page fetches a part when it is asked for. One file must hold every part that its reader could come to ask for.
import { MODELS_BY_TAG } from '../../../calculators/models.js';
import { dataInputOf } from '../../../engine/data-input.js';
import type { Model } from '../../../engine/model.js';
import { inputSpecs } from '../../../engine/plan.js';
import type { Attribute, Program } from '../../program.js';

/** A calculator on a page. Without `attributes`, it may come to have any. */
interface Shown {
  model: Model;
  attributes?: Attribute[];
}

/** The words of an attribute; undefined if they may change. */
function wordsOf({ attributes }: Shown, name: string): string[] | undefined {
  const text = attributes?.find((attribute) => attribute.name === name)?.value ?? '';
  return attributes && !text.includes('{{') ? text.split(/[\s,]+/).filter(Boolean) : undefined;
}

const mayHave = (shown: Shown, name: string, word?: string): boolean =>
  wordsOf(shown, name)?.some((each) => !word || each === word) ?? true;

const surelyHas = (shown: Shown, name: string, word: string): boolean => wordsOf(shown, name)?.includes(word) ?? false;

const takes = ({ model }: Shown, kind: string): boolean => dataInputOf(model)?.kind === kind;

/** A file's text can also come in a link or an attribute, or be pasted among `values`. */
function readsFiles(shown: Shown): boolean {
  const data = dataInputOf(shown.model);
  if (!data) return false;
  const locked = !inputSpecs(shown.model).values && [data.name, 'src'].some((name) => surelyHas(shown, 'lock', name));
  const closed = locked || surelyHas(shown, 'hide', 'form');
  return !closed || ['share', data.name, 'values'].some((name) => mayHave(shown, name));
}

/** When a calculator may ask for a part. One that is not named here is always carried. */
export const ASKED_FOR: Record<string, (shown: Shown) => boolean> = {
  compact: (shown) => mayHave(shown, 'layout', 'compact'),
  inline: (shown) => mayHave(shown, 'layout', 'inline'),
  'share-controller': (shown) => mayHave(shown, 'share'),
  drawing: (shown) => !surelyHas(shown, 'hide', 'chart') && !surelyHas(shown, 'layout', 'inline'),
  'open-source': readsFiles,
  'series-reader': (shown) => takes(shown, 'series'),
  'read-file': (shown) => takes(shown, 'entries'),
  'register-view': (shown) => takes(shown, 'entries'),
  'sample-file': (shown) => takes(shown, 'entries'),
  editor: ({ model }) => Object.values(inputSpecs(model)).some(({ kind }) => kind === 'records'),
};

/** Says whether a part may be asked for. With `program`, the calculators are its own and no others. */
export function mayAskFor(starts: string[], program?: Program): (part: string) => boolean {
  const shown = [...MODELS_BY_TAG].flatMap(([tag, model]): Shown[] => {
    if (!program) return starts.includes(tag) ? [{ model }] : [];
    return program.sites.flatMap((site) =>
      site.kind === 'element' && site.tag === tag ? { model, attributes: site.attributes } : [],
    );
  });
  return (part) => {
    const asks = ASKED_FOR[part];
    return !asks || shown.some(asks) || (part === 'drawing' && starts.includes('chart'));
  };
}
