import type { ElementSetup, ElementState } from '../../../src/notebook/graph/element.js';
import type { Notebook } from '../../../src/notebook/graph/notebook.js';
import type { ElementSite } from '../../../src/notebook/program.js';
import { insteadHtml } from '../../../src/notebook/render/site-html.js';
import type { CalcChangeDetail } from '../../calculator/events.js';
import { fragmentOf } from '../trusted-html.js';
import type { LiveOptions } from './options.js';

// By element, since in an editor a calculator outlives the view that bound it.
const given = new WeakMap<HTMLElement, ElementSetup>();
const reported = new WeakMap<HTMLElement, ElementState>();

/** Gives a calculator element the notebook's values and, if it has a name, gives the notebook the reader's. */
export class CalculatorView {
  constructor(
    readonly node: HTMLElement,
    private readonly index: number,
    private readonly notebook: Notebook,
    private readonly options: LiveOptions,
  ) {}

  /** `update` brings the page up to date after the notebook has been told of a change. */
  bind(signal: AbortSignal, update: () => void): void {
    const { node, index, notebook, options } = this;
    const named = notebook.program.sites[index]?.name !== undefined;
    if (named && reported.has(node)) notebook.setElement(index, reported.get(node));
    if (!named && !options.entries) return;
    const tell = (state: ElementState): void => {
      reported.set(node, state);
      if (named) {
        notebook.setElement(index, state);
        update();
      }
      options.onEntry?.();
    };
    const changed = ({ detail }: CustomEvent<CalcChangeDetail>): void => tell(detail.inputs);
    node.addEventListener('calc-change', changed, { signal });
    node.addEventListener('calc-invalid', () => tell(null), { signal });
  }

  /** Hands over only what has changed, since a new attribute takes the place of what the reader typed there. */
  show(): void {
    const { node, index, notebook } = this;
    const { setup } = notebook.outcomes[index] ?? {};
    const before = given.get(node);
    const instead = fragmentOf(insteadHtml(notebook, index, this.options) ?? '').firstElementChild;
    const shown = node.nextElementSibling?.matches('.wc-instead') ? node.nextElementSibling : null;
    node.hidden = Boolean(instead);
    if (!shown?.isEqualNode(instead)) {
      shown?.remove();
      if (instead) node.after(instead);
    }
    if (!setup) return;
    given.set(node, setup);
    // A computed switch, such as `disabled`, is off by being left out.
    const { attributes: written } = notebook.program.sites[index] as ElementSite;
    for (const { name } of written) if (!(name in setup.attributes)) node.removeAttribute(name);
    for (const [name, text] of Object.entries(setup.attributes))
      if (node.getAttribute(name) !== text) node.setAttribute(name, text);
    if (setup.series !== before?.series) Object.assign(node, { defaultSeries: setup.series });
  }
}
