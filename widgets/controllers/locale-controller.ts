import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { DEFAULT_LOCALE, canonicalLocale } from '../../src/locale/locale.js';
import { catalogueListeners } from '../catalogues.js';

function parentAcrossShadows(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
}

/** Follows the nearest `lang`, across shadow roots, and the words that the page adds. */
export class LocaleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #changed = (): void => this.#host.requestUpdate();
  readonly #observer = new MutationObserver(this.#changed);

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  *#ancestry(): Generator<Element> {
    for (let at: Element | undefined = this.#host; at instanceof Element; at = parentAcrossShadows(at)) yield at;
  }

  /** `preferred` if it is usable, else the nearest usable `lang`, else the browser's language. */
  resolve(preferred?: string | null): string {
    const tags = [
      preferred,
      ...[...this.#ancestry()].map((element) => element.getAttribute('lang')),
      navigator.language,
    ];
    for (const tag of tags) {
      const locale = tag && canonicalLocale(String(tag));
      if (locale) return locale;
    }
    return DEFAULT_LOCALE;
  }

  hostConnected(): void {
    for (const element of this.#ancestry()) this.#observer.observe(element, { attributeFilter: ['lang'] });
    catalogueListeners.add(this.#changed);
    this.#changed();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    catalogueListeners.delete(this.#changed);
  }
}
