import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { kebabCase } from '../../../src/core/text.js';
import type { Session, Snapshot } from '../session.js';
import { type Settings, lockedInputs } from '../settings.js';
import { faults } from '../view/headline.js';
import { restoreState, saveState } from './saved-state.js';

type Host = ReactiveElement & Settings & { required: boolean };

/** Makes a calculator a control of the page's form: its value, its validity, its focus and its state in the history. */
export class FormController implements ReactiveController {
  /** By its own attribute, or by a fieldset's. */
  disabled = false;
  /** The browser brought back what the reader had entered. */
  restored = false;
  readonly #internals: ElementInternals;
  readonly #host: Host;
  readonly #session: Session;
  readonly #renderNow: () => boolean;
  #inForm = false;
  #customError = '';
  #rendered = false;
  #sent?: Snapshot;

  /** `renderNow` says whether it could, or has to wait for code. */
  constructor(host: Host, session: Session, renderNow: () => boolean) {
    this.#host = host;
    this.#session = session;
    this.#renderNow = renderNow;
    // A test's stand-in for a browser may have no internals.
    this.#internals = host.attachInternals?.();
    host.addController(this);
    host.addEventListener('invalid', () => this.#reveal());
    host.addEventListener('click', (event) => {
      // A label passes its click to the element itself. `delegatesFocus` would also take every click on the answer.
      if (event.composedPath()[0] === host && this.#internals.labels.length) host.focus();
    });
  }

  /** The element's internals, brought up to date. */
  get internals(): ElementInternals {
    this.#sync();
    return this.#internals;
  }

  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The inputs of a share link arrive just before the first render, and until then there is no answer. */
  get #awaitsLink(): boolean {
    return Boolean(this.#host.share) && !this.#rendered;
  }

  /** A form can be read before the next render. Outside one, several changes still cost one calculation. */
  changed(): void {
    if (this.#inForm) this.#sync();
  }

  associate(form: HTMLFormElement | null): void {
    this.#inForm = Boolean(form);
    this.changed();
  }

  setCustomError(message: string): void {
    this.#customError = message;
    this.#sync();
  }

  restore(state: unknown): void {
    this.restored = restoreState(this.#session, state, lockedInputs(this.#host));
    // The browser has put back the old value too, which the page's present attributes may no longer give.
    this.#sent = undefined;
    this.#sync();
  }

  /** Focuses the first field that needs correcting, or else the first that can be changed. */
  focus(options?: FocusOptions): void {
    if (this.disabled || !this.#host.isConnected) return;
    if (this.#renderNow()) this.#reveal()?.focus(options);
    else void this.#host.updateComplete.then(() => this.#reveal()?.focus(options));
  }

  #reveal(): HTMLElement | undefined {
    if (this.#host.isConnected) this.#renderNow();
    const target = this.#target();
    for (let fold = target?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
    return target;
  }

  #target(): HTMLElement | undefined {
    const root = this.#host.shadowRoot;
    const [error] = this.#session.current.evaluation.errors;
    const fields = [...(root?.querySelectorAll<HTMLElement>('form [name]:enabled') ?? [])];
    return (
      fields.find(({ id }) => error && id === kebabCase(error.field)) ??
      fields.find((field) => field.getAttribute('aria-invalid') === 'true') ??
      fields.find((field) => !field.hasAttribute('readonly')) ??
      root?.querySelector<HTMLElement>('[part=headline]') ??
      undefined
    );
  }

  #sync(): void {
    const internals = this.#internals;
    if (!internals?.setFormValue) return;
    const { current } = this.#session;
    const { calculation, errors, wording } = current.evaluation;
    const answer = this.#awaitsLink ? undefined : calculation;
    if (current !== this.#sent || !answer) {
      internals.setFormValue(answer?.figures[0]?.value ?? null, saveState(this.#session));
      this.#sent = answer && current;
    }
    const lacksAnswer = this.#host.required && !answer;
    const valueMissing = lacksAnswer && errors.every(({ code }) => code === 'required' || code === 'loading');
    const message =
      this.#customError || (lacksAnswer ? (faults(current.evaluation)[0] ?? wording.say('ui.invalid')) : '');
    internals.setValidity(
      { valueMissing, badInput: lacksAnswer && !valueMissing, customError: Boolean(this.#customError) },
      message,
      message ? this.#target() : undefined,
    );
  }

  hostUpdated(): void {
    this.#rendered = true;
    this.#sync();
  }
}
