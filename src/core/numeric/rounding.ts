import { largest } from "./arrays";
import { lastDigit } from "./last-digit";

/** Fewer figures than this may all end in a zero by chance. */
const ENOUGH = 5;

function lastNonZeroPlace(value: number): number {
  let place = lastDigit(value);
  while (place >= 1 && Math.round(value) % (10 * place) === 0) place *= 10;
  return place;
}

/**
 * The unit to which each figure of a column was rounded, whether to decimal places, to significant figures or, as in
 * some publishers' workbooks, to single precision. All are 0 if it was not rounded. Zeros and NaN are no evidence.
 */
export function roundingUnits(column: readonly number[]): number[] {
  const figures = column.filter(Boolean).map(Math.abs);
  const places = figures.map(lastNonZeroPlace);
  const finest = -largest(places.map((place) => -place));
  if (!(finest > 0 && finest < Infinity)) {
    const isSingle = figures.every((value) => Math.abs(Math.fround(value) - value) < 1e-14 * value);
    return column.map((value) => (isSingle && value ? 2 ** (Math.floor(Math.log2(Math.abs(value))) - 23) : 0));
  }
  if (figures.length < ENOUGH) return column.map(() => Math.min(finest, 1));
  const magnitude = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-12);
  const digits = largest(figures.map((value, k) => magnitude(value) - magnitude(places[k])));
  // A power of ten, as a radix is, shows one more digit than the figures just below it.
  return column.map((value) => (value ? Math.max(finest, 10 ** (magnitude(value * (1 - 1e-9)) - digits)) : finest));
}
