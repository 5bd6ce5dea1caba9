import { Dec, ONE, type Unit, percent } from '../../core/decimal.js';
import { itemAt } from '../../core/item-at.js';
import { MAX_ROWS } from '../../core/limits.js';
import { span } from '../../core/periods.js';
import { refuse } from '../../core/refusal.js';
import { Levels } from '../../data/series/levels.js';
import { fileMessages, seriesMessages } from '../../data/series/words/en.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import { sourceNote } from '../../engine/index-words.js';
import type { Context, Phrase, Table } from '../../engine/model.js';
import { levelsOf, refuseFileInputs } from '../../engine/series-input.js';
import { deepestFall } from './deepest-fall.js';
import { recovery } from './fall.js';
import { drawdownSpec as spec } from './outline.js';
import { drawdownWords } from './words/en-drawdown.js';

type Entries = Levels['entries'];

function chosenEntries(levels: Levels, { from, to, values }: Given<typeof spec>): Entries {
  if (from) levels.checkCovers('from', from);
  if (to) levels.checkCovers('to', to);
  const [start, end] = [from ? span(from)[0] : -Infinity, to ? span(to)[1] : Infinity];
  const entries = levels.entries.slice(levels.countBefore(start), levels.countBefore(end));
  if (entries.length > 1) return entries;
  if (from || to) refuse(to ? 'to' : 'from', 'too-narrow');
  return refuse(values ? 'values' : 'series', 'too-few', { limit: 2 });
}

/** A row for each point after the first or, past the limit, for evenly spaced ones and those in `kept`. */
function levelTable(entries: Entries, kept: number[], level: Unit): Table {
  const last = entries.length - 1;
  const stride = last > MAX_ROWS ? Math.ceil(last / (MAX_ROWS - kept.length - 1)) : 1;
  const shown =
    stride > 1 ? entries.filter((_, index) => index % stride === 0 || index === last || kept.includes(index)) : entries;
  return {
    length: shown.length - 1,
    heading: 'period',
    columns: { opening: 'level', change: 'level', closing: 'level' },
    row: (index) => {
      const rounded = (at: number): Dec => level.round(new Dec(itemAt(shown, at).level));
      const [opening, closing] = [rounded(index), rounded(index + 1)];
      return {
        period: itemAt(shown, index + 1).period,
        opening: level.write(opening),
        change: level.write(closing.minus(opening)),
        closing: level.write(closing),
      };
    },
  };
}

function compute(inputs: Given<typeof spec>, { level }: Context): Computed<typeof spec> {
  refuseFileInputs(inputs);
  const points = inputs.values?.map((value, index) => [String(index + 1), String(value)] as const) ?? [];
  const levels = inputs.series ? levelsOf(inputs.series) : new Levels({ name: '', frequency: 'none', points });
  const entries = chosenEntries(levels, inputs);
  const exact = (index: number): string => itemAt(entries, index).level;
  const period = (index?: number): string | undefined => (index === undefined ? index : entries[index]?.period);
  const y = entries.map((entry) => Number(entry.level));
  const fall = deepestFall(y, exact);
  const marks = Object.fromEntries(Object.entries(fall ?? {}).filter(([, index]) => index !== undefined));
  const table = levelTable(entries, Object.values(marks), level);
  const { name, dated } = levels;

  const notes: Phrase[] = dated && name ? [sourceNote(levels)] : [];
  if (table.length < entries.length - 1) notes.push(['thinned', { count: entries.length }]);
  const named: Phrase[] = dated && name ? [['named', { name }]] : [];
  const shown = {
    table,
    plot: () => ({
      axis: dated ? 'date' : 'period',
      calendar: dated,
      x: entries.map(({ x }) => x),
      period: dated ? (index: number) => itemAt(entries, index).period : undefined,
      format: 'level' as const,
      lines: [{ name: 'level', y, exact: (index: number) => level.text(new Dec(exact(index))) }],
      marks,
      // An early fall would be a flat line beside a century of growth.
      logarithmic: fall && y.some((level) => level > 10 * itemAt(y, fall.peak)) && !y.includes(0),
    }),
  };
  if (!fall) {
    const figures = { maxDrawdownPercent: '0', recoveryPercent: '0' };
    return {
      ...shown,
      figures,
      idle: ['recoveryPercent'],
      answer: [['noFall'], ...named],
      steps: [['maxDrawdownPercent', '0']],
      notes: [['noPeak'], ...notes],
    };
  }

  const ends = { peak: String(new Dec(exact(fall.peak))), trough: String(new Dec(exact(fall.trough))) };
  const multiple = new Dec(ends.trough).div(ends.peak);
  const back = recovery(multiple);
  const wording = dated ? 'dated' : 'numbered';
  return {
    ...shown,
    figures: {
      maxDrawdownPercent: percent(ONE.minus(multiple)),
      peakPeriod: period(fall.peak),
      troughPeriod: period(fall.trough),
      recoveryPeriod: period(fall.recovery),
      recoveryPercent: back.recoveryPercent,
    },
    answer: [
      [`deepest.${wording}`, ends],
      ...(fall.recovery ? [[`recovered.${wording}`] as const] : back.answer),
      ...named,
    ],
    steps: [
      ['maxDrawdownPercent', '1 − {trough:level} ÷ {peak:level}', ends],
      ...(back.recoveryPercent ? [['recoveryPercent', '{peak:level} ÷ {trough:level} − 1', ends] as const] : []),
    ],
    notes: [...(fall.recovery ? [] : [['notRecovered'] as const]), ...back.notes, ...notes],
  };
}

/** The deepest fall from a peak in a series of levels. */
export const drawdown = defineMode(spec, compute, { ...fileMessages, ...seriesMessages, ...drawdownWords });
