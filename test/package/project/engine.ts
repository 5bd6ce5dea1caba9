import { InputError, type Result, depreciation, inflation, reverseCompound } from 'wanecalc';

export const result: Result = reverseCompound({ principal: 100, rates: [1, '2%'] });
export const fieldOf = (error: unknown): string => (error instanceof InputError ? error.field : '');

// @ts-expect-error There is no such method.
depreciation({ cost: 100, life: 5, method: 'sideways' });
// @ts-expect-error This is another calculator's input.
inflation({ principal: 100 });
// @ts-expect-error Figures are decimal strings.
export const figure: number | undefined = result.figures.finalValue;
