import { indexDecreaseMessages } from '../../../locale/en/index-decrease.js';
import type { Model } from '../../model.js';
import { change } from './change.js';
import { compound } from './compound.js';
import { drawdown } from './drawdown.js';
import { linked } from './linked.js';

export const indexDecreaseModel: Model = {
  name: 'indexDecrease',
  selector: 'mode',
  modes: { compound, change, linked, drawdown },
  messages: indexDecreaseMessages,
};
