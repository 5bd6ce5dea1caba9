import type { Dec } from '../../decimal.js';
import { MAX_YEARS, amountSpec } from '../../limits.js';
import type { InputSpec } from '../../model.js';
import { CONVENTIONS, type Convention } from './conventions.js';

export interface DepreciationInputs {
  cost: Dec;
  salvage?: Dec;
  life: Dec;
  period: 'year' | 'month';
  factor?: Dec;
  switchToStraightLine?: boolean;
  rate?: Dec;
  totalUnits: Dec;
  units: Dec[];
  section179: Dec;
  bonus: Dec;
  inService?: string;
  yearEnd?: string;
  convention?: Convention;
  disposed?: string;
  proceeds?: Dec;
  compare?: boolean;
}

export const cost: InputSpec = { ...amountSpec, example: '25000' };
export const salvage: InputSpec = { ...amountSpec, default: '0', prominent: true };
export const life: InputSpec = { kind: 'number', min: 0.01, max: MAX_YEARS, example: '5' };

/** What every method takes after its own inputs. */
export const timing = {
  period: { kind: 'choice', choices: ['year', 'month'], default: 'year' },
  inService: { kind: 'date' },
  yearEnd: { kind: 'month-day' },
  convention: { kind: 'choice', choices: CONVENTIONS },
  disposed: { kind: 'date' },
  proceeds: amountSpec,
  compare: { kind: 'boolean', default: 'false' },
} satisfies Record<string, InputSpec>;
