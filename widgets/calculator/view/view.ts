import type { Evaluation } from '../../../src/engine/evaluate.js';
import type { EntriesFile } from '../../../src/engine/file-input.js';
import type { Resolved } from '../../../src/engine/input-state.js';
import type { InputSpecs, Range, RawInputs } from '../../../src/engine/model.js';
import type { Field } from '../../../src/engine/plan.js';
import type { FormMemory } from '../controllers/form-memory.js';

/** What the file leaves the reader to choose, by option. */
export type FileChoices = Record<string, readonly { value: string; label: string }[]>;

/** One state of a calculator. A new object means that something changed. */
export interface Snapshot {
  resolved: Resolved;
  evaluation: Evaluation;
  fileChoices: FileChoices;
  file?: EntriesFile;
  /** Shows how a series was read, with the settings that correct it. */
  understood?: (view: FormView) => unknown;
}

export interface RecordsEditor {
  renderRecords(field: Field, view: FormView): unknown;
}

export interface ReaderActions {
  /** With `typed`, the value is the text of a field. */
  enter(name: string, value: unknown, typed?: boolean): void;
  submit(): void;
  reset(): void;
}

/** What the form needs from its element. */
export interface FormView extends Snapshot, Omit<ReaderActions, 'reset'> {
  locked: readonly string[];
  disabled: boolean;
  /** The page's own ranges for sliders. */
  ranges?: ReadonlyMap<string, Range>;
  /** While these stay the same, a field changes only with its own input. */
  setting: readonly unknown[];
  memory: FormMemory<RecordsEditor>;
  /** Every input of the calculator, in any mode. */
  specs: InputSpecs;
  given: RawInputs;
  entered: ReadonlyMap<string, unknown>;
}

/** An event as the control that it happened to hears it. */
export type EventAt<Control, Kind = Event> = Kind & { target: Control };
