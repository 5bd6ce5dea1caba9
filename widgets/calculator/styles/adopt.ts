import type { CSSResult } from 'lit';

/** Adds the styles of a part that is loaded late to the shadow root that holds `node`. */
export function adopt(node: Node, ...styles: CSSResult[]): void {
  const root = node.getRootNode();
  if (!(root instanceof ShadowRoot)) return;
  const sheets = new Set([...root.adoptedStyleSheets, ...styles.flatMap(({ styleSheet }) => styleSheet ?? [])]);
  if (sheets.size > root.adoptedStyleSheets.length) root.adoptedStyleSheets = [...sheets];
}
