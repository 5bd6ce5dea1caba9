import { defineMode } from '../../engine/define.js';
import { decliningBalance, reducingBalance } from './balance-methods.js';
import { fixedRate, straightLine, sumOfYears, unitsOfProduction } from './methods.js';
import { outline } from './outline.js';
import { schedule } from './schedule.js';

const specs = outline.modes;

export const straightLineMode = defineMode(specs['straight-line'], (inputs, context) =>
  schedule(straightLine, inputs, context),
);
export const decliningBalanceMode = defineMode(specs['declining-balance'], (inputs, context) =>
  schedule(decliningBalance, inputs, context),
);
export const reducingBalanceMode = defineMode(specs['reducing-balance'], (inputs, context) =>
  schedule(reducingBalance, inputs, context),
);
export const sumOfYearsMode = defineMode(specs['sum-of-years'], (inputs, context) =>
  schedule(sumOfYears, inputs, context),
);
export const fixedRateMode = defineMode(specs['fixed-rate'], (inputs, context) => schedule(fixedRate, inputs, context));
export const unitsMode = defineMode(specs.units, (inputs, context) => schedule(unitsOfProduction, inputs, context));
