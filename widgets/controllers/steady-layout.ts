import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';

/** While the reader types, regions marked `data-steady` may grow but not shrink, so the page does not jump. */
export class SteadyLayout implements ReactiveController {
  readonly #host: ReactiveElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get #regions(): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>('[data-steady]')];
  }

  hold(): void {
    const heights = this.#regions.map((region) => [region, region.getBoundingClientRect().height] as const);
    for (const [region, height] of heights) region.style.minHeight = `${height}px`;
  }

  release(): void {
    if (this.#host.hasUpdated) for (const region of this.#regions) region.style.minHeight = '';
  }

  hostDisconnected(): void {
    this.release();
  }
}
