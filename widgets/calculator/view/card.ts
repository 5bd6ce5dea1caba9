import type { ReactiveElement } from '@lit/reactive-element';
import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { kebabCase } from '../../../src/core/text.js';
import { readRanges } from '../../../src/engine/ranges.js';
import { isRightToLeft } from '../../../src/locale/locale.js';
import { ownWords } from '../catalogues.js';
import { ChartController } from '../chart/chart-controller.js';
import { Pin } from '../chart/pin.js';
import { chartStyles } from '../chart/styles.js';
import { ActionsController } from '../controllers/actions-controller.js';
import { Announcer } from '../controllers/announcer.js';
import { type Connections, Edits } from '../controllers/edits.js';
import { FormMemory } from '../controllers/form-memory.js';
import { SteadyLayout } from '../controllers/steady-layout.js';
import { acceptDrops } from '../files/accept-drops.js';
import type { Layout } from '../layouts/layout.js';
import { layouts } from '../loading/optional.js';
import { LazyRegister } from '../register/lazy-register.js';
import type { Session, Surroundings } from '../session.js';
import { type Settings, lockedInputs, settingFaults, themeClass, words } from '../settings.js';
import { adopt } from '../styles/adopt.js';
import { formStyles } from '../styles/form.js';
import { resultStyles } from '../styles/result.js';
import { rowBlockStyles } from '../styles/row-blocks.js';
import { cardWords } from '../words/en-card.js';
import { renderFigures, renderHeading, renderSteps, spokenAnswer } from './answer.js';
import { renderForm } from './form.js';
import { renderHeadline } from './headline.js';
import { TableView } from './table.js';
import type { FormView, RecordsEditor } from './view.js';

/** Lays a calculator out, and holds what its sections remember between renders. */
export class Card {
  readonly #announcer: Announcer;
  readonly #table: TableView;
  readonly #pin: Pin;
  readonly #edits: Edits;
  readonly #layouts = new Map<unknown, Layout>();
  readonly #chart: ChartController;
  readonly #layout: SteadyLayout;
  readonly #actions: ActionsController;
  readonly #memory: FormView['memory'];
  readonly #register: LazyRegister;
  #typing = false;
  /** Counts the renders that do not follow a keystroke. */
  #otherRenders = 0;

