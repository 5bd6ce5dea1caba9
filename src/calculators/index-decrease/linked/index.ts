import { ONE, figure, percent } from '../../../core/decimal.js';
import { itemAt } from '../../../core/item-at.js';
import { fileMessages, seriesMessages } from '../../../data/series/words/en.js';
import { type Computed, defineMode } from '../../../engine/define.js';
import { currencyCautions, sourceNote } from '../../../engine/index-words.js';
import type { Context, Phrase, Step } from '../../../engine/model.js';
import { direction, grownBy } from '../../../engine/rates.js';
import { linkedWords } from '../words/en-linked.js';
import { exampleFrom } from './example.js';
import { type IndexPath, indexPath } from './index-path.js';
import { type LinkedInputs, spec } from './inputs.js';
import { type Review, runReviews } from './reviews.js';
import { reviewPlot, reviewTable } from './view.js';
import { asFigure, reviewSteps } from './working.js';

/** The table has every review; the working has the latest. */
const WORKED_REVIEWS = 10;

/** One review between a floor and a cap needs no more than two lines, and no more columns. */
function isSimple({ indexSource, linkFactor, threshold, passThrough, margin, every }: LinkedInputs): boolean {
  return indexSource === 'two-levels' && !linkFactor && !threshold && !margin && passThrough.eq(100) && every.eq(12);
}

function simpleWords({ rule, applied }: Review): { answer: Phrase[]; steps: Step[] } {
  const isBound = rule === 'cap' || rule === 'floor';
  return {
    answer: [[direction(grownBy(applied))], [isBound ? rule : 'unbounded']],
    steps: [
      ['indexChangePercent', '{end:number} ÷ {start:number} − 1'],
      [
        'adjustedAmount',
        `{amount:amount} × ${isBound ? '(1 + {appliedPercent:rate})' : '{end:number} ÷ {start:number}'}`,
      ],
    ],
  };
}

/** What must be said of a series: in the answer where it bears on the amount, and always in the notes. */
function seriesWords({ points, levels, pending }: IndexPath): { answer: Phrase[]; notes: Phrase[] } {
  const answer: Phrase[] = [];
  const notes: Phrase[] = [];
  for (const { reading } of points) {
    const values = { period: reading?.period, level: reading && figure(reading.level), count: reading?.partial };
    if (reading?.estimated) answer.push(['estimate', values]);
    if (reading?.estimated || reading?.partial) notes.push([reading.estimated ? 'estimate' : 'partial', values]);
  }
  if (pending) {
    answer.push(['pending', pending]);
    notes.push([pending.count > 1 ? 'pendingMany' : 'pending', pending]);
  }
  if (levels) notes.push(sourceNote(levels));
  return { answer, notes };
}

function compute(inputs: LinkedInputs, { money, currency }: Context): Computed<typeof spec> {
  const { amount, threshold, indexSource } = inputs;
  const path = indexPath(inputs);
  const [first, last] = [itemAt(path.points, 0), itemAt(path.points, -1)];
  const reviews = runReviews(path.points, inputs, money);
  const latest = reviews.at(-1);
  const closing = latest?.closing ?? money.round(amount);
  const base = latest?.rule === 'threshold' ? latest.base : last;
  // Where the index was rebased, the level to watch for is one of the new index.
  const trigger =
    threshold && indexSource !== 'rates' ? base.level.times(grownBy(threshold)).div(inputs.linkFactor ?? 1) : undefined;

  const simple = isSimple(inputs) && latest && simpleWords(latest);
  const { answer, notes } = seriesWords(path);
  const move = ['fall', 'same', 'rise'][closing.comparedTo(money.round(amount)) + 1];
  const name = path.levels?.name;
  const when = name ? 'dated' : reviews.length > 1 ? 'many' : undefined;
  const lead: Phrase[] = [
    [latest && when ? `${when}.${move}` : `${move}`, { count: reviews.length, review: last.period, name }],
  ];
  if (latest)
    lead.push([`latest.${latest.rule}`, { moved: asFigure(latest.moved), applied: asFigure(latest.applied) }]);
  if (reviews.length > WORKED_REVIEWS) notes.push(['latestWorked', { count: WORKED_REVIEWS }]);

  return {
    figures: {
      adjustedAmount: money.write(closing),
      indexChangePercent: asFigure(last.level.minus(first.level).div(first.level).times(100)),
      appliedPercent: simple
        ? asFigure(latest.applied)
        : percent(reviews.reduce((product, { applied }) => product.times(grownBy(applied)), ONE).minus(1)),
      nextTriggerLevel: trigger && asFigure(trigger),
    },
    labels: reviews.length > 1 ? { indexChangePercent: 'indexChangeInAll', appliedPercent: 'appliedInAll' } : undefined,
    answer: [...lead, ...answer],
    steps: reviews.slice(-WORKED_REVIEWS).flatMap((review) => reviewSteps(review, inputs, money)),
    ...simple,
    notes,
    cautions: path.levels && currencyCautions(path.levels, currency),
    table: reviewTable(reviews, inputs, money, !simple),
    plot: () => reviewPlot(path, reviews, amount, money),
  };
}

const withExample = { ...spec, exampleFrom };

/** A rent or pension that follows an index under a clause, review by review. */
export const linked = defineMode(withExample, compute, {
  ...fileMessages,
  ...seriesMessages,
  ...linkedWords,
});
