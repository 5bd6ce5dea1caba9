// A notebook as one classic script that defines an element.
import { escapeHtml } from '../../../render/escape.js';
import type { NotebookDocument } from '../../document/document.js';
import type { Notebook } from '../../graph/notebook.js';
import type { Body } from '../body.js';
import type { LiveData } from '../live-data.js';
import { hasTitle } from '../page.js';
import { BANNER, joinParts, startCode } from '../parts/join.js';
import { mayAskFor } from '../parts/later.js';
import { PART_LIST, partFile, partsFor } from '../parts/list.js';
import { elementStarts } from '../parts/starts.js';
import { scriptJson } from '../script-json.js';
import { STYLES } from '../standalone.js';
import { type ElementInput, elementInputs } from './names.js';

/** What the script hands to its runtime. */
export interface ElementData extends LiveData {
  tag: string;
  html: string;
  styles: string;
  inputs: ElementInput[];
}

/** So that a page in any character set reads the script rightly. */
const inAscii = (script: string): string =>
  script.replace(/[^\t\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** `body` is rendered with `reader`, and `tag` has no fault. `read` gives the text of a built file by its name. */
export function elementScript(
  tag: string,
  { settings: { title } }: NotebookDocument,
  notebook: Notebook,
  body: Pick<Body, 'html' | 'headings'>,
  read: (name: string) => string,
): string {
  const heading = title && !hasTitle({ title, headings: body.headings }) ? `<h1>${escapeHtml(title)}</h1>\n` : '';
  const data: ElementData = {
    tag,
    settings: notebook.program.settings,
    sites: notebook.program.sites,
    files: [...notebook.files],
    html: heading + body.html,
    styles: read(STYLES).replace(BANNER, '').replace(/\n\s*/g, ' '),
    inputs: elementInputs(notebook).inputs,
  };
  const starts = elementStarts(notebook);
  // A calculator that this script defines is also the page's, which may give it any attribute.
  const scripts = partsFor(JSON.parse(read(PART_LIST)), starts, mayAskFor(starts)).map((name) => read(partFile(name)));
  // The notebook travels as one string literal, in which nothing is code.
  const define = `${startCode(starts)}.defineElement(JSON.parse(${scriptJson(JSON.stringify(data))}));`;
  return inAscii(joinParts(scripts, `if (!customElements.get(${JSON.stringify(tag)})) ${define}`));
}
