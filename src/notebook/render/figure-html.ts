import { itemAt } from '../../core/item-at.js';
import { writeNumber } from '../../locale/write-number.js';
import { escapeHtml } from '../../render/escape.js';
import { sample, tableHtml } from '../../render/table-html.js';
import { labelOf } from '../functions/columns.js';
import { show } from '../values/show.js';
import type { ChartData, Value } from '../values/value.js';

function chartHtml(chart: ChartData, locale: string): string {
  const { axis, x, periods, lines, format, currency, title } = chart;
  const row = (index: number): string[] => [
    periods?.[index] ?? String(x[index]),
    ...lines.map(({ values }) => writeNumber(itemAt(values, index), format, locale, currency)),
  ];
  const standIn = tableHtml([axis, ...lines.map(({ name }) => name)], sample(x.length).map(row), title);
  return `<wanecalc-chart locale="${escapeHtml(locale)}" data="${escapeHtml(JSON.stringify(chart))}">${standIn}</wanecalc-chart>`;
}

/** The HTML of a value that needs a block of its own; undefined for one that fits in a line. */
export function figureHtml(value: Value, locale: string): string | undefined {
  const cell = (item?: Value): string => (item ? show(item, locale) : '');
  if (value.kind === 'chart') return chartHtml(value.chart, locale);
  if (value.kind === 'table')
    return tableHtml(
      value.headings,
      value.rows.map((row) => row.map(cell)),
      value.title,
    );
  if (value.kind !== 'record' || !value.calculation) return undefined;
  return tableHtml(
    [],
    [...value.fields].map(([name, field]) => [labelOf(name), cell(field)]),
  );
}
