import { kebabCase } from '../../src/core/text.js';
import type { ElementSite } from '../../src/notebook/program.js';
import { escapeHtml } from '../../src/render/escape.js';
import type { Edit } from './trials.js';

const WHOLE_ATTRIBUTE = /^[\w-]+(\s*=\s*("[^"]*"|'[^']*'|[^\s>]+))?/;

/** The edits that give a tag these inputs, and change nothing else in it. An empty one is taken out. */
export function tagEdits({ source, attributes }: ElementSite, inputs: ReadonlyMap<string, string>): Edit[] {
  const edits: Edit[] = [];
  let added = '';
  for (const [input, value] of inputs) {
    const name = kebabCase(input);
    const text = value && `${name}="${escapeHtml(value)}"`;
    const present = attributes.filter((attribute) => attribute.name === name);
    if (text && !present.length) added += ` ${text}`;
    for (const { at } of present) {
      const start = source.toLowerCase().lastIndexOf(name, at - name.length);
      const to = start + (WHOLE_ATTRIBUTE.exec(source.slice(start))?.[0].length ?? 0);
      // The space before it goes too: a blank line would end the tag.
      edits.push({ from: text ? start : source.slice(0, start).trimEnd().length, to, text });
    }
  }
  const end = source.replace(/\/?>$/, '').trimEnd().length;
  return [...edits, { from: end, to: end, text: added }];
}
