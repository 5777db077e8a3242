// What coarse samples say of a fine one.
import { lubbock, richardson as blend, woolhouse } from "../../core/numeric/sampled-sum";
import { SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { ANY_NUMBER, choice, optional, POSITIVE, whole } from "../define/parameter";
import type { Numbers } from "../types";

export interface RichardsonOptions {
  /** The power of h in the error: 2, the default, for trapezoids, and 4 for Simpson's rule. */
  order?: number;
}

export const RICHARDSON = operation(
  { fine: ANY_NUMBER, coarse: ANY_NUMBER, order: optional(POSITIVE, 2) },
  ({ fine, coarse, order }) => blend(fine, coarse, order),
);

/**
 * The blend of two estimates, at h and at 2h, that removes their leading error.
 * @example richardson(0.37898, 0.38817); // 0.37592
 */
export function richardson(fine: number, coarse: number, ...options: [options?: RichardsonOptions]): number {
  return call(RICHARDSON, { fine, coarse }, ...options);
}

export interface SumSampledOptions {
  /** Default `lubbock`. */
  method?: "lubbock" | "woolhouse";
  /** For `woolhouse`, the derivative of u at 0. Default: from the first five values. */
  slope?: number;
}

export const SUM_SAMPLED = operation(
  {
    values: SERIES,
    n: whole(1, 1_000_000),
    method: optional(choice(["lubbock", "woolhouse"]), "lubbock"),
    slope: optional(ANY_NUMBER, undefined),
  },
  ({ values, n, method, slope }) => (method === "lubbock" ? lubbock(values, n) : woolhouse(values, n, slope)),
);

/**
 * The sum u₀ + u₁ + u₂ + … of a series that dies away, from every `n`th term.
 * @example sumSampled([16, 9, 4, 1, 0], 2); // 51
 */
export function sumSampled(values: Numbers, n: number, ...options: [options?: SumSampledOptions]): number {
  return call(SUM_SAMPLED, { values, n }, ...options);
}
