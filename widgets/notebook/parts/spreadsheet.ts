import { addBuiltIns } from '../../../src/notebook/functions/index.js';
import { spreadsheet } from '../../../src/notebook/functions/spreadsheet.js';

addBuiltIns(spreadsheet);
