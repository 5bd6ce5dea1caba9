import { LitElement, type PropertyDeclarations, html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { reasonOf } from '../../src/core/reason-of.js';
import type { Cell } from '../../src/notebook/cells.js';
import { type Diagnostic, applyFixes } from '../../src/notebook/diagnose.js';
import type { Notebook } from '../../src/notebook/graph/notebook.js';
import '../notebook/define.js';
import { register } from '../calculator/register-element.js';
import { type Analysis, type Surroundings, analyse } from './analysis.js';
import { type CellHost, NotebookCell } from './cell-element.js';
import { Fields } from './fields.js';
import { Sheet } from './sheet.js';
import { type Action, type Notice, footer, toolbar } from './toolbar.js';
import { type Trial, withTrials } from './trials.js';

const TYPING_PAUSE_MS = 120;
const BYTE_ORDER_MARK = '\ufeff';

/**
 * The notebook editor. It knows nothing of files: its page calls `open`, listens for `edit`, and reads `text`.
 * `trial` says that `trials` may have changed.
 */
export class NotebookEditor extends LitElement implements CellHost {
  static override properties: PropertyDeclarations = {
    fileName: { attribute: false },
    status: { attribute: false },
    notice: { attribute: false },
  };

  declare fileName?: string;
  declare status?: string;
  declare notice?: Notice;
  /** The primary one answers to Ctrl+S. */
  actions: Action[] = [];
  surroundings: Surroundings = {};
  sheet = new Sheet();

  readonly #fields = new Fields(
    this,
    { keep: (trial) => void this.keepTrials(trial), reset: (trial) => void this.resetTrials(trial) },
    () => {
      this.requestUpdate();
      this.dispatchEvent(new Event('trial'));
    },
  );
  #analysis?: Analysis;
  #running?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  #filesChanged = false;
  #hasMark = false;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('keydown', this.#shortcut);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#shortcut);
  }

  readonly #shortcut = (event: KeyboardEvent): void => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !['s', 'Enter'].includes(event.key)) return;
    // Ctrl+Enter on a link opens it in a new tab.
    if (event.key === 'Enter' && event.target instanceof HTMLAnchorElement) return;
    event.preventDefault();
    if (event.key === 's') this.actions.find(({ primary }) => primary)?.run();
    else void this.runAll();
  };

  get text(): string {
    const { text } = this.sheet;
    // The mark belongs to the file, and must outlast the deletion of its first cell.
    return this.#hasMark && !text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK + text : text;
  }

  get notebook(): Notebook | undefined {
    return this.#analysis?.notebook;
  }

  /** The fields whose values are not in the text. */
  get trials(): Trial[] {
    return this.#fields.trials;
  }

  /** Starts on another notebook. */
  open(text: string): Promise<void> {
    this.sheet = new Sheet();
    this.#fields.clear();
    this.#filesChanged = true;
    return this.follow(text);
  }

  /** Takes a newer version of the same notebook, and keeps the cursor and the controls. */
  follow(text: string): Promise<void> {
    this.#hasMark = text.startsWith(BYTE_ORDER_MARK);
    this.sheet.follow(text);
    return this.#compute();
  }

  /** Computes again after a data file has changed. */
  rereadFiles(): Promise<void> {
    this.#filesChanged = true;
    return this.#compute();
  }

  runAll(): Promise<void> {
    this.#fields.clear();
    for (const trial of this.trials) trial.reset();
    return this.rereadFiles();
  }

  change(edit: (sheet: Sheet) => unknown, typing = false): void {
    edit(this.sheet);
    this.#running?.abort();
    clearTimeout(this.#timer);
    if (typing) this.#timer = setTimeout(() => void this.#compute(), TYPING_PAUSE_MS);
    else void this.#compute();
    this.dispatchEvent(new Event('edit'));
  }

  async #compute(): Promise<void> {
    clearTimeout(this.#timer);
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    this.#draw();
    const previous = this.notebook;
    const files = this.#filesChanged ? undefined : previous?.files;
    try {
      const analysis = await analyse(this.sheet.cells, this.surroundings, { previous, files }, signal);
      if (signal.aborted) return;
      this.#analysis = analysis;
      this.#filesChanged = false;
      this.#fields.detach();
      for (const element of this.#draw()) {
        const result = analysis.results.get(element.cell);
        if (result) element.show(result);
      }
      this.#fields.attach(analysis.notebook);
    } catch (error) {
      if (!signal.aborted) this.notice = { text: `The results are out of date: ${reasonOf(error)}` };
    }
  }

  /** Writes one changed field into its cell, or all that can be. */
  async keepTrials(only?: Trial): Promise<void> {
    if (this.#analysis?.text !== this.sheet.text) await this.#compute();
    const { text } = this.sheet;
    if (this.#analysis?.text !== text) return;
    const kept = this.trials.filter(({ node, keepable }) => keepable && (!only || node === only.node));
    for (const trial of kept) trial.kept?.();
    this.change((sheet) => sheet.follow(withTrials(text, kept)));
  }

  /** Gives one changed field, or all, the file's value back. */
  resetTrials(only?: Trial): Promise<void> {
    for (const trial of only ? [only] : this.trials) trial.reset();
    return this.#compute();
  }

  #draw(): NotebookCell[] {
    this.requestUpdate();
    this.performUpdate();
    return [...this.querySelectorAll<NotebookCell>('wanecalc-cell')];
  }

  #elementOf(cell?: Cell): NotebookCell | undefined {
    return this.#draw().find((element) => element.cell === cell);
  }

  add(kind: Cell['kind'], index: number): void {
    this.change((sheet) => sheet.add(kind, index));
    this.#elementOf(this.sheet.cells[index])?.edit();
  }

  move(cell: Cell, by: number): void {
    this.change((sheet) => sheet.move(cell, by));
    this.#elementOf(cell)?.focusTool(by < 0 ? 'up' : 'down');
  }

  delete(cell: Cell): void {
    const index = this.sheet.cells.indexOf(cell);
    this.change((sheet) => sheet.delete(cell));
    const neighbour = this.#elementOf(this.sheet.cells[index] ?? this.sheet.cells.at(-1));
    if (neighbour) neighbour.enter();
    else this.querySelector<HTMLElement>('.wce-end button')?.focus();
  }

  restore(): void {
    const cell = this.sheet.deleted.at(-1)?.cell;
    this.change((sheet) => sheet.restore());
    this.#elementOf(cell)?.enter();
  }

  /** Computes at once and goes on to the next cell, or to a new one after the last. */
  advance(cell: Cell): void {
    const { cells } = this.sheet;
    const next = cells[cells.indexOf(cell) + 1];
    if (!next && cell.text.trim()) return this.add('calc', cells.length);
    void this.#compute();
    this.#elementOf(next ?? cell)?.enter();
  }

  /** Stores the right value of one stale result, or of all. */
  async updateResults(only?: Diagnostic): Promise<void> {
    if (this.#analysis?.text !== this.sheet.text) await this.#compute();
    const { text, diagnostics = [] } = this.#analysis ?? {};
    // A fix is a place in the text that it was found in, and fits no other.
    if (text !== this.sheet.text) return;
    const fixes = diagnostics.filter(({ site, message }) => !only || (site === only.site && message === only.message));
    this.change((sheet) => sheet.follow(applyFixes(text, fixes)));
  }

  showFirst(wanted: (problem: Diagnostic) => boolean): void {
    const [cell] = [...(this.#analysis?.results ?? [])].find(([, { problems }]) => problems.some(wanted)) ?? [];
    this.#elementOf(cell)?.showFirstProblem(wanted);
  }

  protected override render(): unknown {
    const { cells } = this.sheet;
    const cellHtml = (cell: Cell, index: number): unknown =>
      html`<wanecalc-cell .editor=${this} .cell=${cell} .index=${index}></wanecalc-cell>`;
    return html`${toolbar(this, this.#analysis?.diagnostics ?? [])}
      <div class="wce-cells">${repeat(cells, (cell) => cell, cellHtml)}</div>
      ${footer(this)}`;
  }
}

register('wanecalc-cell', NotebookCell);
register('wanecalc-editor', NotebookEditor);
