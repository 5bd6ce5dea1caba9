import { IndexDecreaseCalc } from '../elements/index-decrease-calc.js';
import { register } from '../register.js';

register('index-decrease-calc', IndexDecreaseCalc);

export { IndexDecreaseCalc };

declare global {
  interface HTMLElementTagNameMap {
    'index-decrease-calc': IndexDecreaseCalc;
  }
}
