/** A figure with more digits than this was not rounded for print. */
const UNROUNDED = 1e10;

/** The place value of the last printed digit, up to 1; 0 if the number was not rounded. */
export function lastDigit(value: number): number {
  for (let scaled = Math.abs(value), places = 0; scaled < UNROUNDED; scaled *= 10, places++)
    if (Math.abs(scaled - Math.round(scaled)) <= 1e-12 * scaled) return places ? 10 ** -places : 1;
  return 0;
}
