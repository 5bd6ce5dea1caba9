import { ReverseCompoundCalc } from '../elements/reverse-compound-calc.js';
import { register } from '../register.js';

register('reverse-compound-calc', ReverseCompoundCalc);

export { ReverseCompoundCalc };

declare global {
  interface HTMLElementTagNameMap {
    'reverse-compound-calc': ReverseCompoundCalc;
  }
}
