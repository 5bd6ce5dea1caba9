import { addBuiltIns } from '../../../src/notebook/functions/index.js';
import { seek, whatIf } from '../../../src/notebook/functions/what-if.js';

addBuiltIns({ whatIf, seek });
