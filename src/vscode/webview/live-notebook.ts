// Every output and prose cell of a notebook is drawn in one webview, so one live notebook can span them all.
import '../../../widgets/notebook/define.js';
import { LiveView } from '../../../widgets/notebook/live/live-view.js';
import { Notebook } from '../../notebook/graph/notebook.js';
import type { Snapshot } from '../protocol.js';
import { shieldControls } from './shield.js';

/** What VS Code gives a renderer. Messages are missing where no extension is running, as in a diff. */
export interface RendererContext {
  postMessage?(message: unknown): void;
  onDidReceiveMessage?(listener: (message: Snapshot) => void): void;
  getRenderer(id: string): Promise<unknown>;
}

interface Place {
  key: string;
  root: HTMLElement;
  /** What it shows. Each run draws afresh. */
  drawn?: Snapshot;
}

const places = new Map<string, Place>();
/** What the reader has typed since the last run, for cells that scroll into view later. */
const entries = new Map<string, string>();
let snapshot: Snapshot | undefined;
let notebook: Notebook | undefined;
let view: LiveView | undefined;

/** Given by the build: the notebook's styles and the theme. */
declare const STYLES: string;
const sheet = new CSSStyleSheet();
sheet.replaceSync(STYLES);
document.adoptedStyleSheets.push(sheet);

function draw(): void {
  if (!snapshot || !notebook) return;
  const cells = new Map<string, string[]>();
  for (const [key, html] of snapshot.cells) cells.set(key, [...(cells.get(key) ?? []), html]);
  const roots: HTMLElement[] = [];
  for (const [id, place] of places) {
    const { key, root } = place;
    if (!root.isConnected) places.delete(id);
    // Two prose cells with the same text have the same key, and each takes one of its views.
    const html = root.isConnected ? cells.get(key)?.shift() : undefined;
    if (html === undefined) continue;
    const scope = root.getRootNode();
    if (scope instanceof ShadowRoot) scope.adoptedStyleSheets = [sheet];
    if (place.drawn !== snapshot) root.innerHTML = html;
    place.drawn = snapshot;
    roots.push(root);
  }
  view?.dispose();
  view = new LiveView(roots, notebook, { code: false, entries });
}

/** Takes charge of an element that VS Code has just rendered into. */
export function show(id: string, key: string, root: HTMLElement): void {
  shieldControls(root);
  places.set(id, { key, root });
  draw();
}

export function listen(context: RendererContext): void {
  context.onDidReceiveMessage?.((message) => {
    // Both renderers are sent each run.
    if (JSON.stringify(message) === JSON.stringify(snapshot)) return;
    snapshot = message;
    entries.clear();
    notebook = new Notebook(message.data, { files: message.data.files, previous: notebook });
    notebook.runSync();
    draw();
  });
  context.postMessage?.('started');
}
