export { ReverseCompoundCalc } from './reverse-compound-calc.js';
export { InflationCalc } from './inflation-calc.js';
export { DepreciationCalc } from './depreciation-calc.js';
export { IndexDecreaseCalc } from './index-decrease-calc.js';
export type { CalcChangeDetail, CalcInvalidDetail } from '../events.js';
