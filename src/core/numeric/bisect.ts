/** The last point between `low` and `high` at which `isBelow` holds, to 1e-13; or the nearer end, if there is no turn. */
export function bisect(isBelow: (x: number) => boolean, low: number, high: number): number {
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (isBelow(middle)) low = middle;
    else high = middle;
  }
  return low;
}
