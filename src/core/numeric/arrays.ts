/** `make(0)`, `make(1)`, …, `count` of them. */
export function tabulate<T>(count: number, make: (k: number) => T): T[] {
  const values: T[] = [];
  for (let k = 0; k < count; k++) values.push(make(k));
  return values;
}

export const zeros = (count: number): number[] => tabulate(count, () => 0);

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Σ weights[k]·values[from + k]. Values past the end count as 0. */
export function dot(weights: readonly number[], values: readonly number[], from = 0): number {
  let total = 0;
  for (let k = 0; k < weights.length && from + k < values.length; k++) total += weights[k] * values[from + k];
  return total;
}

export const differences = (values: readonly number[]): number[] =>
  values.slice(1).map((value, k) => value - values[k]);

/** Each value plus all that follow it. */
export function tailSums(values: readonly number[]): number[] {
  const sums = [...values];
  for (let k = sums.length - 2; k >= 0; k--) sums[k] += sums[k + 1];
  return sums;
}

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The last index whose value is at most x; 0 if there is none. */
export function floorIndex(sorted: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The rows of a table given by columns. */
export const transpose = <T>(columns: readonly (readonly T[])[]): T[][] =>
  tabulate(columns[0]?.length ?? 0, (k) => columns.map((column) => column[k]));
