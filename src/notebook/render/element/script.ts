// A notebook as one classic script that defines an element.
import { escapeHtml } from '../../../render/escape.js';
import type { NotebookDocument } from '../../document/document.js';
import type { Notebook } from '../../graph/notebook.js';
import type { Body } from '../body.js';
import type { LiveData } from '../live-data.js';
import { hasTitle } from '../page.js';
import { scriptJson } from '../script-json.js';
import { SERIES_READER, STYLES, inlinable, takesFiles } from '../standalone.js';
import { type ElementInput, elementInputs } from './names.js';

const RUNTIME = 'wanecalc-element.js';
const SMALL_RUNTIME = 'wanecalc-element-small.js';

/** Every built file that an element may be made of. */
export const ELEMENT_ASSETS = [RUNTIME, SMALL_RUNTIME, SERIES_READER, STYLES];

/** What the script hands to its runtime. */
export interface ElementData extends LiveData {
  tag: string;
  html: string;
  styles: string;
  inputs: ElementInput[];
}

const BANNER = /^\/\*![^]*?\*\/\n/;

/** Goes by the source, since another input may bring out a chart that is not showing now. */
const draws = ({ program }: Notebook): boolean =>
  program.sites.some(({ kind, source }) => kind === 'element' || /\bchart\b/.test(source));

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
  const scripts = [draws(notebook) ? RUNTIME : SMALL_RUNTIME, ...(takesFiles(notebook) ? [SERIES_READER] : [])].map(
    read,
  );
  const lines = [
    ...scripts.map((script) => BANNER.exec(script)?.[0].trim()),
    `(function () { if (customElements.get(${JSON.stringify(tag)})) return;`,
    ...scripts.map((script) => inlinable(script.replace(BANNER, '')).trim()),
    // The notebook travels as one string literal, in which nothing is code.
    `wanecalcElement(JSON.parse(${scriptJson(JSON.stringify(data))}));`,
    '})();\n',
  ];
  return inAscii(lines.join('\n'));
}
