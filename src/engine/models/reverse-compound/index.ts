import { reverseCompoundMessages } from '../../../locale/en/reverse-compound.js';
import type { Model } from '../../model.js';
import { discount } from './discount.js';
import { erosion } from './erosion.js';
import { income } from './income.js';

export const reverseCompoundModel: Model = {
  name: 'reverseCompound',
  selector: 'mode',
  modes: { erosion, income, discount },
  messages: reverseCompoundMessages,
};
