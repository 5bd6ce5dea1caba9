/** The name of the built-in series. */
export const US_CPI = 'us-cpi-u';

/** `none` is a bare column, whose points are numbered from 1. */
export type Frequency = 'daily' | 'monthly' | 'quarterly' | 'annual' | 'none';

/** A period (`1990`, `1990-Q2`, `1990-06` or `1990-06-30`) and its level as a decimal string. */
export type Point = readonly [period: string, level: string];

/** An index series as plain JSON: what `wanecalc series import` writes, and what the `series` input takes. */
export interface Series {
  name: string;
  /** Who publishes it. */
  source?: string;
  /** The ISO 4217 code of the money whose prices it measures. */
  currency?: string;
  /** The day on which it was fetched. */
  retrieved?: string;
  frequency: Frequency;
  /** At the series' frequency, sorted, with gaps left out. */
  points: readonly Point[];
  /** The publisher's own figures for whole years, beside finer points. */
  annual?: readonly Point[];
  /** Periods whose level was not published but estimated. They are kept out of averages. */
  estimates?: readonly string[];
}
