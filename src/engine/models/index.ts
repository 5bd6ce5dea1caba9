import type { Model } from '../model.js';
import { depreciationModel } from './depreciation/index.js';
import { indexDecreaseModel } from './index-decrease/index.js';
import { inflationModel } from './inflation/index.js';
import { reverseCompoundModel } from './reverse-compound/index.js';

/** Every calculator. The commands, notebook functions and reference tables are made from this list. */
export const models: readonly Model[] = [reverseCompoundModel, inflationModel, depreciationModel, indexDecreaseModel];
