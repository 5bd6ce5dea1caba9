import type { MarkdownIt } from 'markdown-it';
import { type RendererContext, listen, show } from './live-notebook.js';

interface MarkdownRenderer {
  extendMarkdownIt(extend: (markdown: MarkdownIt) => void): void;
}

/** Watches VS Code render each prose cell, and puts the computed cell in the place of one that has values. */
export async function activate(context: RendererContext): Promise<void> {
  listen(context);
  const renderer = (await context.getRenderer('vscode.markdown-it-renderer')) as MarkdownRenderer | undefined;
  renderer?.extendMarkdownIt((markdown) => {
    markdown.core.ruler.push('wanecalc', ({ env }) => {
      const { outputItem } = env as { outputItem?: { id: string; text(): string } };
      if (!outputItem) return;
      // The cell's HTML is in place only once VS Code's own render has returned.
      queueMicrotask(() => {
        const root = document.getElementById(outputItem.id)?.shadowRoot?.getElementById('preview');
        if (root) show(outputItem.id, outputItem.text(), root);
      });
    });
  });
}
