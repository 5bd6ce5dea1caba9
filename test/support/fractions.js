// Exact rational arithmetic on BigInt: an oracle that shares nothing with the engine.

export function fraction(value) {
  if (Array.isArray(value)) return value;
  const [whole, decimals = ''] = String(value).split('.');
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

const lift =
  (operate) =>
  (first, ...rest) =>
    rest.map(fraction).reduce(operate, fraction(first));

export const add = lift(([a, b], [c, d]) => [a * d + c * b, b * d]);
export const subtract = lift(([a, b], [c, d]) => [a * d - c * b, b * d]);
export const multiply = lift(([a, b], [c, d]) => [a * c, b * d]);
export const divide = lift(([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]));
export const power = (base, exponent) => fraction(base).map((part) => part ** BigInt(exponent));

/** Half away from zero. */
export function toPlaces(value, places = 2) {
  const [top, bottom] = fraction(value);
  const size = ((top < 0n ? -top : top) * 10n ** BigInt(places) * 2n + bottom) / (bottom * 2n);
  const digits = String(size).padStart(places + 1, '0');
  return (top < 0n && size ? '-' : '') + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}

export const cents = (text) => BigInt(toPlaces(text).replace('.', ''));

/** A figure at the precision in which `expected` is written. */
export const atPrecisionOf = (expected, actual) => toPlaces(actual, expected.split('.')[1]?.length ?? 0);
