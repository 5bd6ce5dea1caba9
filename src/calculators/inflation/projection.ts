import { type Dec, ONE, figure, percent } from '../../core/decimal.js';
import { refuse } from '../../core/refusal.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context, Phrase } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { direction, grownBy, productOf } from '../../engine/rates.js';
import { halfLife, solveFactor, solveSpan, solveFor } from '../../engine/solve.js';
import { keptUp } from './kept-up.js';
import { projectionSpec as spec } from './outline.js';
import { projectionWords } from './words/en-projection.js';

const MULTIPLE = '(1 + {rate:rate})^{years:number}';

function solved({
  solve,
  amount,
  rate,
  years,
  futureCost,
  purchasingPower,
}: Given<typeof spec>): [Dec, formula: string] {
  // Prices multiply by future cost ÷ amount, which is also amount ÷ purchasing power.
  const own = ['amount', amount] as const;
  const [before, after] = purchasingPower
    ? [['purchasingPower', purchasingPower] as const, own]
    : [own, ['futureCost', futureCost] as const];
  const ratio = `{${after[0]}:amount} ÷ {${before[0]}:amount}`;
  if (solve === 'rate') {
    const factor = solveFactor(before, after[1], ['years', years]);
    return [factor.minus(1).times(100), `(${ratio})^(1 ÷ {years:number}) − 1`];
  }
  if (solve === 'years') {
    const span = purchasingPower
      ? solveSpan(own, before, ONE.div(grownBy(rate)))
      : solveSpan(own, after, grownBy(rate));
    return [span, `ln(${ratio}) ÷ ln(1 + {rate:rate})`];
  }
  const total = grownBy(rate).pow(years);
  return purchasingPower
    ? [purchasingPower.times(total), `{purchasingPower:amount} × ${MULTIPLE}`]
    : [futureCost.div(total), `{futureCost:amount} ÷ ${MULTIPLE}`];
}

/** The low and high paths. An end that is left out is the main path. */
function band({ rateLow, rateHigh }: Given<typeof spec>, cost: Path): [low: Path, high: Path] | undefined {
  if (!rateLow && !rateHigh) return undefined;
  if (rateLow && rateHigh?.lt(rateLow)) refuse('rateLow', 'too-large', { limit: String(rateHigh) }, { format: 'rate' });
  const at = (rate?: Dec): Path =>
    rate ? new Path(cost.start, new Growth(grownBy(rate), cost.growth.span), cost.unit) : cost;
  return [at(rateLow), at(rateHigh)];
}

function compute(asked: Given<typeof spec>, context: Context): Computed<typeof spec> {
  const {
    given,
    steps,
    figures: found,
  } = solveFor(asked, spec.inputs, asked.purchasingPower ? 'purchasingPower' : 'futureCost', solved, context);
  const { rates, nominalReturn } = given;
  const { money } = context;

  const prices = new Growth(rates?.map(grownBy) ?? grownBy(given.rate), given.years);
  const { average, total, span } = prices;
  const cost = new Path(given.amount, prices, money);
  const power = new Path(given.amount, prices.inverse(), money);
  const [low, high] = band(given, cost) ?? [];
  const figures: Computed<typeof spec>['figures'] = {
    ...found,
    futureCost: cost.final,
    purchasingPower: power.final,
    costIncrease: money.write(cost.rise),
    purchasingPowerLost: money.write(power.rise.negated()),
    purchasingPowerLostPercent: percent(ONE.minus(power.growth.total)),
    cumulativeInflation: percent(total.minus(1)),
    effectiveAnnualRate: percent(average.minus(1)),
    halfLife: halfLife(ONE.div(average)),
    futureCostLow: low?.final,
    futureCostHigh: high?.final,
  };

  const years = { years: figure(span) };
  const answer: Phrase[] = [
    ['cost', years],
    [`power.${direction(power.growth.total)}`, years],
  ];
  const notes: Phrase[] = figures.halfLife === undefined ? [['noHalfLife']] : [];
  const [multiple, values] = rates ? productOf(rates, (rate) => `(1 + ${rate})`) : [MULTIPLE];
  steps.push(
    ['futureCost', `{amount:amount} × ${multiple}`, values],
    ['purchasingPower', `{amount:amount} ÷ ${rates ? `(${multiple})` : multiple}`, values],
  );
  if (low && high && (low.growth.total.gt(total) || high.growth.total.lt(total))) notes.push(['outsideBand']);
  if (nominalReturn) {
    const earned = grownBy(nominalReturn);
    figures.realReturn = percent(earned.div(average).minus(1));
    figures.realValue = money.text(given.amount.times(earned.pow(span)).div(total));
    answer.push(['real']);
    steps.push(
      ['realReturn', '(1 + {nominalReturn:rate}) ÷ (1 + {effectiveAnnualRate:rate}) − 1'],
      [
        'realValue',
        '{amount:amount} × ((1 + {nominalReturn:rate}) ÷ (1 + {effectiveAnnualRate:rate}))^{years:number}',
        years,
      ],
    );
  }

  const kept = keptUp(given.actual, given.amount.times(total), money);
  const edges = Object.entries(low && high ? { futureCostLow: low, futureCostHigh: high } : {});
  const columns = [['purchasingPower', power] as const, ...edges];
  return {
    figures: { ...figures, ...kept.figures },
    answer: [...kept.answer, ...answer],
    steps: [...steps, ...kept.steps],
    notes: [...notes, ...kept.notes],
    table: cost.table(
      'year',
      'money',
      Object.fromEntries(columns.map(([name, path]) => [name, (year: number) => path.text(year)])),
    ),
    plot: () => ({
      axis: 'year',
      x: prices.positions(),
      format: 'money',
      lines: [
        cost.line('futureCost'),
        power.line('purchasingPower'),
        ...edges.map(([name, path]) => ({ ...path.line(name), band: true })),
      ],
    }),
  };
}

/** What a price will be, A(1 + i)^n, and what money will buy, A/(1 + i)^n. */
export const projection = defineMode(spec, compute, projectionWords);
