import type { CellOutput } from '../protocol.js';
import { type RendererContext, listen, show } from './live-notebook.js';

interface OutputItem {
  id: string;
  json(): CellOutput;
}

/** The renderer of code cells' outputs. */
export function activate(context: RendererContext): { renderOutputItem(item: OutputItem, element: HTMLElement): void } {
  listen(context);
  return {
    renderOutputItem(item, element) {
      const root = Object.assign(document.createElement('div'), { className: 'wc-output' });
      element.replaceChildren(root);
      show(item.id, item.json().key, root);
    },
  };
}
