import { type Dec, ONE, percent } from '../../decimal.js';
import { MAX_ROWS } from '../../limits.js';
import type { Context, Mode, Outcome, Step } from '../../model.js';
import { Growth, Path } from '../../path.js';
import { direction } from '../../rates.js';
import { levelSpec, recovery, startSpec } from './fall.js';

interface ChangeInputs {
  start: Dec;
  end: Dec;
  periods?: Dec;
}

function compute({ start, end, periods }: ChangeInputs, { level }: Context): Outcome {
  const multiple = end.div(start);
  const factor = periods ? multiple.pow(ONE.div(periods)) : multiple;
  const path = new Path(start, new Growth(factor, periods ?? ONE), level);
  const { recoveryPercent, answer, notes } = recovery(multiple);
  const fallen = ONE.minus(multiple);
  const steps: Step[] = [
    ['decrease', '{start:level} − {end:level}'],
    ['decreasePercent', '{decrease:level} ÷ {start:level}'],
  ];
  if (recoveryPercent) steps.push(['recoveryPercent', '{start:level} ÷ {end:level} − 1']);
  if (periods) steps.push(['averageRate', '1 − ({end:level} ÷ {start:level})^(1 ÷ {periods:number})']);

  return {
    figures: {
      decreasePercent: percent(fallen),
      decrease: level.write(path.rise.negated()),
      recoveryPercent,
      averageRate: periods && percent(ONE.minus(factor)),
    },
    answer: [
      [direction(multiple), { decrease: level.write(path.rise.abs()), decreasePercent: percent(fallen.abs()) }],
      ...answer,
    ],
    steps,
    notes: [...notes, [periods ? 'evenPath' : 'noPeriods']],
    table: path.table('period', 'level'),
    plot: () => ({ axis: 'period', x: path.growth.positions(), format: 'level', lines: [path.line('level')] }),
  };
}

/** The move between two levels, in points and in percent. */
export const change: Mode = {
  inputs: {
    start: { ...startSpec, example: '4800' },
    end: { ...levelSpec, example: '3600' },
    periods: { kind: 'number', min: 0.001, max: MAX_ROWS, prominent: true },
  },
  figures: { decreasePercent: 'percent', decrease: 'points', recoveryPercent: 'percent', averageRate: 'percent' },
  compute,
};
