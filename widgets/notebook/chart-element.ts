import { LitElement, type PropertyDeclarations, css, html, nothing } from 'lit';
import { itemAt } from '../../src/core/item-at.js';
import type { Plot } from '../../src/engine/model.js';
import { DEFAULT_LOCALE, canonicalLocale } from '../../src/locale/locale.js';
import { Wording } from '../../src/locale/wording.js';
import type { ChartData } from '../../src/notebook/values/value.js';
import { ChartController } from '../calculator/chart/chart-controller.js';
import { chartStyles } from '../calculator/chart/styles.js';
import { register } from '../calculator/register-element.js';
import { themeStyles } from '../calculator/styles/theme.js';
import { cardWords } from '../calculator/words/en-card.js';
import { elementWords } from '../calculator/words/en.js';

function plotOf({ axis, calendar, x, periods, format, lines, marks, stacked }: ChartData): Plot {
  return {
    axis,
    calendar,
    x,
    period: periods && ((index) => itemAt(periods, index)),
    format,
    marks,
    stacked,
    lines: lines.map(({ values, ...line }) => ({
      ...line,
      title: line.name,
      y: values.map(Number),
      exact: (index) => itemAt(values, index),
    })),
  };
}

/** Draws a notebook's `chart(…)`. Until it is defined, the table inside it stands in. */
export class NotebookChart extends LitElement {
  static override properties: PropertyDeclarations = { data: { type: Object }, locale: {}, theme: {} };

  static override styles = [
    themeStyles,
    chartStyles,
    css`
      .card {
        padding: 0.9em 1em 0.6em;
        border-top: 1px solid var(--border);
      }
      .title {
        margin-bottom: 0.3em;
        font-weight: 600;
      }
    `,
  ];

  /** Vue hands an attribute's text to the property of that name. */
  declare data?: ChartData | string;
  declare locale?: string;
  declare theme?: string;

  readonly #chart = new ChartController(this);
  #shown?: { data: ChartData; plot: Plot };

  protected override willUpdate(): void {
    if (typeof this.data === 'string') this.data = JSON.parse(this.data) as ChartData;
  }

  protected override render(): unknown {
    const { data } = this;
    if (!data || typeof data === 'string') return nothing;
    if (data !== this.#shown?.data) this.#shown = { data, plot: plotOf(data) };
    const locale = canonicalLocale(this.locale ?? '') ?? DEFAULT_LOCALE;
    const wording = new Wording({
      locale,
      currency: data.currency,
      levelsAreMoney: false,
      catalogues: [elementWords, cardWords],
      scopes: [''],
    });
    return html`<div class="card ${this.theme ?? ''}">
      ${data.title ? html`<p class="title">${data.title}</p>` : nothing}${this.#chart.render(this.#shown.plot, wording)}
    </div>`;
  }
}

register('wanecalc-chart', NotebookChart);
