import { Dec, figure, percent } from '../../core/decimal.js';
import { itemAt } from '../../core/item-at.js';
import { middle, monthsIn, span } from '../../core/periods.js';
import { refuse } from '../../core/refusal.js';
import type { Levels } from '../../data/series/levels.js';
import { type Reading, findReading, requireReading } from '../../data/series/readings.js';
import { fileMessages, seriesMessages } from '../../data/series/words/en.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import { currencyCautions, sourceNote } from '../../engine/index-words.js';
import type { Context, Phrase, Plot, Step, Table } from '../../engine/model.js';
import { direction } from '../../engine/rates.js';
import { levelsOf, refuseFileInputs } from '../../engine/series-input.js';
import { keptUp } from './kept-up.js';
import { historicalSpec as spec } from './outline.js';
import { historicalWords } from './words/en-historical.js';

/** Up to this many months, the table has a row for each point of the series; beyond, one a year. */
const DETAILED_MONTHS = 36;

/** The series' own points that lie between two periods, oldest first. */
function pointsBetween(levels: Levels, a: string, b: string): Levels['entries'] {
  const [start, end] = [Math.min(middle(a), middle(b)), Math.max(middle(a), middle(b))];
  return levels.entries.slice(levels.countBefore(start + 1e-6), levels.countBefore(end));
}

/** The periods of the table's rows before the last, in the direction of travel. */
function stops(levels: Levels, from: string, to: string): string[] {
  const months = middle(to) - middle(from);
  if (Math.abs(months) <= DETAILED_MONTHS && monthsIn(from) < 12) {
    const periods = pointsBetween(levels, from, to).map(({ period }) => period);
    return months < 0 ? periods.reverse() : periods;
  }
  const anniversary = (_: unknown, index: number): string =>
    `${parseInt(from) + (index + 1) * Math.sign(months)}${from.slice(4)}`;
  return Array.from({ length: Math.ceil(Math.abs(months) / 12) - 1 }, anniversary);
}

function cautions(readings: Reading[]): Phrase[] {
  return readings.flatMap(({ period, partial, estimated }): Phrase[] =>
    estimated ? [['estimate', { period }]] : partial ? [['partial', { period, count: partial }]] : [],
  );
}

function compute(inputs: Given<typeof spec>, { money, currency }: Context): Computed<typeof spec> {
  refuseFileInputs(inputs);
  const levels = levelsOf(inputs.series);
  if (!levels.dated) refuse('series', 'undated');
  const from = requireReading(levels, 'from', inputs.from);
  const to = requireReading(levels, 'to', inputs.to ?? levels.last);
  const worth = (level: Dec | string): Dec => money.round(inputs.amount.times(level).div(from.level));
  const multiple = to.level.div(from.level);
  const months = new Dec((middle(to.period) - middle(from.period)).toFixed(9));

  const path = [
    from,
    ...stops(levels, from.period, to.period).flatMap((period) => findReading(levels, period) ?? []),
    to,
  ];
  const table: Table = {
    length: path.length - 1,
    heading: 'period',
    columns: { opening: 'money', change: 'money', closing: 'money', index: 'number' },
    row: (index) => {
      const [before, { period, level }] = [itemAt(path, index), itemAt(path, index + 1)];
      const [opening, closing] = [worth(before.level), worth(level)];
      const change = money.write(closing.minus(opening));
      return { period, opening: money.write(opening), change, closing: money.write(closing), index: figure(level) };
    },
  };
  const plot = (): Plot => {
    const ends = [from, to].map(({ period, level }) => ({ period, level: String(level), x: middle(period) }));
    const points = [...(months.isZero() ? ends.slice(1) : ends), ...pointsBetween(levels, from.period, to.period)].sort(
      (a, b) => a.x - b.x,
    );
    const scale = inputs.amount.div(from.level).toNumber();
    return {
      axis: 'date',
      calendar: true,
      x: points.map(({ x }) => x),
      period: (index) => itemAt(points, index).period,
      format: 'money',
      lines: [
        {
          name: 'equivalentAmount',
          y: points.map(({ level }) => Number(level) * scale),
          exact: (index) => money.write(worth(itemAt(points, index).level)),
        },
      ],
    };
  };

  const [early, late] = [span(from.period), span(to.period)];
  const overlap = early[0] < late[1] && late[0] < early[1];
  const periods = { from: from.period, to: to.period };
  const notes: Phrase[] = [...cautions(from.period === to.period ? [from] : [from, to]), sourceNote(levels)];
  const steps: Step[] = [
    [
      'equivalentAmount',
      '{amount:amount} × {toIndex:number} ({to:period}) ÷ {fromIndex:number} ({from:period})',
      periods,
    ],
    ['cumulativeInflation', '{toIndex:number} ÷ {fromIndex:number} − 1'],
  ];
  if (overlap) notes.push(['noSpan']);
  else {
    const ratio = months.gt(0) ? '{toIndex:number} ÷ {fromIndex:number}' : '{fromIndex:number} ÷ {toIndex:number}';
    steps.push(['effectiveAnnualRate', `(${ratio})^(1 ÷ {years:number}) − 1`, { years: figure(months.abs().div(12)) }]);
  }
  const kept = keptUp(inputs.actual, inputs.amount.times(to.level).div(from.level), money);

  return {
    figures: {
      equivalentAmount: money.write(worth(to.level)),
      cumulativeInflation: percent(multiple.minus(1)),
      effectiveAnnualRate: overlap ? undefined : percent(multiple.pow(new Dec(12).div(months)).minus(1)),
      fromIndex: figure(from.level),
      toIndex: figure(to.level),
      ...kept.figures,
    },
    answer: [
      ...kept.answer,
      [levels.name ? 'equivalentBy' : 'equivalent', { ...periods, name: levels.name }],
      [`prices.${direction(multiple)}`, { ...periods, share: percent(multiple.minus(1).abs()) }],
    ],
    steps: [...steps, ...kept.steps],
    notes: [...kept.notes, ...notes],
    cautions: currencyCautions(levels, currency),
    table,
    plot,
  };
}

/** An amount carried from one period's prices to another's, forwards or backwards. */
export const historical = defineMode(spec, compute, { ...fileMessages, ...seriesMessages, ...historicalWords });
