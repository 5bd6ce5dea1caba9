import { type PropertyDeclarations, type PropertyValues, render } from 'lit';
import { kebabCase } from '../../src/core/text.js';
import type { Result } from '../../src/engine/calculation.js';
import { toCsv } from '../../src/engine/export.js';
import type { Model } from '../../src/engine/model.js';
import { inputSpecs } from '../../src/engine/plan.js';
import type { Messages } from '../../src/locale/wording.js';
import { addCatalogue } from './catalogues.js';
import { LocaleController } from './controllers/locale-controller.js';
import { PageInputs } from './controllers/page-inputs.js';
import { Reporter } from './controllers/reporter.js';
import { FormControlElement } from './form/form-control-element.js';
import { FormController } from './form/form-controller.js';
import { card } from './loading/card.js';
import { interimStyles, renderBareAnswer, renderInterim } from './loading/interim.js';
import { Late } from './loading/late.js';
import { layouts, sharing } from './loading/optional.js';
import { Session } from './session.js';
import type { Settings } from './settings.js';
import type { ShareController } from './share/share-controller.js';
import { themeStyles } from './styles/theme.js';
import type { Card } from './view/card.js';

/**
 * What the four calculators share. A subclass names its model, and gets an attribute and a property for each input.
 *
 * @fires calc-change - A new result. `detail` is `{ inputs, result }`.
 * @fires calc-invalid - An input cannot be used. `detail` is `{ errors }`, each with `field`, `code` and `message`.
 *
 * @csspart heading - The title.
 * @csspart form - The fields and the Calculate button.
 * @csspart field - One label, control and help line.
 * @csspart mode - One of the calculations on offer above the fields.
 * @csspart chosen - The one of those that is in use.
 * @csspart slider - The slider beside a field.
 * @csspart headline - The answer, in sentences.
 * @csspart figures - The other figures.
 * @csspart note - A caution about the result.
 * @csspart error - A message about an input or an attribute.
 * @csspart chart - The chart and its legend.
 * @csspart steps - The formula with the reader's numbers.
 * @csspart table - The period table.
 * @csspart register - A register's totals by group and its list of assets.
 * @csspart actions - The row of buttons.
 *
 * @cssprop --calc-accent - The title, the answer, the main line, the sliders and the Calculate button.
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
export abstract class CalculatorElement extends FormControlElement implements Settings {
  /** @internal */
  static model: Model;
  /** @internal What completes a model that starts without some of its modes. */
  static otherModes?: Late;

  static override styles = [themeStyles, interimStyles];

  static override properties: PropertyDeclarations = {
    currency: {},
    locale: {},
    layout: { reflect: true },
    theme: {},
    heading: {},
    headingLevel: { attribute: 'heading-level' },
    hide: {},
    lock: {},
    ranges: {},
    share: {},
    messages: { attribute: false },
  };

  /** An ISO 4217 code. Default `USD`. */
  declare currency?: string;
  /** How numbers are read and written, and which words are used. Default: the nearest `lang`. */
  declare locale?: string;
  /** `full`; `compact`, for a sidebar; or `inline`, one sentence whose numbers can be changed in place. */
  declare layout?: 'full' | 'compact' | 'inline';
  /** `light`, `dark`, or `auto`, which follows the reader's system. */
  declare theme?: 'auto' | 'light' | 'dark';
  /** Replaces the title. Empty removes it. */
  declare heading?: string;
  /** The title's level, 1 to 6. Default 2. */
  declare headingLevel?: string | number;
  /** Sections to leave out: any of `form chart table steps actions`. */
  declare hide?: string;
  /** Inputs that the reader sees but cannot change. */
  declare lock?: string;
  /** The ends and step of sliders, as in `rate 0 10 0.1; years 1 40`. */
  declare ranges?: string;
  /** A key, unique on the page, under which the inputs are kept in the address. */
  declare share?: string;
  /** Words for this element alone, by message key. */
  declare messages?: Messages;

  /** Adds or replaces words for every calculator on the page whose locale is `locale`, or a form of it. */
  static addMessages(locale: string, messages: Messages): void {
    addCatalogue(locale, messages);
  }

  /** @internal Gives a subclass its model, and a property for each of its inputs. A partial one needs a way to the `whole`. */
  protected static use(model: Model, whole?: () => Promise<Model>): void {
    this.model = model;
    this.otherModes = whole && new Late(async () => Object.assign(model, await whole()));
    PageInputs.define(this.prototype, model, (element) => element.#page);
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(inputSpecs(this.model)).map(kebabCase)];
  }

  readonly #session: Session = new Session(
    (this.constructor as typeof CalculatorElement).model,
    () => ({ locale: this.#language.resolve(this.locale), currency: this.currency, messages: this.messages }),
    // Only the reader's own changes are spoken.
    () => (this.#card && this.#session.inputs.entered.size ? this.#card.announce() : this.requestUpdate()),
    (this.constructor as typeof CalculatorElement).otherModes,
  );
  readonly #language = new LocaleController(this);
  /** @internal */
  protected readonly formControl = new FormController(this, this.#session, () => this.#renderNow());
  readonly #reporter = new Reporter();
  readonly #page = new PageInputs(this, this.#session, () => this.#pageChanged());
  #card?: Card;
  #share?: ShareController;

  /** The current result, or null while an input is invalid or data is loading. */
  get result(): Result | null {
    return this.#session.finished.evaluation.calculation?.result ?? null;
  }

  /** @internal For the notebook editor, which offers to keep what the reader has entered. */
  get session(): Session {
    return this.#session;
  }

  /** @internal A notebook's series, which like an attribute survives Reset. */
  set defaultSeries(series: object | undefined) {
    this.#session.inputs.setDefault('series', series);
    this.#pageChanged();
  }

  /** Returns every input to its attribute, or to the worked example. */
  reset(): void {
    this.#session.inputs.reset();
    this.#card?.reset();
    this.#share?.changed();
    this.#pageChanged();
  }

  /** The rows as CSV for a spreadsheet in the element's locale; empty while an input is invalid. */
  toCSV(): string {
    const { calculation } = this.#session.finished.evaluation;
    return calculation ? toCsv(calculation) : '';
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    if (!this.#page.takeAttribute(attribute, text)) super.attributeChangedCallback(attribute, old, text);
  }

  #pageChanged(): void {
    this.#card?.changing();
    this.formControl.changed();
    this.requestUpdate();
  }

  /** The code that the next render must wait for. */
  get #awaited(): Pick<Late, 'load'>[] {
    const { otherModes } = this.#session;
    // A link may name any mode.
    const needsModes = otherModes?.isAwaited && ((this.share && location.hash) || this.#session.lacksMode);
    const needed = [card, layouts.get(this.layout), this.share ? sharing : null, needsModes ? otherModes : null];
    return needed.flatMap((late) => (late?.isAwaited ? late : []));
  }

  /** Says whether it could. */
  #renderNow(): boolean {
    if (this.#awaited.length) return false;
    this.performUpdate();
    return true;
  }

  /** @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const awaited = this.#awaited;
    if (!awaited.length) return super.scheduleUpdate();
    if (!this.hasUpdated) render(renderInterim(this, this.#session), this.renderRoot, this.renderOptions);
    // The page may ask for something else meanwhile.
    return Promise.all(awaited.map(({ load }) => load())).then(() => this.scheduleUpdate());
  }

  /** @internal */
  protected override willUpdate(): void {
    const [form, session, reporter] = [this.formControl, this.#session, this.#reporter];
    if (card.code) this.#card ??= new card.code(this, session, { form, reporter, share: () => this.#share });
    if (this.share && sharing.code) this.#share ??= new sharing.code(this, session, form.restored);
  }

  /** @internal */
  protected override render(): unknown {
    return this.#card?.render() ?? renderBareAnswer(this, this.#session, true);
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#reporter.report(this, this.#session);
  }
}
