import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { type TemplateResult, html, nothing } from 'lit';
import type { Plot } from '../../src/engine/model.js';
import type { Wording } from '../../src/locale/wording.js';
import { xSteps } from './axes.js';
import type { ChartCanvas, Palette } from './canvas.js';
import { readout } from './readout.js';

type Host = ReactiveControllerHost & HTMLElement;

const PRINT_EVENTS = ['beforeprint', 'afterprint'];

const KEY_STEPS: Record<string, (count: number) => number> = {
  ArrowRight: () => 1,
  ArrowUp: () => 1,
  ArrowLeft: () => -1,
  ArrowDown: () => -1,
  PageUp: (count) => Math.ceil(count / 10),
  PageDown: (count) => -Math.ceil(count / 10),
  End: (count) => count,
  Home: (count) => -count,
};

/** The colours are CSS's to decide; these elements let the canvas ask, and tell it when the answer changes. */
const PROBES = ['text', 'grid', 'background', 'line-0', 'line-1', 'line-2', 'line-3', 'line-4'].map(
  (name) => html`<i class="probe ${name}"></i>`,
);

function readPalette(target: Element): Palette {
  const probes = [...target.querySelectorAll('.probe')];
  const [text = '', grid = '', background = '', ...lines] = probes.map((probe) => getComputedStyle(probe).color);
  return { font: getComputedStyle(target).fontFamily, text, grid, background, lines };
}

/** Draws a plot once it is near the screen, keeps it the size of its box, and reads out the point at the cursor. */
export class ChartController implements ReactiveController {
  readonly #host: Host;
  readonly #nearScreen = new IntersectionObserver((entries) => this.#seen(entries), { rootMargin: '400px' });
  readonly #size = new ResizeObserver(() => this.#draw());
  #Canvas?: typeof ChartCanvas;
  #canvas?: ChartCanvas;
  #target?: HTMLElement;
  #wanted?: { plot: Plot; wording: Wording };
  #drawn?: { plot: Plot; shape: string };
  #cursor?: number;
  #visible = false;
  #failed = false;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  render(plot: Plot, wording: Wording): TemplateResult {
    if (plot !== this.#wanted?.plot) this.#cursor = undefined;
    this.#wanted = { plot, wording };
    const last = plot.x.length - 1;
    const index = this.#cursor ?? last;
    const { legend, spoken } = readout(plot, index, wording);
    const follow = (event: PointerEvent): void => this.#point(this.#canvas?.indexAt(event.clientX));
    const leave = (event: Event): void => {
      // A finger leaves as soon as it lifts, and the reader still wants to see the value.
      if ((event as PointerEvent).pointerType !== 'touch') this.#point();
    };
    const step = (event: KeyboardEvent): void => {
      const move = KEY_STEPS[event.key]?.(last);
      if (move === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.#point(Math.min(last, Math.max(0, (this.#cursor ?? last) + move)));
    };
    return html`<div part="chart">${legend}
      <div class="plot" dir="ltr" tabindex="0" role="slider" aria-label=${wording.say('ui.chart')} aria-valuemin="0"
        aria-valuemax=${last} aria-valuenow=${index} aria-valuetext=${spoken} @pointerdown=${follow} @pointermove=${follow}
        @pointerleave=${leave} @blur=${leave} @keydown=${step} @transitionend=${this.#redraw}>${PROBES}</div>
      ${this.#failed ? html`<p class="note">${wording.say('ui.noChart')}</p>` : nothing}
    </div>`;
  }

  #point(index?: number): void {
    if (index === this.#cursor) return;
    this.#cursor = index;
    this.#canvas?.point(index);
    this.#host.requestUpdate();
  }

  #seen(entries: IntersectionObserverEntry[]): void {
    this.#visible = entries.at(-1)?.isIntersecting ?? false;
    this.#draw();
  }

  readonly #redraw = (): void => {
    const palette = this.#target && JSON.stringify(readPalette(this.#target));
    if (palette === this.#palette) return;
    this.#discard();
    this.#draw();
  };
  #palette?: string;

  /** Paper has no "off screen", and is white. */
  readonly #printing = ({ type }: Event): void => {
    this.#target?.classList.toggle('printing', type === 'beforeprint');
    this.#visible = true;
    this.#redraw();
    this.#draw();
  };

  /** The chart as a PNG; undefined if it cannot be drawn. */
  async picture(title: string): Promise<Blob | null | undefined> {
    this.#visible = true;
    this.#Canvas ??= (await import('./canvas.js').catch(() => undefined))?.ChartCanvas;
    this.#draw();
    return this.#canvas?.picture(title);
  }

  #fail(): void {
    this.#discard();
    if (!this.#failed) this.#host.requestUpdate();
    this.#failed = true;
  }

  #draw(resized = true): void {
    const target = this.#target;
    if (!target || !this.#wanted || !this.#visible || this.#failed) return;
    if (!this.#Canvas) {
      import('./canvas.js').then(
        (module) => {
          this.#Canvas = module.ChartCanvas;
          this.#draw();
        },
        () => this.#fail(),
      );
      return;
    }
    const { plot, wording } = this.#wanted;
    const shape = [
      plot.calendar,
      plot.logarithmic,
      xSteps(plot)?.length,
      wording.label(plot.axis),
      ...plot.lines.map((line) => line.name),
    ].join();
    try {
      if (shape !== this.#drawn?.shape) this.#discard();
      if (!this.#canvas) {
        if (!target.clientWidth) return;
        // uPlot draws in a microtask, where a missing canvas could not be caught.
        if (!document.createElement('canvas').getContext('2d')) return this.#fail();
        const palette = readPalette(target);
        this.#palette = JSON.stringify(palette);
        this.#canvas = new this.#Canvas(target, plot, wording, palette);
      } else if (plot !== this.#drawn?.plot) this.#canvas.update(plot, wording);
      if (resized && target.clientWidth) this.#canvas.resize(target.clientWidth, target.clientHeight);
      this.#drawn = { plot, shape };
    } catch {
      this.#fail();
    }
  }

  #discard(): void {
    this.#canvas?.destroy();
    this.#canvas = this.#drawn = this.#palette = undefined;
  }

  #attach(target?: HTMLElement): void {
    this.#discard();
    this.#nearScreen.disconnect();
    this.#size.disconnect();
    this.#target = target;
    this.#visible = false;
    if (!target) return;
    this.#nearScreen.observe(target);
    this.#size.observe(target);
  }

  hostUpdated(): void {
    const target = (this.#host.isConnected && this.#host.shadowRoot?.querySelector<HTMLElement>('.plot')) || undefined;
    if (target === this.#target) this.#draw(false);
    else this.#attach(target);
  }

  hostConnected(): void {
    for (const type of PRINT_EVENTS) addEventListener(type, this.#printing);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    for (const type of PRINT_EVENTS) removeEventListener(type, this.#printing);
    this.#attach();
  }
}