  constructor(
    private readonly host: ReactiveElement & Settings & Omit<Surroundings, 'locale'> & { reset(): void },
    private readonly session: Session,
    private readonly connections: Connections,
  ) {
    Object.assign(ownWords, cardWords);
    adopt(host.renderRoot, formStyles, resultStyles, rowBlockStyles, chartStyles);
    this.#edits = new Edits(host, session, this, connections);
    acceptDrops(host, session, this.#edits.enter);
    this.#chart = new ChartController(host);
    this.#memory = new FormMemory<RecordsEditor>(host, () => import('../records/editor.js'));
    this.#register = new LazyRegister(host, session);
    this.#announcer = new Announcer(host);
    this.#pin = new Pin(host, this.#chart, this.#announcer);
    this.#layout = new SteadyLayout(host);
    this.#actions = new ActionsController(host, this.#announcer);
    this.#table = new TableView(host, () => this.#layout.release());
  }

  /** Withdraws what was said of the last result. While the reader is `typing`, no section shrinks. */
  changing(typing = false): void {
    this.#typing = typing;
    this.#actions.status = '';
    this.#announcer.clear();
    if (typing) this.#layout.hold();
    else this.#layout.release();
  }

  /** Says the answer, once the reader has stopped. */
  announce(delay?: number): void {
    this.#announcer.announce(() => {
      const { evaluation } = this.session.current;
      return `${spokenAnswer(evaluation)} ${this.#pin.sentence(evaluation.calculation)}`.trim();
    }, delay);
  }

  reset(): void {
    this.#table.collapse();
    this.#pin.clear();
  }

  /** The layout that the page asks for, if that is not the full one. */
  get #otherLayout(): Layout | undefined {
    const { host } = this;
    const Other = layouts.get(host.layout)?.code;
    if (Other && !this.#layouts.has(host.layout)) {
      const layout = new Other(host);
      adopt(host.renderRoot, layout.styles);
      this.#layouts.set(host.layout, layout);
    }
    return this.#layouts.get(host.layout);
  }

  render(): TemplateResult {
    const { host } = this;
    const { enter, submit, reset } = this.#edits;
    const { disabled } = this.connections.form;
    const sharing = this.connections.share();
    const table = this.#table;
    const other = this.#otherLayout;
    const { current, inputs, model } = this.session;
    const { evaluation } = current;
    const { calculation, wording } = evaluation;
    const { locale, heading, headingLevel, hide, lock, share } = host;
    const hidden = words(hide);
    const { entered, given, specs } = inputs;
    const { ranges, faults } = readRanges(host.ranges, specs, wording);
    if (!this.#typing) this.#otherRenders++;
    this.#typing = false;
    const form = {
      ranges,
      setting: [this.#otherRenders, wording.options.locale, host.currency, host.messages, lock, host.ranges, disabled],
      ...current,
      locked: lockedInputs(host),
      disabled,
      memory: this.#memory,
      specs,
      given,
      entered,
      enter,
      submit,
    };
    const register = this.#register.view;
    const fields = (): unknown =>
      inputs.hasEntries ? register?.form(model, form) : renderForm(model, form, this.#register.offer(form));
    // Faults that leave the answer right.
    const notices = settingFaults(host, Object.keys(inputs.specs), wording);
    notices.push(...faults);
    if (sharing?.damaged) notices.push(wording.say('ui.damagedLink'));
    if (this.#register.failed) notices.push(wording.say('ui.notLoaded'));

    const section = (name: string, content: () => unknown): unknown => (hidden.includes(name) ? nothing : content());
    // Moving over the chart renders too, and must not redo what only a new result changes.
    const perResult = (content: () => unknown): unknown =>
      guard(
        [evaluation, hide, lock, host.ranges, disabled, table.limit, this.#memory.version, this.#register.version],
        content,
      );
    const periods = (): unknown =>
      html`<div data-steady>${perResult(() => calculation && table.render(calculation))}</div>`;
    const actions = (): unknown =>
      this.#actions.render({
        calculation,
        wording,
        fileName: kebabCase(model.name),
        disabled,
        reset,
        picture:
          hidden.includes('chart') || (calculation && !this.#pin.hasChart(calculation))
            ? undefined
            : () => this.#chart.picture(heading || wording.say('title')),
        link: share ? () => sharing?.link : undefined,
      });

    const title = renderHeading(heading ?? wording.say('title'), headingLevel);
    const chart = (): unknown =>
      calculation && section('chart', () => this.#pin.render(calculation, !other && !hidden.includes('actions')));
    const full = (): unknown => html`<div class="inside">
      ${title}
      ${notices.map((notice) => html`<p part="error" class="error">${notice}</p>`)}
      <div class="top">
        <div part="headline" tabindex="-1" data-steady>${perResult(() => renderHeadline(evaluation))}</div>
        ${perResult(() => section('form', fields))}
        <div class="outcome" data-steady>
          ${perResult(() => calculation && renderFigures(calculation))}
          ${register?.remarks(current)}
          ${chart()}
          ${perResult(() => calculation && section('steps', () => renderSteps(calculation)))}
        </div>
      </div>
      ${section('table', periods)}
      ${section('table', () => register?.breakdown(current, hidden.includes('actions') ? undefined : kebabCase(model.name)))}
      ${section('actions', actions)}
    </div>`;

    const pieces = { model, form, hidden, title, notices, register, chart, actions: () => section('actions', actions) };
    return html`<div class="${other?.frame ?? 'card'} ${themeClass(host)}" lang=${wording.say('language')}
      dir=${locale && isRightToLeft(locale) ? 'rtl' : nothing}>${other ? other.render(pieces) : full()}<p class="unseen" role="status">${this.#announcer.text}</p></div>`;
  }
}
