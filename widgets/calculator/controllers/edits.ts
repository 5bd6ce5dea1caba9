import type { ReactiveElement } from '@lit/reactive-element';
import { enterValue } from '../enter-value.js';
import type { FormController } from '../form/form-controller.js';
import type { Session } from '../session.js';
import { type Settings, lockedInputs } from '../settings.js';
import type { ShareController } from '../share/share-controller.js';
import type { ReaderActions } from '../view/view.js';
import type { Reporter } from './reporter.js';

/** What outside the card must hear of the reader's changes. */
export interface Connections {
  form: FormController;
  reporter: Reporter;
  share(): ShareController | undefined;
}

interface Shown {
  changing(typing?: boolean): void;
  announce(delay?: number): void;
}

/** What the reader can do, and what follows from it. */
export class Edits implements ReaderActions {
  constructor(
    private readonly host: ReactiveElement & Settings & { reset(): void },
    private readonly session: Session,
    private readonly card: Shown,
    private readonly connections: Connections,
  ) {
    const { otherModes } = session;
    if (otherModes) for (const type of ['pointerover', 'focusin']) host.addEventListener(type, otherModes.load);
  }

  readonly enter = (name: string, value: unknown, typed?: boolean): void => {
    const { otherModes } = this.session;
    // A choice may lead to another mode, and what it fills in for the reader depends on that mode's answer.
    if (!typed && otherModes?.isAwaited) return void otherModes.load().then(() => this.enter(name, value));
    this.card.changing(typed);
    enterValue(this.session, name, value, typed, lockedInputs(this.host));
    this.connections.form.changed();
    this.connections.share()?.changed();
    this.card.announce();
  };

  readonly submit = (): void => {
    const { form, reporter } = this.connections;
    this.session.retry();
    if (this.session.current.evaluation.errors.length) form.focus();
    else this.host.renderRoot.querySelector('[part=headline]')?.scrollIntoView({ block: 'nearest' });
    reporter.repeat();
    this.card.announce(50);
  };

  readonly reset = (): void => {
    this.host.reset();
    this.card.announce();
  };
}
