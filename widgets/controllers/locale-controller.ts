import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { DEFAULT_LOCALE, canonicalLocale } from '../../src/locale/locale.js';

function parentAcrossShadows(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
}

/** Follows the nearest `lang`, across shadow roots. */
export class LocaleController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #changed: () => void;
  readonly #observer = new MutationObserver(() => this.#changed());

  constructor(host: ReactiveElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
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
    this.#changed();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }
}
