import { type Dec, type Unit, percent } from '../../core/decimal.js';
import type { Outcome, Phrase, Step } from '../../engine/model.js';
import type { keptUpFigures } from './outline.js';

interface KeptUp extends Pick<Outcome<keyof typeof keptUpFigures>, 'figures'> {
  answer: Phrase[];
  steps: Step[];
  notes: Phrase[];
}

/** Compares what an amount really became with `needed`, the unrounded amount that would have kept up with prices. */
export function keptUp(actual: Dec | undefined, needed: Dec, money: Unit): KeptUp {
  if (!actual) return { figures: {}, answer: [], steps: [], notes: [] };
  const gap = money.round(actual).minus(money.round(needed));
  const share = needed.isZero() ? undefined : actual.div(needed).minus(1);
  const values = {
    needed: money.text(needed),
    realChange: money.write(gap.abs()),
    realChangePercent: share && percent(share.abs()),
  };
  const verdict = gap.isZero() ? 'level' : !share ? 'fromNothing' : gap.gt(0) ? 'ahead' : 'behind';
  const steps: Step[] = [['realChange', '{actual:amount} − {needed:money}', { needed: values.needed }]];
  if (share) steps.push(['realChangePercent', '{actual:amount} ÷ {needed:money} − 1', { needed: values.needed }]);
  return {
    figures: { realChange: money.write(gap), realChangePercent: share && percent(share) },
    answer: [[`keptUp.${verdict}`, values]],
    steps,
    notes: share ? [] : [['noRealPercent']],
  };
}
