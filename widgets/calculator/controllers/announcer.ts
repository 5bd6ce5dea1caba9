import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** Long enough that typing a number is one announcement, not one a digit. */
const SETTLE_MS = 800;

/** Holds the text of the live region, which speaks only once the reader has stopped. */
export class Announcer implements ReactiveController {
  /** Written directly, so that speaking costs no render. */
  readonly text = document.createTextNode('');
  readonly #host: ReactiveElement;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  /** Withdraws what was said, and any announcement still waiting. */
  clear(): void {
    clearTimeout(this.#timer);
    if (this.text.data) this.text.data = '';
  }

  announce(message: () => string, delay = SETTLE_MS): void {
    this.clear();
    this.#host.requestUpdate();
    this.#timer = setTimeout(() => (this.text.data = message()), delay);
  }

  hostDisconnected(): void {
    this.clear();
  }
}
