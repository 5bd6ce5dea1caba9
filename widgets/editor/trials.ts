// Fields that have been changed: their values are on the screen, and not in the file.
import { html, nothing, render } from 'lit';
import { excerpt } from '../../src/core/text.js';
import { readDocument } from '../../src/notebook/document/read.js';
import type { Span } from '../../src/notebook/fault.js';
import type { Program } from '../../src/notebook/program.js';
import { toSource } from '../../src/notebook/values/to-source.js';
import type { ChangedField } from '../notebook/live/input-view.js';

/** Within the source of a site. */
export interface Edit extends Span {
  text: string;
}

/** The changed field of an input, or those of a calculator. */
export interface Trial {
  index: number;
  node: HTMLElement;
  name: string;
  fields: number;
  /** Leaves out an entry that needs correcting, and an attribute that is computed. */
  keepable: number;
  /** What the file has instead. */
  inFile: string[];
  /** What Keep would do. */
  edits: Edit[];
  /** Lets go of an entry that has been written. A calculator does so itself, as its attributes change. */
  kept?(): void;
  reset(): void;
}

export interface TrialActions {
  keep(trial: Trial): void;
  reset(trial: Trial): void;
}

export function inputTrials(fields: ChangedField[], { settings }: Program, entries: Map<string, string>): Trial[] {
  return fields.map(({ index, site: { name = '', source }, definition, node, value, at }) => {
    // Of a slider or a choice only the first argument is the value, and it may be given by name.
    const { from: start = 0, to = source.length } = at ?? {};
    const from = start + (/^value\s*:\s*/.exec(source.slice(start))?.[0].length ?? 0);
    const old = source.slice(from, to);
    const text = value && toSource(value, old, settings.currency);
    const edits = text ? [{ from, to, text }] : [];
    const reset = (): void => void entries.delete(definition);
    return { index, node, name, fields: 1, keepable: edits.length, inFile: [old], edits, kept: reset, reset };
  });
}

/** The text with the edits of these trials, and no other byte changed. */
export function withTrials(text: string, trials: readonly Trial[]): string {
  const { places } = readDocument(text);
  return trials
    .flatMap(({ index, edits }) => {
      const place = places[index];
      return place ? edits.map((edit) => ({ ...edit, from: place.at(edit.from), to: place.at(edit.to) })) : [];
    })
    .sort((a, b) => b.from - a.from)
    .reduce((written, edit) => written.slice(0, edit.from) + edit.text + written.slice(edit.to), text);
}

function offer(trial: Trial, { keep, reset }: TrialActions): unknown {
  const { name, inFile, edits, keepable } = trial;
  const written = edits
    .map(({ text }) => text.trim())
    .join(' ')
    .trim();
  const title = written ? `Write ${written} into the cell` : 'Take it out of the tag';
  const keepButton = html`<button aria-label="Keep ${name}" title=${title} @click=${() => keep(trial)}>Keep</button>`;
  return html`<p>Not in the file, which has ${inFile.map((text, at) => html`${at ? ', ' : ''}<code>${excerpt(text)}</code>`)}</p>
    ${keepable ? keepButton : nothing}
    <button aria-label="Reset ${name}" @click=${() => reset(trial)}>Reset</button>`;
}

export function unmarkTrials(root: HTMLElement): void {
  for (const mark of root.querySelectorAll('.wce-trial')) mark.remove();
}

/** Puts the offer under each changed field or calculator, and takes it from every other. */
export function markTrials(root: HTMLElement, trials: readonly Trial[], actions: TrialActions): void {
  unmarkTrials(root);
  for (const trial of trials) {
    const mark = Object.assign(document.createElement('div'), { className: 'wce-trial' });
    trial.node[trial.node.shadowRoot ? 'after' : 'append'](mark);
    render(offer(trial, actions), mark);
  }
}
