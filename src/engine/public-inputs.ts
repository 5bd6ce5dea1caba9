import type { Series } from '../series/series.js';

/** A number, a decimal string (exact at any size), or text as a person would type it, such as `'3.5%'`. */
export type NumberInput = number | string;
/** An array, or text separated by spaces or semicolons. */
export type ListInput = readonly NumberInput[] | string;

type Numbers<Name extends string> = { [Key in Name]?: NumberInput };

export interface CommonInputs {
  /** An ISO 4217 code. It sets the minor unit that money is rounded to. Default `USD`. */
  currency?: string;
  /** How text inputs are read, and how numbers in steps, notes and errors are written. Default `en-US`. */
  locale?: string;
}

export interface SeriesInputs {
  /** `us-cpi-u`, or a series such as `readSeries` of `wanecalc/series` gives. */
  series?: 'us-cpi-u' | Series;
  /** A period: `1990`, `1990-Q2`, `1990-06` or `1990-06-30`. */
  from?: string | number;
  to?: string | number;
}

/** What an element also takes, in order to read a series from a file. */
export interface FileInputs {
  src?: string;
  pick?: string;
  dateOrder?: 'day-first' | 'month-first';
  decimalMark?: 'point' | 'comma';
}

export interface ReverseCompoundInputs
  extends
    CommonInputs,
    Numbers<'principal' | 'rate' | 'years' | 'payment' | 'raise' | 'target' | 'finalValue' | 'presentValue'> {
  mode?: 'erosion' | 'income' | 'discount';
  compounding?: 'annual' | 'semiannual' | 'quarterly' | 'monthly' | 'daily' | 'continuous';
  rates?: ListInput;
  solve?: 'principal' | 'rate' | 'years';
}

export interface InflationInputs
  extends
    CommonInputs,
    SeriesInputs,
    Numbers<'amount' | 'rate' | 'years' | 'rateLow' | 'rateHigh' | 'nominalReturn' | 'futureCost' | 'purchasingPower'> {
  mode?: 'projection' | 'historical';
  rates?: ListInput;
  solve?: 'amount' | 'rate' | 'years';
}

export interface DepreciationInputs
  extends
    CommonInputs,
    Numbers<'cost' | 'salvage' | 'life' | 'factor' | 'rate' | 'totalUnits' | 'section179' | 'bonus' | 'proceeds'> {
  method?: 'straight-line' | 'declining-balance' | 'sum-of-years' | 'fixed-rate' | 'units' | 'macrs';
  period?: 'year' | 'month';
  switchToStraightLine?: boolean;
  units?: ListInput;
  /** `YYYY-MM-DD`. */
  inService?: string;
  /** `YYYY-MM-DD`. */
  disposed?: string;
  /** `MM-DD`. */
  yearEnd?: string;
  convention?: 'full-period' | 'actual-days' | '30-360' | 'full-month' | 'mid-month' | 'mid-quarter' | 'half-year';
  compare?: boolean;
}

export interface IndexDecreaseInputs
  extends
    CommonInputs,
    SeriesInputs,
    Numbers<'start' | 'end' | 'rate' | 'indexRate' | 'periods' | 'finalValue' | 'amount' | 'floor' | 'cap'> {
  mode?: 'compound' | 'change' | 'linked' | 'drawdown';
  values?: ListInput;
  rates?: ListInput;
  solve?: 'start' | 'rate' | 'periods';
}
