import { DepreciationCalc } from '../elements/depreciation-calc.js';
import { register } from '../register.js';

register('depreciation-calc', DepreciationCalc);

export { DepreciationCalc };

declare global {
  interface HTMLElementTagNameMap {
    'depreciation-calc': DepreciationCalc;
  }
}
