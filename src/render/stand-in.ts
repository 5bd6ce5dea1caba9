// What an element holds until its script runs. The element has no slot, so from then on none of this is shown or read.
//
// It also holds the element's room, with no style to do so. A card is taller where it is narrow, so the inputs and
// figures are running text, which wraps there too. test/sweeps/takeover.sweep.js measures how well that fits.
import type { Calculation } from '../engine/calculation.js';
import { type SentencePart, inlineSentence, listStart, remarksOn } from '../engine/inline-sentence.js';
import { isNumeric } from '../engine/read-input.js';
import { chartSvg } from './chart-svg.js';
import { escapeHtml, strong } from './escape.js';
import { rowsHtml } from './rows-html.js';
import { type ShownInput, shownInputs } from './shown-inputs.js';
import { sample, tableHtml } from './table-html.js';

/** A notebook's page has a style sheet for a whole table. Within a sentence only text may stand. */
export type Place = 'page' | 'notebook' | 'sentence';

const CHART_HEIGHT = { full: 320, compact: 100 };
/** A compact card folds its figures away, and has room for about this many. */
const COMPACT_FIGURES = 5;

function answerHtml(calculation: Calculation, sentences?: number): string {
  const sentence = (pieces: string[]): string =>
    pieces.map((piece, index) => (index % 2 ? strong(piece) : escapeHtml(piece))).join('');
  return calculation.stressedAnswer.slice(0, sentences).map(sentence).join(' ');
}

/** An input reads as its field will, and stays on one line as that does, so the text after it keeps its place. */
function partHtml({ figure, field, value, text = '' }: SentencePart): string {
  if (!field) return figure ? strong(text) : escapeHtml(text);
  const entry = field.spec.list ? listStart(text) : isNumeric(field.spec) ? text : String(value ?? text);
  return escapeHtml(entry.replaceAll(' ', '\u00a0'));
}

function sentenceHtml(calculation: Calculation): string {
  const { plan, wording, inputs } = calculation;
  const { parts } = inlineSentence({ plan, wording, inputs, errors: [], refusals: [], calculation });
  const aside = (html: string): string => `<small><i>${html}</i></small>`;
  const remarks = remarksOn(calculation).join(' ');
  return [
    parts.map(partHtml).join(''),
    ...calculation.cautions.map((caution) => aside(escapeHtml(caution))),
    ...(remarks ? [aside(`<abbr title="${escapeHtml(remarks)}">${escapeHtml(wording.say('ui.notes'))}</abbr>`)] : []),
  ].join(' ');
}

const paragraph = (lines: string[]): string => (lines.length ? `<p>${lines.map(escapeHtml).join('<br>')}</p>` : '');

const named = ({ label, text }: ShownInput): string => `${escapeHtml(label)}: ${strong(text)}`;
const explained = (input: ShownInput): string => named(input) + (input.help ? `<br>${escapeHtml(input.help)}` : '');
const list = (items: string[]): string =>
  items.length ? `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>` : '';
const spacedList = (items: string[]): string => list(items.map((item) => `<p>${item}</p>`));
const runningText = (...lines: string[][]): string =>
  `<p>${lines
    .filter(({ length }) => length)
    .map((items) => items.join(' · '))
    .join('<br>')}</p>`;

function wholeTableHtml(calculation: Calculation): string {
  const rows = sample(calculation.outcome.table.length).map((index) => calculation.cells(index));
  return rows.length ? tableHtml(calculation.headings, rows) : '';
}

/** The answer in plain HTML, with the parts that the element's `attributes` ask for. */
export function standInHtml(calculation: Calculation, attributes: Record<string, string>, place: Place): string {
  const { layout, hide = '', heading = calculation.wording.say('title'), 'heading-level': level = '2' } = attributes;
  if (layout === 'inline') return sentenceHtml(calculation);
  if (place === 'sentence') return answerHtml(calculation);
  const hidden = hide.split(/[\s,]+/);
  const section = (name: string, html: () => string): string => (hidden.includes(name) ? '' : html());
  const title = `h${/^[1-6]$/.test(level) ? level : 2}`;
  const compact = layout === 'compact';
  const chart = section('chart', () => chartSvg(calculation, CHART_HEIGHT[compact ? 'compact' : 'full']));
  const inputs = hidden.includes('form') ? [] : shownInputs(calculation, attributes);
  const figures = calculation.shownFigures.slice(0, compact ? COMPACT_FIGURES : undefined).map(named);
  // With no chart to fill the room beside the form, the lists take a line for each item.
  const airy = !chart && inputs.length > 0;
  const body = compact
    ? [
        airy
          ? list(inputs.map(named)) + runningText(figures.slice(0, 2))
          : runningText(inputs.map(named), figures.slice(0, inputs.length ? undefined : 2)),
        chart,
      ]
    : [
        airy ? spacedList(figures) : runningText(figures),
        paragraph(calculation.remarks),
        spacedList(inputs.map(explained)),
        chart,
        section('steps', () => paragraph(calculation.steps)),
        section('table', () => (place === 'page' ? rowsHtml : wholeTableHtml)(calculation)),
      ];
  return [
    heading && `<${title}>${escapeHtml(heading.replace(/\s+/g, ' '))}</${title}>`,
    `<p class="wc-answer">${answerHtml(calculation, compact ? 1 : undefined)}</p>`,
    paragraph(calculation.cautions),
    ...body,
  ]
    .filter(Boolean)
    .join('\n');
}
