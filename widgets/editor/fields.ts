import type { Notebook } from '../../src/notebook/graph/notebook.js';
import { LiveView } from '../notebook/live/live-view.js';
import { calculatorTrials } from './calculator-trials.js';
import { type Trial, type TrialActions, inputTrials, markTrials, unmarkTrials } from './trials.js';

/** The controls and calculators among the editor's results. What is entered in them outlasts a new computation. */
export class Fields {
  /** The fields whose values are not in the text. */
  trials: Trial[] = [];
  readonly #entries = new Map<string, string>();
  #live?: LiveView;

  constructor(
    private readonly root: HTMLElement,
    private readonly actions: TrialActions,
    private readonly changed: () => void,
  ) {}

  /** Forgets what has been typed into the controls. */
  clear(): void {
    this.#entries.clear();
  }

  /** Lets go of the results, before they are drawn again. */
  detach(): void {
    this.#live?.dispose();
    this.#live = undefined;
    // A mark beside a calculator would put the old nodes out of step with the new.
    unmarkTrials(this.root);
  }

  attach(notebook: Notebook): void {
    const onEntry = (): void => this.#showTrials(notebook);
    this.#live = new LiveView(this.root, notebook, { code: false, entries: this.#entries, onEntry });
    this.#showTrials(notebook);
  }

  #showTrials(notebook: Notebook): void {
    if (!this.#live) return;
    this.trials = [
      ...inputTrials(this.#live.changedFields, notebook.program, this.#entries),
      ...calculatorTrials(this.root, notebook),
    ];
    // The button that was pressed is about to go.
    const fromField = (act: (only: Trial) => void) => (trial: Trial) => {
      (trial.node.querySelector<HTMLElement>('input, select') ?? trial.node).focus({ preventScroll: true });
      act(trial);
    };
    markTrials(this.root, this.trials, { keep: fromField(this.actions.keep), reset: fromField(this.actions.reset) });
    this.changed();
  }
}
