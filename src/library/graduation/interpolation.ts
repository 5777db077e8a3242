import { checkSize } from "../../core/checks";
import { MAX_POINTS } from "../../core/limits";
import { differences as differencesOf } from "../../core/numeric/arrays";
import { checkPoints, halve as halved, interpolate as valueAt, WINDOWS } from "../../core/numeric/interpolate";
import { SERIES } from "../arguments/series";
import { call } from "../define/call";
import { callEach } from "../define/call-each";
import { operation, prepared } from "../define/operation";
import { ANY_NUMBER, choice, optional, type Parameter, whole } from "../define/parameter";
import type { Many, Numbers } from "../types";

export const ORDER = whole(0, MAX_POINTS - 1);

export interface InterpolateOptions {
  /** The degree of the polynomial. Default 3. */
  degree?: number;
  /** Default `central`. `forward` starts at the point at or below x. */
  window?: "central" | "forward";
}

const POSITION: Parameter<number> = { ...ANY_NUMBER, form: "age" };

export const INTERPOLATE = prepared(
  { xs: SERIES, ys: SERIES, x: POSITION, degree: optional(ORDER, 3), window: optional(choice(WINDOWS), "central") },
  ({ xs, ys }) => {
    const points = checkPoints(xs, ys);
    return ({ x, degree, window }) => valueAt(points, x, degree, window);
  },
);

/**
 * Lagrange's value at `x`, between rising `xs`. It does not extrapolate.
 * @example
 * const ys = [11.8177, 11.2686, 10.5429, 9.6109];
 * interpolate([40, 45, 50, 55], ys, 48, { degree: 2 }); // 10.854
 */
export function interpolate(xs: Numbers, ys: Numbers, x: number, options?: InterpolateOptions): number;
/** Lagrange's value at each `x`, between rising `xs`. It does not extrapolate. */
export function interpolate(xs: Numbers, ys: Numbers, x: Many, options?: InterpolateOptions): Float64Array;
export function interpolate(xs: Numbers, ys: Numbers, x: Many, ...options: unknown[]): number | Float64Array {
  return callEach(INTERPOLATE, { xs, ys, x }, ...options);
}

export interface HalveOptions {
  /** How many times to halve the interval. Default 1. */
  times?: number;
}

export const HALVE = operation({ values: SERIES, times: optional(whole(0, 20), 1) }, ({ values, times }) => {
  checkSize((values.length - 1) * 2 ** times + 1, 1);
  let series = values;
  for (let k = 0; k < times; k++) series = halved(series);
  return Float64Array.from(series);
});

/**
 * Equally spaced values at half the interval, by Wickens's formula: 2n − 1 values from n.
 * @example halve([0, 8, 64, 216]); // 0, 1, 8, 27, 64, 125, 216
 */
export function halve(values: Numbers, ...options: [options?: HalveOptions]): Float64Array {
  return call(HALVE, { values }, ...options);
}

export interface DifferencesOptions {
  /** The highest difference. Default 4. */
  order?: number;
}

export const DIFFERENCES = operation({ values: SERIES, order: optional(ORDER, 4) }, ({ values, order }) => {
  checkSize(values.length, order + 1);
  const columns = [values];
  for (let k = 0; k < order; k++) columns.push(differencesOf(columns[k]));
  return columns.map((column) => Float64Array.from(column));
});

/**
 * The forward differences of each order, from the values themselves at index 0.
 * @example differences([1, 8, 27, 64], { order: 3 })[2]; // 12, 18
 */
export function differences(values: Numbers, ...options: [options?: DifferencesOptions]): Float64Array[] {
  return call(DIFFERENCES, { values }, ...options);
}
