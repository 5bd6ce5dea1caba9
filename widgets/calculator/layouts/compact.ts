import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Model } from '../../../src/engine/model.js';
import { type Field, isGiven } from '../../../src/engine/plan.js';
import { renderFigures } from '../view/answer.js';
import { renderAny } from '../view/form.js';
import { renderHeadline } from '../view/headline.js';
import { layOut } from '../view/layout.js';
import type { FormView } from '../view/view.js';
import { compactStyles } from './compact-styles.js';
import type { Layout, Pieces } from './layout.js';

/** As many as fit in 480 px with the answer and the chart. */
const MOST_FIELDS = 5;
const MOST_BESIDE_CAUTION = 3;

/** The main fields, the answer and a small chart. One fold holds the other figures and the notes. */
export class CompactLayout implements Layout {
  readonly frame = 'card compact';
  readonly styles = compactStyles;
  /** Whether each field is in view. It is settled once for a question, so that none moves while the reader types. */
  readonly #inView = new Map<string, boolean>();
  #question?: string;

  #fields(model: Model, view: FormView): [inView: Field[], folded: Field[]] {
    const { plan, errors, calculation } = view.evaluation;
    const { raw } = view.resolved;
    const question = [plan.modeName, plan.solve, ...plan.fields.map(({ name }) => name)].join();
    if (question !== this.#question || !view.entered.size) this.#inView.clear();
    this.#question = question;

    const { main } = layOut(model, view, view.given);
    // The page asks the question. A method is only a way to answer it.
    const method = main.filter(({ name }) => name === model.selector && name !== 'mode');
    const isWrong = (name: string): boolean => errors.some(({ field, code }) => field === name && code !== 'loading');
    const standsIn = ({ name }: Field): boolean => plan.fields.some(({ replacedBy }) => replacedBy === name);
    const offered = plan.fields.filter(
      (field) =>
        this.#inView.has(field.name) ||
        (!field.spec.file &&
          (isWrong(field.name) ||
            (!field.replacedBy && (standsIn(field) || main.some(({ name }) => name === field.name))))),
    );
    let room = (calculation?.cautions.length ? MOST_BESIDE_CAUTION : MOST_FIELDS) - method.length;
    for (const field of offered) {
      const { name, spec } = field;
      const isSet = isGiven(raw[name]) && !(spec.choices && (spec.brings || raw[name] === spec.default));
      const matters = spec.example !== undefined || isSet || isWrong(name);
      const isSmall = spec.kind !== 'series' && spec.kind !== 'records';
      if (!this.#inView.has(name)) this.#inView.set(name, isSmall && matters && room > 0);
      if (this.#inView.get(name)) room -= spec.list ? 2 : 1;
    }
    const those = (inView: boolean): Field[] => offered.filter(({ name }) => this.#inView.get(name) === inView);
    return [[...method, ...those(true)], those(false)];
  }

  render({ model, form: view, hidden, title, notices, register, chart, actions }: Pieces): unknown {
    const { evaluation, memory } = view;
    const { calculation, wording, errors } = evaluation;
    const hasForm = !hidden.includes('form');
    const [inView, folded] = hasForm && !register ? this.#fields(model, view) : [[], []];
    const submit = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement) || event.target.type !== 'text') return;
      event.preventDefault();
      view.submit();
    };
    const form = (fields: Field[]): unknown =>
      fields.length
        ? html`<form part="form" class="rows" novalidate autocomplete="off" @keydown=${submit}
          @submit=${(event: Event) => event.preventDefault()}>${fields.map((field) => keyed(field.name, renderAny(field, view)))}</form>`
        : nothing;
    // Moving over the chart renders too.
    const perResult = (content: () => unknown): unknown =>
      guard(
        [
          evaluation,
          hasForm,
          view.locked.join(),
          String([...(view.ranges ?? [])]),
          view.disabled,
          memory.version,
          register,
        ],
        content,
      );
    const mendsInFold = errors.some(
      ({ field, code }) => code !== 'loading' && !inView.some(({ name }) => name === field),
    );
    const notes = calculation?.remarks.length;

    return html`<div class="inside">
      ${title}
      ${notices.map((notice) => html`<p part="error" class="error">${notice}</p>`)}
      <div part="headline" tabindex="-1" data-steady>${perResult(() => renderHeadline(evaluation))}</div>
      <div class="pair">${perResult(() => form(inView))}<div data-steady>${chart()}</div></div>
      <details ?open=${memory.isOpen('details', mendsInFold && hasForm)}>
        <summary>${wording.say(notes ? 'ui.detailsAndNotes' : 'ui.details')}</summary>
        ${register?.remarks(view)}
        ${perResult(() => (hasForm ? (register?.form(model, view) ?? form(folded)) : nothing))}
        <div class="outcome" data-steady>
          ${perResult(() =>
            calculation
              ?.answer()
              .slice(1)
              .map((sentence) => html`<p class="further">${sentence}</p>`),
          )}
          ${perResult(() => calculation && renderFigures(calculation))}
        </div>
        ${actions()}
      </details>
    </div>`;
  }
}
