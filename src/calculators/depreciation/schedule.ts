import { type Dec, ZERO } from '../../core/decimal.js';
import { Refusal, attempt } from '../../core/refusal.js';
import type { Context, Outcome, Phrase, Step } from '../../engine/model.js';
import { decliningBalance } from './balance-methods.js';
import { Books } from './books.js';
import { conventionOf, needsDate, yearEndOf } from './dates.js';
import type { AssetInputs } from './inputs.js';
import type { Method } from './method.js';
import { fixedRate, straightLine, sumOfYears } from './methods.js';
import type { figures } from './outline.js';
import { ruleOf } from './rules.js';
import { type Schedule, schedulePlot, scheduleTable } from './schedule-view.js';

/** The other methods that need no more than a cost, a salvage value and a life, and can follow the same changes. */
function rivals(own: string, inputs: AssetInputs, life: Dec, { money }: Context): Schedule['compared'] {
  const methods = [straightLine, decliningBalance, sumOfYears, ...(inputs.salvage?.gt(0) ? [fixedRate] : [])];
  const dates = { convention: conventionOf(inputs), yearEnd: yearEndOf(inputs) };
  const plain = { ...inputs, ...dates, life, lifeMonths: undefined, rate: undefined, rules: undefined };
  return methods.flatMap((method): Schedule['compared'] => {
    const books = method.name !== own && attempt(() => new Books(method, plain, money));
    return !books || books instanceof Refusal ? [] : [[method.name, books]];
  });
}

function dateNotes(inputs: AssetInputs, name: string): Phrase[] {
  const { inService, yearEnd, period, rules } = inputs;
  const rule = ruleOf(inputs);
  const notes: Phrase[] = [];
  if (inService && yearEndOf(inputs) !== '12-31') notes.push(['fiscalYears']);
  if (!inService && yearEnd && yearEnd !== '12-31') notes.push(['yearEndWithoutDate']);
  if (period === 'month' && name !== 'units' && conventionOf(inputs).startsWith('actual'))
    notes.push(['unequalMonths']);
  if (!rule) return notes;
  if (!inService && !inputs.convention && needsDate(rule.convention)) notes.push(['wholeFirstYear']);
  const isOwnMethod = rule.method.replace('-', '') === name.toLowerCase();
  return [...notes, [isOwnMethod ? `rules.${rules}` : 'otherMethod', { source: rule.source }]];
}

/** How the first charge and the last book value come about. */
function working(books: Schedule['books'], { period }: AssetInputs, name: string): Step[] {
  const { booked, totals } = books;
  const { basis, treatment } = books.ledgerOf(booked);
  const { timeline, book, salvage, life } = basis;
  const values = { cost: String(book), salvage: String(salvage), life: life && String(life), ...treatment.values };
  let first: Step = ['firstCharge', treatment.formula, values];
  if (booked) {
    // In rows, so that 167 months left read as 167.
    const scale = period === 'month' ? 12 : 1;
    const [part, rest] = [timeline.age(booked + 1), timeline.life].map((age) =>
      String(age.minus(timeline.age(booked)).times(scale).toDecimalPlaces(20)),
    );
    const opening = String(books.ledgerOf(booked).book(booked));
    const formula =
      name === 'straightLine'
        ? '({opening:amount} − {salvage:amount}) × {part:number} ÷ {rest:number}'
        : '{opening:amount} − {closing:amount}';
    first = ['firstCharge', formula, { ...values, opening, closing: String(books.book(booked + 1)), part, rest }];
  }
  const terms = {
    earlier: books.cost.minus(books.opening).negated(),
    added: totals.added,
    impaired: totals.impaired.negated(),
  };
  const moves = Object.entries(terms).filter(([, amount]) => !amount.isZero());
  const formula = moves.map(([term, amount]) => ` ${amount.lt(0) ? '−' : '+'} {${term}:amount}`).join('');
  const sizes = Object.fromEntries(moves.map(([term, amount]) => [term, String(amount.abs())]));
  return [
    ...(treatment.steps ?? []).map(([figure, text, own]): Step => [figure, text, { ...values, ...own }]),
    first,
    ['finalBookValue', `{cost:amount}${formula} − {totalDepreciation:money}`, sizes],
  ];
}

/** Runs one method over one asset. */
export function schedule<Inputs extends AssetInputs>(
  method: Method<Inputs>,
  inputs: Inputs,
  context: Context,
): Outcome<keyof typeof figures | 'rate'> {
  const { money } = context;
  const { name } = method;
  const { disposed, proceeds, period, changes } = inputs;
  const books = new Books(method, inputs, money);
  const { timeline, booked, totals, lastChange } = books;
  const { treatment, basis } = books.ledgerOf(booked);
  const life = method.life?.(inputs) ?? basis.timeline.life;
  const compared: Schedule['compared'] = inputs.compare ? [[name, books], ...rivals(name, inputs, life, context)] : [];
  const book = books.book(timeline.length);
  const gain = disposed ? money.round(proceeds ?? ZERO).minus(book) : undefined;

  const answer: Phrase[] = [
    booked ? ['takenOver', { opening: String(books.opening), row: timeline.label(booked) }] : [period],
  ];
  if (lastChange !== undefined && lastChange > booked) {
    answer.push([
      'changed',
      { row: timeline.label(lastChange), charge: money.write(books.entry(lastChange).depreciation) },
    ]);
  }
  answer.push([disposed ? 'untilDisposal' : 'total']);
  const steps = working(books, inputs, name);
  const notes: Phrase[] = [...(treatment.notes ?? []), ...books.notes];
  const stopped = timeline.cutShort || (disposed && name === 'units');
  if (book.gt(totals.floor)) {
    notes.push([stopped ? 'disposedEarly' : name === 'reducingBalance' ? 'goesOn' : 'salvageNotReached']);
  }
  if (name !== 'macrs' && timeline.age(timeline.length).isZero()) notes.push(['noTime']);
  notes.push(...dateNotes(inputs, name));
  if (gain) {
    answer.push([gain.isZero() ? 'even' : gain.lt(0) ? 'loss' : 'gain', { gainOnDisposal: money.write(gain.abs()) }]);
    steps.push(['gainOnDisposal', '{proceeds:amount} − {finalBookValue:money}', { proceeds: String(proceeds ?? 0) }]);
    if (!proceeds) notes.push(['noProceeds']);
  }

  const shown = { inputs, money, books, compared };
  return {
    figures: {
      firstCharge: money.write(books.entry(booked).depreciation),
      totalDepreciation: money.write(books.opening.plus(totals.added).minus(totals.impaired).minus(book)),
      finalBookValue: money.write(book),
      totalImpairment: changes && money.write(totals.impaired),
      gainOnDisposal: gain && money.write(gain),
      ...treatment.figures,
    },
    answer,
    steps,
    notes,
    table: scheduleTable(shown),
    plot: () => schedulePlot(shown),
  };
}
