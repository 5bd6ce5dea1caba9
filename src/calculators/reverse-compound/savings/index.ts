import { type Dec, ZERO, figure } from '../../../core/decimal.js';
import { itemAt } from '../../../core/item-at.js';
import { refuse } from '../../../core/refusal.js';
import { type Computed, type Given, defineMode } from '../../../engine/define.js';
import type { Context, Phrase, Step } from '../../../engine/model.js';
import { grownBy } from '../../../engine/rates.js';
import { solveFor } from '../../../engine/solve.js';
import { savingsSpec as spec } from '../outline.js';
import { savingsWords } from '../words/en-savings.js';
import { finalBalance, multiples, runAccount } from './account.js';
import { savingsPlot, savingsTable } from './view.js';

type SavingsInputs = Given<typeof spec>;

const GROWN = '{principal:amount} × ((1 + {growth:rate}) × (1 − {fee:rate}))^{years}';

function solved(given: SavingsInputs, { money }: Context): [Dec, formula: string] {
  const { kept, annuity } = multiples(given);
  if (annuity.isZero()) refuse(given.fee.eq(100) ? 'fee' : 'growth', 'nothing-stays');
  const alone = given.principal.times(kept);
  const saving = given.solve === 'deposit';
  const gap = saving ? given.finalValue.minus(alone) : alone.minus(given.finalValue);
  if (money.round(gap).lt(0))
    refuse('finalValue', saving ? 'already-reached' : 'needs-deposits', { alone: money.text(alone) });
  const difference = saving ? `{finalValue:amount} − ${GROWN}` : `${GROWN} − {finalValue:amount}`;
  return [gap.lt(0) ? ZERO : gap.div(annuity), `(${difference}) ÷ {annuity:fineNumber}`];
}

function compute(asked: SavingsInputs, context: Context): Computed<typeof spec> {
  const { money } = context;
  const {
    given: account,
    steps: solving,
    figures: found,
  } = solveFor(asked, spec.inputs, 'finalValue', (given) => solved(given, context), context);
  const { solve, principal, deposit, withdrawal, fee, inflation, years } = account;
  const ends = runAccount(account);
  const end = itemAt(ends, -1);
  const final = money.round(end.balance);
  const real = inflation.isZero()
    ? undefined
    : (year: number) => itemAt(ends, year).balance.div(grownBy(inflation).pow(year));
  const withoutFee = fee.isZero() ? final : money.round(finalBalance({ ...account, fee: ZERO }));
  const runsOut = ends.findIndex(({ shortfall }) => money.round(shortfall).gt(0));
  const flow = deposit ? 'deposit' : withdrawal && 'withdrawal';
  const values = { annuity: flow && figure(multiples(account).annuity), withoutFee: money.write(withoutFee) };

  const steps: Step[] = solving.map(([name, formula]) => [name, formula, values]);
  if (flow && runsOut < 0) steps.unshift([`annuity.${account.frequency}`, '{annuity:fineNumber}', values]);
  if (runsOut >= 0) {
    const earned = final.minus(money.round(principal)).plus(money.round(end.withdrawn)).plus(money.round(end.fees));
    steps.push([
      'finalValue',
      '{principal:amount} + {earned:money} − {totalFees:money} − {totalWithdrawn:money}',
      { earned: money.write(earned) },
    ]);
  } else if (!solve) {
    steps.push([
      'finalValue',
      GROWN + (flow ? ` ${deposit ? '+' : '−'} {${flow}:amount} × {annuity:fineNumber}` : ''),
      values,
    ]);
  }
  if (real && final.gt(0)) steps.push(['realValue', '{finalValue:money} ÷ (1 + {inflation:rate})^{years}']);
  if (withoutFee.gt(final)) steps.push(['feeCost', '{withoutFee:money} − {finalValue:money}', values]);

  const answer: Phrase[] = [[runsOut >= 0 ? 'runsOut' : real && final.gt(0) ? 'leftReal' : 'left']];
  if (solve && !account.raise.isZero()) answer.unshift(['raised']);
  if (fee.gt(0)) answer.push([withoutFee.gt(final) ? 'feeCost' : 'fees']);
  const idle = {
    realValue: !real || final.isZero(),
    totalPaidIn: !deposit,
    totalWithdrawn: !withdrawal,
    totalFees: fee.isZero(),
    feeCost: withoutFee.eq(final),
  };
  const shown = { account, ends, real, money };
  return {
    figures: {
      ...found,
      finalValue: money.write(final),
      realValue: money.text(real?.(years.toNumber()) ?? end.balance),
      totalPaidIn: money.text(end.paidIn),
      totalWithdrawn: money.text(end.withdrawn),
      totalFees: money.text(end.fees),
      feeCost: money.write(withoutFee.minus(final)),
      runsOutIn: runsOut < 0 ? undefined : String(runsOut),
    },
    idle: Object.entries(idle).flatMap(([name, is]) => (is ? name : [])),
    solved: solve && `${solve}.${account.frequency}`,
    answer,
    steps,
    notes: withdrawal && runsOut < 0 ? [['lasts']] : [],
    table: savingsTable(shown),
    plot: () => savingsPlot(shown),
  };
}

/** An account with deposits or withdrawals, growth, a fee and inflation. */
export const savings = defineMode(spec, compute, savingsWords);
