import { inflationMessages } from '../../../locale/en/inflation.js';
import type { Model } from '../../model.js';
import { historical } from './historical.js';
import { projection } from './projection.js';

export const inflationModel: Model = {
  name: 'inflation',
  selector: 'mode',
  modes: { projection, historical },
  messages: inflationMessages,
};
