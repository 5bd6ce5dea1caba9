import * as vscode from 'vscode';
import { type Analyses, isOurs } from './analysis.js';
import {
  type CellOutput,
  NOTEBOOK_TYPES,
  OUTPUT_MIME,
  OUTPUT_RENDERER,
  PROSE_RENDERER,
  type Snapshot,
} from './protocol.js';
import { type CellView, cellViews, snapshotOf } from './snapshot.js';

const SETTLE_MS = 300;

/** The plain text is for copying, and for the screen reader's view of an output. */
function outputOf({ key, text }: CellView): vscode.NotebookCellOutput[] {
  const items = [
    vscode.NotebookCellOutputItem.json({ key } satisfies CellOutput, OUTPUT_MIME),
    vscode.NotebookCellOutputItem.text(text.trimEnd()),
  ];
  return text ? [new vscode.NotebookCellOutput(items)] : [];
}

/** Runs notebooks. Names resolve across the document, so running any cell brings every changed one up to date. */
export class Controller implements vscode.Disposable {
  readonly #analyses: Analyses;
  readonly #extension: string;
  readonly #kernels = new Map<string, vscode.NotebookController>();
  readonly #channels = [OUTPUT_RENDERER, PROSE_RENDERER].map((id) => vscode.notebooks.createRendererMessaging(id));
  readonly #selected = new WeakSet<vscode.NotebookDocument>();
  readonly #snapshots = new WeakMap<vscode.NotebookDocument, Snapshot>();
  readonly #shown = new WeakMap<vscode.NotebookCell, string>();
  readonly #queues = new WeakMap<vscode.NotebookDocument, Promise<void>>();
  readonly #timers = new WeakMap<vscode.NotebookDocument, ReturnType<typeof setTimeout>>();
  readonly #subscriptions: vscode.Disposable[];

  constructor(analyses: Analyses, extension: string) {
    this.#analyses = analyses;
    this.#extension = extension;
    for (const type of NOTEBOOK_TYPES) {
      const kernel = vscode.notebooks.createNotebookController(type, type, 'wanecalc', (cells, notebook) =>
        this.#run(notebook, cells),
      );
      kernel.supportedLanguages = ['calc', 'yaml'];
      kernel.interruptHandler = (notebook) => analyses.interrupt(notebook);
      kernel.onDidChangeSelectedNotebooks(({ notebook, selected }) => {
        this.#selected[selected ? 'add' : 'delete'](notebook);
        if (selected) this.#refresh(notebook);
      });
      this.#kernels.set(type, kernel);
    }
    this.#subscriptions = [
      ...this.#kernels.values(),
      // A renderer speaks only to say that it has started.
      ...this.#channels.map((channel) => channel.onDidReceiveMessage(({ editor }) => this.#send(editor))),
      vscode.window.onDidChangeActiveNotebookEditor((editor) => this.#opened(editor)),
      vscode.workspace.onDidSaveNotebookDocument((notebook) => this.#refresh(notebook)),
      vscode.workspace.onDidChangeNotebookDocument(({ notebook, contentChanges, cellChanges }) => {
        // Prose cannot be run, so it follows its edits.
        if (
          contentChanges.length ||
          cellChanges.some(({ cell, document }) => document && cell.kind === vscode.NotebookCellKind.Markup)
        )
          this.#refresh(notebook);
      }),
    ];
    this.#opened(vscode.window.activeNotebookEditor);
  }

  /** A notebook runs no code, so it is safe to compute as soon as it is opened. */
  #opened(editor?: vscode.NotebookEditor): void {
    if (!editor || !isOurs(editor.notebook)) return;
    this.#refresh(editor.notebook);
    if (this.#selected.has(editor.notebook)) return;
    void vscode.commands.executeCommand('notebook.selectKernel', {
      notebookEditor: editor,
      id: editor.notebook.notebookType,
      extension: this.#extension,
    });
  }

  /** Brings every output up to date, shortly. */
  #refresh(notebook: vscode.NotebookDocument): void {
    clearTimeout(this.#timers.get(notebook));
    if (isOurs(notebook))
      this.#timers.set(
        notebook,
        setTimeout(() => void this.#run(notebook, []), SETTLE_MS),
      );
  }

  /** One run at a time, since a cell can have only one execution. */
  #run(notebook: vscode.NotebookDocument, asked: vscode.NotebookCell[]): Promise<void> {
    const run = (this.#queues.get(notebook) ?? Promise.resolve())
      .then(() => (notebook.isClosed ? undefined : this.#execute(notebook, asked)))
      .catch(
        (error: Error) => void vscode.window.showErrorMessage(`wanecalc could not run this notebook: ${error.message}`),
      );
    this.#queues.set(notebook, run);
    return run;
  }

  async #execute(notebook: vscode.NotebookDocument, asked: vscode.NotebookCell[]): Promise<void> {
    const start = (cell: vscode.NotebookCell): vscode.NotebookCellExecution => {
      const execution = (
        this.#kernels.get(notebook.notebookType) as vscode.NotebookController
      ).createNotebookCellExecution(cell);
      execution.start(Date.now());
      return execution;
    };
    const running = new Map(asked.filter(({ index }) => index >= 0).map((cell) => [cell, start(cell)]));
    try {
      const analysis = await this.#analyses.of(notebook, true);
      if (!analysis) {
        const interrupted = new vscode.NotebookCellOutput([vscode.NotebookCellOutputItem.text('Interrupted.')]);
        for (const cell of running.keys()) this.#shown.delete(cell);
        return void (await Promise.all([...running.values()].map((execution) => execution.replaceOutput(interrupted))));
      }
      const views = cellViews(analysis);
      this.#snapshots.set(notebook, snapshotOf(analysis, views.values()));
      for (const editor of vscode.window.visibleNotebookEditors) if (editor.notebook === notebook) this.#send(editor);

      const finishing = [...views].map(async ([cell, view]) => {
        const canRun = cell.kind === vscode.NotebookCellKind.Code && cell.index >= 0 && this.#selected.has(notebook);
        const execution =
          running.get(cell) ?? (canRun && (this.#shown.get(cell) ?? '') !== view.text ? start(cell) : undefined);
        running.delete(cell);
        if (!execution) return;
        this.#shown.set(cell, view.text);
        await execution.replaceOutput(outputOf(view));
        execution.end(!view.failed, Date.now());
      });
      await Promise.all(finishing);
    } finally {
      for (const execution of running.values()) execution.end(undefined);
    }
  }

  #send(editor: vscode.NotebookEditor): void {
    const snapshot = this.#snapshots.get(editor.notebook);
    if (snapshot) for (const channel of this.#channels) void channel.postMessage(snapshot, editor);
  }

  dispose(): void {
    for (const subscription of this.#subscriptions) subscription.dispose();
  }
}
