import { MODELS_BY_TAG } from '../../../calculators/models.js';
import { kebabCase } from '../../../core/text.js';
import { inputSpecs } from '../../../engine/plan.js';

/** The part that draws an input of this kind. */
const VIEWS: Record<string, string> = { records: 'editor', entries: 'register-view' };

/** What the calculators in a page's HTML ask for as they first draw. Fetched only then, it would make the page jump. */
export function askedAtOnce(html: string): Set<string> {
  const parts = new Set<string>();
  for (const [tag, model] of MODELS_BY_TAG)
    for (const [opening] of html.matchAll(new RegExp(`<${tag}\\s[^>]*`, 'g'))) {
      const layout = / layout="(\w+)"/.exec(opening)?.[1];
      if (layout) parts.add(layout);
      if (opening.includes(' share="')) parts.add('share-controller');
      for (const [name, { kind }] of Object.entries(inputSpecs(model)))
        if (VIEWS[kind] && opening.includes(` ${kebabCase(name)}="`)) parts.add(VIEWS[kind]);
    }
  return parts;
}
