import { Fault } from '../../../src/notebook/fault.js';
import type { Notebook } from '../../../src/notebook/graph/notebook.js';
import { type Gaps, gapsOf } from '../../../src/notebook/render/gaps.js';
import { SITE_ATTRIBUTE, reasonHtml } from '../../../src/notebook/render/site-html.js';
import type { Value } from '../../../src/notebook/values/value.js';
import { CalculatorView } from './calculator-view.js';
import { type ChangedField, InputView } from './input-view.js';
import type { LiveOptions } from './options.js';
import { showReasons } from './reasons.js';
import { ValueView } from './value-view.js';

/** Keeps rendered notebook HTML in step with its notebook, as a reader changes inputs and calculators. */
export class LiveView {
  readonly #notebook: Notebook;
  readonly #options: LiveOptions;
  readonly #roots: HTMLElement[];
  /** By site. */
  readonly #views = new Map<number, InputView | CalculatorView | ValueView>();
  readonly #stop = new AbortController();
  /** As the page shows them. */
  #gaps: Gaps;

  constructor(roots: HTMLElement | HTMLElement[], notebook: Notebook, options: LiveOptions = {}) {
    this.#notebook = notebook;
    this.#options = options;
    this.#roots = [roots].flat();
    this.#gaps = gapsOf(notebook, options.code === false);
    const numbers = options.numbers ?? [...notebook.program.sites.keys()];
    const indexes = new Map(numbers.map((number, index) => [String(number), index]));
    for (const node of this.#roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(`[${SITE_ATTRIBUTE}]`)])) {
      const index = indexes.get(node.getAttribute(SITE_ATTRIBUTE) ?? '') ?? -1;
      const site = notebook.program.sites[index];
      if (!site) continue;
      const View = site.kind === 'element' ? CalculatorView : node.matches('.wc-input') ? InputView : ValueView;
      const view = new View(node, index, notebook, options);
      this.#views.set(index, view);
      view.bind(this.#stop.signal, this.#update, this.#gaps.get(index));
    }
    this.#update();
    for (const view of this.#views.values()) if (view instanceof CalculatorView) view.show();
  }

  get changedFields(): ChangedField[] {
    return [...this.#views.values()].flatMap((view) => (view instanceof InputView && view.changed) || []);
  }

  /**
   * Sets an input from outside, in the place of what the reader typed; without `entry` it goes back to its definition.
   * `own` is the notebook's value for it.
   */
  give(index: number, own: Value, entry?: { text: string; read: Value | Fault }): void {
    const input = this.#inputAt(index);
    if (!(entry?.read instanceof Fault && input?.holdWrong(entry.text, entry.read, own))) {
      input?.release();
      this.#notebook.set(index, entry?.read);
    }
    this.#update();
  }

  /** Stops listening. The HTML stays as it is. */
  dispose(): void {
    this.#stop.abort();
  }

  #inputAt(index: number): InputView | undefined {
    const view = this.#views.get(index);
    return view instanceof InputView ? view : undefined;
  }

  /** Computes what is stale, and gives those sites. */
  #run(): number[] {
    const computed = this.#notebook.runSync();
    const dropped = computed.filter((index) => this.#inputAt(index)?.dropLostChoice());
    return dropped.length ? [...computed, ...this.#run()] : computed;
  }

  readonly #update = (): void => {
    const computed = this.#run();
    const before = this.#gaps;
    this.#gaps = gapsOf(this.#notebook, this.#options.code === false);
    // An assertion withholds values, and gives them back, without their being computed again.
    for (const index of new Set([...computed, ...before.keys(), ...this.#gaps.keys()]))
      this.#views.get(index)?.show(this.#gaps.get(index));
    const reasons = [...this.#gaps.keys()].flatMap((index): [HTMLElement, string][] => {
      const [node, html] = [this.#views.get(index)?.node, reasonHtml(this.#notebook, index, this.#options)];
      return node && html ? [[node, html]] : [];
    });
    if (before.size || reasons.length) showReasons(this.#roots, reasons);
  };
}
