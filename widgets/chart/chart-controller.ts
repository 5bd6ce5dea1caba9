import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { type TemplateResult, html, nothing } from 'lit';
import type { Plot } from '../../src/engine/model.js';
import type { Wording } from '../../src/locale/wording.js';
import type { Drawing } from './drawing.js';
import { readout } from './readout.js';

type Host = ReactiveControllerHost & HTMLElement;

/**
 * A chart's place in an element: its legend and its box, which are there from the first render so that nothing moves.
 * What draws in the box is loaded once the box is near the screen.
 */
export class ChartController implements ReactiveController {
  readonly #host: Host;
  readonly #nearScreen = new IntersectionObserver(
    (entries) => {
      this.#near = entries.at(-1)?.isIntersecting;
      void this.#draw();
    },
    { rootMargin: '400px' },
  );
  #box?: HTMLElement;
  #drawing?: Drawing;
  #shown?: [Plot, Wording];
  #cursor?: number;
  #near?: boolean;
  #failed?: boolean;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  render(plot: Plot, wording: Wording): TemplateResult {
    if (plot !== this.#shown?.[0]) this.#cursor = undefined;
    this.#shown = [plot, wording];
    const last = plot.x.length - 1;
    const index = this.#cursor ?? last;
    const { legend, spoken } = readout(plot, index, wording);
    return html`<div part="chart">${legend}
      <div class="plot" dir="ltr" tabindex="0" role="slider" aria-label=${wording.say('ui.chart')} aria-valuemin="0"
        aria-valuemax=${last} aria-valuenow=${index} aria-valuetext=${spoken}></div>
      ${this.#failed ? html`<p class="note">${wording.say('ui.noChart')}</p>` : nothing}
    </div>`;
  }

  readonly #fail = (): void => {
    this.#failed = true;
    this.#host.requestUpdate();
  };

  async #draw(forPrint = false): Promise<void> {
    const box = this.#box;
    if (!box || !this.#near || this.#failed) return;
    if (!this.#drawing) {
      const loaded = await import('./drawing.js').catch(this.#fail);
      if (!loaded || box !== this.#box) return;
      const point = (index?: number): void => {
        this.#cursor = index;
        this.#host.requestUpdate();
      };
      this.#drawing ??= new loaded.Drawing(box, point, this.#fail);
    }
    this.#drawing.show(...(this.#shown as [Plot, Wording]), forPrint);
  }

  /** Paper has no "off screen". */
  readonly #beforePrint = (): void => {
    this.#near = true;
    void this.#draw(true);
  };

  /** The chart as a PNG; undefined if it cannot be drawn. */
  async picture(title: string): Promise<Blob | null | undefined> {
    this.#near = true;
    await this.#draw();
    return this.#drawing?.picture(title);
  }

  hostUpdated(): void {
    const box = (this.#host.isConnected && this.#host.shadowRoot?.querySelector<HTMLElement>('.plot')) || undefined;
    if (box === this.#box) return void this.#draw();
    this.#drawing?.destroy();
    this.#nearScreen.disconnect();
    this.#drawing = this.#near = undefined;
    this.#box = box;
    if (box) this.#nearScreen.observe(box);
  }

  hostConnected(): void {
    addEventListener('beforeprint', this.#beforePrint);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    removeEventListener('beforeprint', this.#beforePrint);
    this.#host.requestUpdate();
  }
}
