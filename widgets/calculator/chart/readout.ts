import { type TemplateResult, html } from 'lit';
import type { Wording } from '../../../src/locale/wording.js';
import { type ShownPlot, lookOf } from './lines.js';

/** The legend, which doubles as the values at one point, and the same for a screen reader. The first `drawn` lines get a swatch. */
export function readout(
  plot: ShownPlot,
  drawn: number,
  index: number,
  wording: Wording,
): { legend: TemplateResult; spoken: string } {
  const at = plot.period
    ? wording.write(plot.period(index), 'period')
    : wording.write(String(plot.x[index]), 'duration');
  // A date speaks for itself, but a row's number does not.
  const period = plot.period && plot.calendar ? at : `${wording.label(plot.axis)} ${at}`;
  const entries = plot.lines.map((line, position) => {
    const look = line.band ? 'band' : `line-${lookOf(line, position)} ${line.bars || line.area ? 'filled' : ''}`;
    const exact = line.exact(index);
    return {
      swatch: position < drawn ? `swatch ${look}` : '',
      label: line.title ?? wording.label(line.name),
      text: exact && wording.write(exact, plot.format),
    };
  });
  if (plot.difference) entries.push({ swatch: '', label: wording.say('ui.difference'), text: plot.difference(index) });
  const entry = ({ swatch, label, text }: (typeof entries)[number]): TemplateResult =>
    html`<span><i class=${swatch}></i>${label} <b>${text || '–'}</b></span> `;
  return {
    legend: html`<p class="legend" aria-hidden="true"><b class="when">${period}</b> ${entries.map(entry)}${plot.logarithmic ? wording.say('ui.logarithmic') : ''}</p>`,
    spoken: [period, ...entries.flatMap(({ label, text }) => (text ? `${label} ${text}` : []))].join(', '),
  };
}
