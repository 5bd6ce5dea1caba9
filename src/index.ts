import type { InflationInputs } from './calculators/index.js';
import type { Read } from './engine/define.js';
import type { fileInputs } from './engine/specs.js';

export * from './calculators/index.js';
export { InputError } from './core/input-error.js';
export type { Series } from './data/series/series.js';
export type { PartResult, Result } from './engine/calculation.js';
export type { CommonInputs, ListInput, NumberInput } from './engine/define.js';
export type { Row } from './engine/model.js';
export * from './engine/spreadsheet/public.js';

export type SeriesInputs = Pick<InflationInputs, 'series' | 'from' | 'to'>;
/** What an element also takes, in order to read a series from a file. */
export type FileInputs = { -readonly [Name in keyof typeof fileInputs]?: Read<typeof fileInputs>[Name] };
