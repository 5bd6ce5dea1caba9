import { addBuiltIns } from '../../../src/notebook/functions/index.js';
import { series } from '../../../src/notebook/functions/series.js';

addBuiltIns({ series });
