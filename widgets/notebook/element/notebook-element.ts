import { unsafeCSS } from '@lit/reactive-element/css-tag.js';
import { isRightToLeft } from '../../../src/locale/locale.js';
import { Notebook } from '../../../src/notebook/graph/notebook.js';
import type { ElementInput } from '../../../src/notebook/render/element/names.js';
import type { ElementData } from '../../../src/notebook/render/element/script.js';
import { pathOf } from '../../../src/notebook/render/images.js';
import { type ValueJson, valuesJson } from '../../../src/notebook/values/to-json.js';
import type { Value } from '../../../src/notebook/values/value.js';
import { themeStyles } from '../../calculator/styles/theme.js';
import { LiveView } from '../live/live-view.js';
import { fragmentOf } from '../trusted-html.js';
import { errorsOf } from './errors.js';
import { elementStyles } from './styles.js';
import { type Written, readWritten, textOf, writtenOf } from './written.js';

/** The browser looks for an id only in the page, and would change the page's address. */
function followAnchor(root: ShadowRoot, event: Event): void {
  const href = event.target instanceof Element && event.target.closest('a[href^="#"]')?.getAttribute('href');
  if (!href) return;
  event.preventDefault();
  const target = root.getElementById(pathOf(href.slice(1))) ?? root.firstElementChild;
  if (!(target instanceof HTMLElement)) return;
  target.tabIndex = -1;
  target.scrollIntoView();
  target.focus({ preventScroll: true });
}

/** Defines the element of one notebook. Each copy of it computes by itself. */
export function defineElement(data: ElementData): void {
  const { tag, inputs, settings } = data;
  const { locale } = settings;
  const sheets = [themeStyles, unsafeCSS(data.styles), elementStyles].flatMap(({ styleSheet }) => styleSheet ?? []);
  const content = fragmentOf(`<div class="wc-page">${data.html}</div>`);
  for (const line of content.querySelectorAll('.wc-line:empty')) line.classList.add('wc-working');

  class NotebookElement extends HTMLElement {
    static observedAttributes = ['theme', 'heading-level', ...inputs.map(({ attribute }) => attribute)];

    static {
      for (const input of inputs)
        for (const property of input.properties)
          Object.defineProperty(this.prototype, property, {
            configurable: true,
            get(this: NotebookElement) {
              return this.#read(input);
            },
            set(this: NotebookElement, given: unknown) {
              this.#give(input, given);
            },
          });
    }

    readonly #root = this.attachShadow({ mode: 'open' });
    readonly #card = document.createElement('div');
    readonly #notebook = new Notebook(data, { files: data.files });
    /** The notebook's own value of each input, by site: what is given is read as that kind. */
    readonly #own: (Value | undefined)[];
    readonly #view: LiveView;
    #reported?: number;

    constructor() {
      super();
      Object.assign(this.#card, { className: 'card', lang: locale, dir: isRightToLeft(locale) ? 'rtl' : 'ltr' });
      this.#card.append(document.importNode(content, true));
      this.#root.adoptedStyleSheets = sheets;
      this.#root.append(this.#card);
      this.#notebook.runSync();
      this.#own = this.#notebook.outcomes.map((outcome) => outcome?.value);
      this.#view = new LiveView(this.#card, this.#notebook, { reader: true, onEntry: () => this.#reportSoon() });
      this.#levelHeadings(null);
      this.#root.addEventListener('click', (event) => followAnchor(this.#root, event));
      // The page would take the event of a calculator inside for this element's own.
      for (const type of ['calc-change', 'calc-invalid'])
        this.#root.addEventListener(type, (event) => event.stopPropagation());
    }

    /** Every name's value, as `wanecalc run --json` prints them; null while something needs correcting. */
    get result(): { values: Record<string, ValueJson> } | null {
      return this.#notebook.outcomes.some((outcome) => outcome?.fault) ? null : { values: valuesJson(this.#notebook) };
    }

    get theme(): string | null {
      return this.getAttribute('theme');
    }

    set theme(theme: string | null | undefined) {
      if (theme) this.setAttribute('theme', theme);
      else this.removeAttribute('theme');
    }

    connectedCallback(): void {
      // A property that was set before the script came hides the element's own.
      for (const property of ['theme', ...inputs.flatMap(({ properties }) => properties)]) {
        if (!Object.hasOwn(this, property)) continue;
        const early: unknown = Reflect.get(this, property);
        Reflect.deleteProperty(this, property);
        Reflect.set(this, property, early);
      }
      this.#reportSoon();
    }

    attributeChangedCallback(name: string, _before: string | null, text: string | null): void {
      const input = inputs.find(({ attribute }) => attribute === name);
      if (input) this.#give(input, text);
      else if (name === 'heading-level') this.#levelHeadings(text);
      else for (const theme of ['light', 'dark']) this.#card.classList.toggle(theme, text === theme);
    }

    #levelHeadings(text: string | null): void {
      const first = /^[1-6]$/.test(text ?? '') ? Number(text) : 2;
      const headings = [...this.#card.querySelectorAll('h1, h2, h3, h4, h5, h6')];
      const levelOf = ({ localName }: Element): number => Number(localName[1]);
      const top = Math.min(...headings.map(levelOf));
      for (const heading of headings) heading.setAttribute('aria-level', String(first + levelOf(heading) - top));
    }

    #read({ site }: ElementInput): Written {
      return writtenOf(this.#notebook.outcomes[site]?.value, locale);
    }

    #give({ site }: ElementInput, given: unknown): void {
      const own = this.#own[site];
      if (!own) return;
      const text = given === null || given === undefined ? undefined : textOf(given);
      this.#view.give(site, own, text === undefined ? text : { text, read: readWritten(text, own, locale) });
      this.#reportSoon();
    }

    /** Several changes at once make one event. */
    #reportSoon(): void {
      queueMicrotask(() => {
        if (!this.isConnected || this.#reported === this.#notebook.revision) return;
        this.#reported = this.#notebook.revision;
        const { result } = this;
        const detail = result
          ? { inputs: Object.fromEntries(inputs.map((input) => [input.properties[0], this.#read(input)])), result }
          : { errors: errorsOf(this.#notebook, this.#root) };
        const type = result ? 'calc-change' : 'calc-invalid';
        this.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail }));
      });
    }
  }

  customElements.define(tag, NotebookElement);
}
