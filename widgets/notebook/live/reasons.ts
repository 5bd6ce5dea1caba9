import { REASON_ATTRIBUTE } from '../../../src/notebook/render/site-html.js';
import { find } from '../find.js';
import { fragmentOf } from '../trusted-html.js';

/** The table, paragraph or heading that a note follows, or else the list item or box that it ends. */
function blockOf(node: Element): [block: Element, place: 'after' | 'append'] {
  const before = node.closest('.table') ?? node.closest('table') ?? node.closest('p, h1, h2, h3, h4, h5, h6');
  const around = node.closest('li, dd, div, figcaption, blockquote, aside, section, details');
  return before || !around ? [before ?? node, 'after'] : [around, 'append'];
}

/** Makes these the only reasons under the roots. One that stays is left alone, so that it is announced once. */
export function showReasons(roots: HTMLElement[], reasons: [site: HTMLElement, html: string][]): void {
  const keyOf = (note: Element): string => `${note.getAttribute(REASON_ATTRIBUTE)} ${note.textContent}`;
  const old = new Map(
    roots.flatMap((root) => [...root.querySelectorAll(`[${REASON_ATTRIBUTE}]`)]).map((note) => [keyOf(note), note]),
  );
  const given = new Map<Element, Element[]>();
  for (const [site, html] of reasons) {
    const [block, place] = blockOf(site);
    const fresh = find(fragmentOf(html), '*', Element);
    const notes = given.get(block) ?? [];
    if (notes.some(({ textContent }) => textContent === fresh.textContent)) continue;
    const kept = old.get(keyOf(fresh));
    const last = notes.at(-1);
    if (kept) old.delete(keyOf(fresh));
    else if (last) last.after(fresh);
    else block[place](fresh);
    given.set(block, [...notes, kept ?? fresh]);
  }
  for (const note of old.values()) note.remove();
}
