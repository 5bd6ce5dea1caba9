import type { ReactiveElement } from '@lit/reactive-element';
import { type TemplateResult, html } from 'lit';
import type { Calculation } from '../../src/engine/calculation.js';
import { toCsv, toText } from '../../src/engine/export.js';
import type { Wording } from '../../src/locale/wording.js';
import { copyText, download } from '../take-away.js';
import type { Announcer } from './announcer.js';

export interface ActionsView {
  calculation?: Calculation;
  wording: Wording;
  /** Without its extension. */
  fileName: string;
  reset(): void;
  /** Given where the chart is shown. */
  picture?(): Promise<Blob | null | undefined>;
  /** Given where the calculator can be shared. */
  link?(): string | undefined;
}

/** The row of buttons, and the word that it gives on what one did. */
export class ActionsController {
  /** A message key. */
  status = '';

  constructor(
    private readonly host: ReactiveElement,
    private readonly announcer: Announcer,
  ) {}

  #report(key: string, wording: Wording): void {
    this.status = key;
    this.announcer.announce(() => wording.say(key), 50);
  }

  render({ calculation, wording, fileName, reset, picture, link }: ActionsView): TemplateResult {
    const copy = async (text?: string): Promise<void> =>
      this.#report(
        text
          ? (await copyText(text, this.host.shadowRoot as ShadowRoot))
            ? 'ui.copied'
            : 'ui.notCopied'
          : 'ui.noLink',
        wording,
      );
    const savePicture = async (): Promise<void> => {
      const png = await picture?.();
      if (png) download(png, `${fileName}.png`);
      else this.#report('ui.noChart', wording);
    };
    // Without a result the buttons stay, disabled, so that the row keeps its shape.
    const button = (key: string, run: (calculation: Calculation) => unknown): TemplateResult =>
      html`<button type="button" ?disabled=${!calculation && run !== reset} @click=${() => run(calculation as Calculation)}>${wording.say(key)}</button>`;
    // The byte-order mark tells Excel that the file is UTF-8.
    const saveCsv = (shown: Calculation): void =>
      download(new Blob(['\ufeff', toCsv(shown)], { type: 'text/csv' }), `${fileName}.csv`);
    const buttons = [
      button('ui.reset', reset),
      button('ui.copy', (shown) => copy(toText(shown))),
      link && button('ui.link', () => copy(link())),
      button('ui.csv', saveCsv),
      picture && button('ui.png', savePicture),
    ];
    return html`<div part="actions">${buttons}<span class="help">${this.status && wording.say(this.status)}</span></div>`;
  }
}
