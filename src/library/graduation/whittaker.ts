import { MAX_ORDER, whittaker as smoothed } from "../../core/graduation/whittaker";
import { checkList, checkSeries, checkTogether, SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { data, NOT_NEGATIVE, optional, whole } from "../define/parameter";
import type { Numbers } from "../types";

export interface WhittakerOptions {
  /** A weight for each value, often the deaths. A weight of 0 fills a gap, and its value may be anything. Default 1. */
  weights?: Numbers;
  /** The price of roughness. Default: chosen by generalised cross-validation. */
  lambda?: number;
  /** The order of the differences that are penalised, from 1 to 6. Default 2. */
  order?: number;
}

export interface Graduation {
  fitted: Float64Array;
  /** As it was given, or as it was chosen. */
  lambda: number;
  /** How many parameters the graduation has, in effect, for `graduationTests`. */
  parameters: number;
}

export const WHITTAKER = operation(
  {
    values: data(checkList),
    weights: optional(SERIES, undefined),
    lambda: optional(NOT_NEGATIVE, undefined),
    order: optional(whole(1, MAX_ORDER), 2),
  },
  ({ values, weights = values.map(() => 1), lambda, order }): Graduation => {
    checkTogether({ values, weights });
    // The logarithm of no deaths is −∞, and its weight is 0.
    const known = checkSeries(
      "values",
      values.map((value, k) => (weights[k] ? value : 0)),
    );
    const { fitted, ...rest } = smoothed(known, weights, order, lambda);
    return { fitted: Float64Array.from(fitted), ...rest };
  },
);

/**
 * Whittaker–Henderson graduation of equally spaced values, often the logarithms of crude rates.
 * @example
 * const weights = [1, 1, 0, 1, 1];
 * whittaker([1, 2, 99, 4, 5], { weights, lambda: 10 }).fitted; // 1, 2, 3, 4, 5
 */
export function whittaker(values: Numbers, ...options: [options?: WhittakerOptions]): Graduation {
  return call(WHITTAKER, { values }, ...options);
}
