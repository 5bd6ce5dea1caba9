import { LitElement, type PropertyDeclarations, type PropertyValues, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Result } from '../src/engine/calculation.js';
import { toCsv, toText } from '../src/engine/export.js';
import type { Model } from '../src/engine/model.js';
import { camelCase, inputSpecs, kebabCase } from '../src/engine/plan.js';
import { ChartController } from './chart/chart-controller.js';
import { chartStyles } from './chart/styles.js';
import { Announcer } from './controllers/announcer.js';
import { LocaleController } from './controllers/locale-controller.js';
import { SteadyLayout } from './controllers/steady-layout.js';
import { eventFor } from './events.js';
import { Session, isLoading } from './session.js';
import { type Settings, lockedInputs, settingFaults, words } from './settings.js';
import { formStyles } from './styles/form.js';
import { resultStyles } from './styles/result.js';
import { themeStyles } from './styles/theme.js';
import { copyText, download } from './take-away.js';
import { type Actions, renderActions } from './view/actions.js';
import { renderFigures, renderHeading, renderHeadline, renderSteps, spokenAnswer } from './view/answer.js';
import { isTucked, renderForm } from './view/form.js';
import { FIRST_ROWS, renderTable } from './view/table.js';

/** The properties that a calculator's inputs become. */
export type InputProperties<Inputs> = Omit<Inputs, 'currency' | 'locale'>;

/**
 * What the four calculators share. A subclass names its model, and gets an attribute and a property for each input.
 *
 * @fires calc-change - A new result. `detail` is `{ inputs, result }`.
 * @fires calc-invalid - An input cannot be used. `detail` is `{ errors }`, each with `field`, `code` and `message`.
 *
 * @csspart heading - The title.
 * @csspart form - The fields and the Calculate button.
 * @csspart field - One label, control and help line.
 * @csspart headline - The answer, in sentences.
 * @csspart figures - The other figures.
 * @csspart note - A caution about the result.
 * @csspart error - A message about an input or an attribute.
 * @csspart chart - The chart and its legend.
 * @csspart steps - The formula with the reader's numbers.
 * @csspart table - The period table.
 * @csspart actions - The row of buttons.
 *
 * @cssprop --calc-accent - The answer, the main line and the Calculate button.
 * @cssprop --calc-background - The card and its fields.
 * @cssprop --calc-text - Ordinary text.
 * @cssprop --calc-muted - Help, captions and axes.
 * @cssprop --calc-border - Rules and grid lines.
 * @cssprop --calc-error - Error messages.
 * @cssprop --calc-line-2 - The chart's second line, and its marks.
 * @cssprop --calc-line-3 - The chart's third line.
 * @cssprop [--calc-color-scheme=light dark] - `light` or `dark`, for a page with a theme switch of its own.
 * @cssprop [--calc-radius=6px] - Corners.
 * @cssprop [--calc-font-size=max(16px, 1rem)] - The size that everything else is measured from.
 * @cssprop [--calc-chart-height=15em] - The chart's height.
 */
export abstract class CalculatorElement extends LitElement implements Settings {
  /** @internal */
  static model: Model;

  static override styles = [themeStyles, formStyles, resultStyles, chartStyles];

  static override properties: PropertyDeclarations = {
    currency: {},
    locale: {},
    theme: {},
    heading: {},
    headingLevel: { attribute: 'heading-level' },
    hide: {},
    lock: {},
  };

  /** An ISO 4217 code. Default `USD`. */
  declare currency?: string;
  /** How numbers are read and written. Default: the nearest `lang`. */
  declare locale?: string;
  /** `auto` follows the reader's system. */
  declare theme?: 'auto' | 'light' | 'dark';
  /** Replaces the title. Empty removes it. */
  declare heading?: string;
  /** The title's level, 1 to 6. Default 2. */
  declare headingLevel?: string | number;
  /** Sections to leave out: any of `form chart table steps actions`. */
  declare hide?: string;
  /** Inputs that the reader sees but cannot change. */
  declare lock?: string;

