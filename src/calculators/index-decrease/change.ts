import { ONE, percent } from '../../core/decimal.js';
import { type Computed, type Given, defineMode } from '../../engine/define.js';
import type { Context, Step } from '../../engine/model.js';
import { Growth, Path } from '../../engine/path.js';
import { direction } from '../../engine/rates.js';
import { recovery } from './fall.js';
import { changeSpec as spec } from './outline.js';
import { changeWords } from './words/en-change.js';

function compute({ start, end, periods }: Given<typeof spec>, { level }: Context): Computed<typeof spec> {
  const multiple = end.div(start);
  const factor = periods ? multiple.pow(ONE.div(periods)) : multiple;
  const path = new Path(start, new Growth(factor, periods ?? ONE), level);
  const { recoveryPercent, answer, notes, idle } = recovery(multiple);
  const fallen = ONE.minus(multiple);
  const steps: Step[] = [
    ['decrease', '{start:level} − {end:level}'],
    ['decreasePercent', '1 − {end:level} ÷ {start:level}'],
  ];
  if (recoveryPercent && !idle) steps.push(['recoveryPercent', '{start:level} ÷ {end:level} − 1']);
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
    idle,
    steps,
    notes: [...notes, [periods ? 'evenPath' : 'noPeriods']],
    table: path.table('period', 'level'),
    plot: () => ({ axis: 'period', x: path.growth.positions(), format: 'level', lines: [path.line('level')] }),
  };
}

/** The move between two levels, in points and in percent. */
export const change = defineMode(spec, compute, changeWords);
