import { US_CPI } from '../../data/series/series.js';
import { usCpi } from '../../data/series/us-cpi.js';
import type { FileRequest } from '../graph/files.js';
import { expect } from '../values/value.js';
import { type Given, fixed } from './function.js';

export const series = fixed(
  'series',
  ['file', 'pick?', 'dateOrder?', 'decimalMark?', 'as?'],
  'An index series from a file beside the notebook, or the built-in "us-cpi-u".',
  (args, scope) => {
    const words = (argument?: Given): string | undefined => argument && expect(argument.get(), 'text', argument).value;
    const [path, pick, dateOrder, decimalMark, as] = Array.from(args, words);
    const builtIn = path === US_CPI && !args.slice(1).some(Boolean);
    const found = builtIn ? usCpi() : scope.series({ path, pick, dateOrder, decimalMark, as } as FileRequest);
    return { kind: 'series', series: found, size: 1, depth: 1 };
  },
);