  /** @internal Gives a subclass its model, and a property for each of the model's inputs. */
  protected static use(model: Model): void {
    this.model = model;
    for (const name of Object.keys(inputSpecs(model))) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: CalculatorElement) {
          return this.#session.value(name);
        },
        set(this: CalculatorElement, value: unknown) {
          this.#session.inputs.setProperty(name, value);
          this.#pageChanged();
        },
      });
    }
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(inputSpecs(this.model)).map(kebabCase)];
  }

  readonly #model = (this.constructor as typeof CalculatorElement).model;
  readonly #session: Session = new Session(
    this.#model,
    () => ({
      locale: this.#language.resolve(this.locale),
      currency: this.currency,
    }),
    () => this.#seriesLoaded(),
  );
  readonly #language = new LocaleController(this, () => this.requestUpdate());
  readonly #chart = new ChartController(this);
  readonly #announcer = new Announcer(this);
  readonly #layout = new SteadyLayout(this);
  #reported?: object;
  #rowLimit = FIRST_ROWS;
  #moreOpen = false;
  #status = '';

  constructor() {
    super();
    for (const type of ['dragover', 'drop'] as const) this.addEventListener(type, this.#drop);
    // A property that was set before the element was defined would hide its accessor.
    const own = this as unknown as Record<string, unknown>;
    for (const name of Object.keys(this.#session.inputs.specs).filter((input) => Object.hasOwn(this, input))) {
      const value = own[name];
      delete own[name];
      this.#earlyProperties.push([name, value]);
      own[name] = value;
    }
  }

  #earlyProperties: [string, unknown][] = [];

  /** @internal */
  override connectedCallback(): void {
    // The attributes of an upgraded element arrive after its constructor, but its properties were set later still.
    Object.assign(this, Object.fromEntries(this.#earlyProperties.splice(0)));
    super.connectedCallback();
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    const name = camelCase(attribute);
    if (!this.#session.inputs.specs[name]) return super.attributeChangedCallback(attribute, old, text);
    this.#session.inputs.setAttribute(name, text);
    this.#pageChanged();
  }

  /** The current result, or null while an input is invalid. */
  get result(): Result | null {
    return this.#session.current.evaluation.calculation?.result ?? null;
  }

  /** @internal A notebook's series, which like an attribute survives Reset. */
  set defaultSeries(series: object | undefined) {
    this.#session.inputs.setDefault('series', series);
    this.#pageChanged();
  }

  /** Returns every input to its attribute, or to the worked example. */
  reset(): void {
    this.#session.inputs.reset();
    this.#rowLimit = FIRST_ROWS;
    this.#pageChanged();
  }

  /** The rows as CSV for a spreadsheet in the element's locale; empty while an input is invalid. */
  toCSV(): string {
    const { calculation } = this.#session.current.evaluation;
    return calculation ? toCsv(calculation) : '';
  }

  #pageChanged(): void {
    this.#status = '';
    this.#announcer.clear();
    this.#layout.release();
    this.requestUpdate();
  }

  #seriesLoaded(): void {
    if (this.#session.inputs.entered.size) this.#announceAnswer();
    else this.requestUpdate();
  }

  /** A file dropped anywhere on the card goes to the mode that takes a series. */
  readonly #drop = (event: DragEvent): void => {
    const { modes, selector } = this.#model;
    const mode = Object.keys(modes).find((name) => modes[name]?.inputs.series);
    const switches = mode !== this.#session.current.evaluation.plan.modeName;
    const barred = lockedInputs(this).some(
      (name) => name === 'series' || name === 'src' || (switches && name === selector),
    );
    if (!mode || barred || words(this.hide).includes('form') || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (event.type !== 'drop' || !file) return;
    this.#enter(selector, mode);
    this.#enter('series', file);
  };

  #announceAnswer(delay?: number): void {
    this.#announcer.announce(() => spokenAnswer(this.#session.current.evaluation), delay);
  }

  readonly #enter = (name: string, value: unknown, typed?: boolean): void => {
    if (typed) this.#layout.hold();
    else this.#layout.release();
    this.#session.enter(name, value, typed);
    this.#status = '';
    this.#announceAnswer();
  };

  readonly #submit = (): void => {
    this.#session.retry();
    const [error] = this.#session.current.evaluation.errors;
    const control = error && this.shadowRoot?.getElementById(kebabCase(error.field));
    control?.closest('details')?.setAttribute('open', '');
    control?.focus();
    if (!error) this.renderRoot.querySelector('[part=headline]')?.scrollIntoView({ block: 'nearest' });
    this.#reported = undefined;
    this.#announceAnswer(50);
  };

  async #copy(text: string): Promise<void> {
    const copied = await copyText(text, this.renderRoot as ShadowRoot);
    this.#status = this.#session.current.evaluation.wording.say(copied ? 'ui.copied' : 'ui.notCopied');
    this.#announcer.announce(() => this.#status, 50);
  }

  get #actions(): Actions {
    const { calculation } = this.#session.current.evaluation;
    // The byte-order mark tells Excel that the file is UTF-8.
    const csv = (): Blob => new Blob(['\ufeff', this.toCSV()], { type: 'text/csv' });
    return {
      reset: () => {
        this.reset();
        this.#announceAnswer();
      },
      copy: calculation && (() => this.#copy(toText(calculation))),
      csv: calculation && (() => download(csv(), `${kebabCase(this.#model.name)}.csv`)),
    };
  }

  /** @internal */
  protected override render(): unknown {
    const { current, inputs } = this.#session;
    const { evaluation, resolved } = current;
    const { calculation, wording, errors } = evaluation;
    const hidden = words(this.hide);
    const section = (name: string, content: () => unknown): unknown => (hidden.includes(name) ? nothing : content());
    // Once open it stays open: mending the field that opened it must not make the field vanish.
    this.#moreOpen ||= resolved.plan.fields.some(
      (field) =>
        isTucked(field) && (inputs.isFromPage(field.name) || errors.some((error) => error.field === field.name)),
    );
    const form = {
      ...current,
      locked: lockedInputs(this),
      moreOpen: this.#moreOpen,
      entered: inputs.entered,
      enter: this.#enter,
      submit: this.#submit,
    };
    const showRows = (rows: number): void => {
      this.#rowLimit = rows;
      this.#layout.release();
      this.requestUpdate();
    };
    // Moving over the chart renders too, and must not redo what only a new result changes.
    const perResult = (content: () => unknown): unknown =>
      guard([current, this.hide, this.lock, this.#rowLimit], content);

    return html`<div class="card ${this.theme === 'light' || this.theme === 'dark' ? this.theme : ''}"><div class="inside">
      ${renderHeading(this.heading ?? wording.say('title'), this.headingLevel)}
      ${settingFaults(this, Object.keys(inputs.specs), wording).map((fault) => html`<p part="error" class="error">${fault}</p>`)}
      <div class="top">
        <div part="headline" data-steady>${perResult(() => renderHeadline(evaluation))}</div>
        ${perResult(() => section('form', () => renderForm(this.#model, form)))}
        <div class="outcome" data-steady>
          ${perResult(() => calculation && renderFigures(calculation))}
          ${calculation && section('chart', () => this.#chart.render(calculation.plot, wording))}
          ${perResult(() => calculation && section('steps', () => renderSteps(calculation)))}
        </div>
      </div>
      ${section('table', () => html`<div data-steady>${perResult(() => calculation && renderTable(calculation, this.#rowLimit, showRows))}</div>`)}
      ${section('actions', () => renderActions(this.#actions, this.#status, wording))}
      <p class="unseen" role="status">${this.#announcer.text}</p>
    </div></div>`;
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { current } = this.#session;
    if (current === this.#reported || isLoading(current.evaluation)) return;
    this.#reported = current;
    this.dispatchEvent(eventFor(this.#model, current));
  }
}
