import { InflationCalc } from '../elements/inflation-calc.js';
import { register } from '../register.js';

register('inflation-calc', InflationCalc);

export { InflationCalc };

declare global {
  interface HTMLElementTagNameMap {
    'inflation-calc': InflationCalc;
  }
}
