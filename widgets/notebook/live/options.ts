import type { SiteOptions } from '../../../src/notebook/render/site-html.js';

export interface LiveOptions extends SiteOptions {
  /** For an editor, which makes a view after every edit: what the reader has typed, by definition. The view adds to it. */
  entries?: Map<string, string>;
  /** Where the program has only some of the page's sites: the number that each has in the page. */
  numbers?: number[];
  /** Called after the reader has changed a field, and whenever a calculator reports. */
  onEntry?(): void;
}
