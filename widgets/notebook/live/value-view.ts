import type { Notebook } from '../../../src/notebook/graph/notebook.js';
import { type SiteOptions, siteContent } from '../../../src/notebook/render/site-html.js';
import { trustedHtml } from '../trusted-html.js';

/** Replaces a line whose list is open, and keeps the reader's place in it. */
function keepOpen(node: HTMLElement, next: DocumentFragment): void {
  const focused = node.querySelector(':focus')?.localName;
  const top = node.querySelector('.wc-table')?.scrollTop;
  next.querySelector('details')?.toggleAttribute('open', true);
  node.replaceChildren(next);
  node.querySelector('.wc-table')?.scrollTo({ top });
  if (focused) node.querySelector<HTMLElement>(`details > ${focused}`)?.focus({ preventScroll: true });
}

/** Redraws the result of a line, or a value in prose. */
export class ValueView {
  /** Its list is open. It stays so through an entry that leaves it without a value. */
  #open = false;

  constructor(
    readonly node: HTMLElement,
    private readonly index: number,
    private readonly notebook: Notebook,
    private readonly options: SiteOptions,
  ) {}

  /** The inside of a long list is drawn only while it is open. */
  bind(signal: AbortSignal): void {
    if (this.notebook.program.sites[this.index]?.kind !== 'line') return;
    const fill = (): void => {
      if (this.node.querySelector('details[open]:not(:has(table))')) this.show();
    };
    this.node.addEventListener('toggle', fill, { capture: true, signal });
    fill();
  }

  show(): void {
    const { node } = this;
    const open = (this.#open = node.querySelector('details')?.open ?? this.#open);
    const html = siteContent(this.notebook, this.index, { ...this.options, folded: !open });
    const template = Object.assign(document.createElement('template'), { innerHTML: trustedHtml(html) });
    const [shown, next] = [node, template.content].map((parent) => parent.querySelector('wanecalc-chart'));
    const data = next?.getAttribute('data');
    // A chart that is kept redraws without a flicker.
    if (shown && data) shown.setAttribute('data', data);
    else if (open && template.content.querySelector('details')) keepOpen(node, template.content);
    // An alert that is put in again is announced again.
    else if (node.innerHTML !== template.innerHTML) node.replaceChildren(template.content);
  }
}
