// Integrals of a series.
import { MAX_POINTS } from "../../core/limits";
import { checkPoints, integrateUneven } from "../../core/numeric/interpolate";
import { integrateProduct } from "../../core/numeric/product";
import { quadrature } from "../../core/numeric/replicate";
import { ruleNamed } from "../../core/numeric/rules";
import { RULE, TAIL } from "../arguments/rules";
import { numberOrSeries, SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation, prepared } from "../define/operation";
import { ANY_NUMBER, optional, POSITIVE, RATE, whole } from "../define/parameter";
import type { Many, Numbers, Rule } from "../types";

export interface SimpsonOptions {
  /** The distance between ordinates. Default 1. */
  h?: number;
  /** `closed`, the default, runs from the first ordinate to the last. Under `zero`, the values then die away. */
  tail?: "closed" | "zero";
  /** Discount each ordinate at this rate of interest first. Default 0. */
  i?: number;
}

export interface QuadOptions extends SimpsonOptions {
  /** A rule's name, or one panel's weights in any scale. Default `simpson`. */
  rule?: Rule;
}

export const SIMPSON = ruleNamed("simpson");

const H = optional(POSITIVE, 1);
const DISCOUNT = optional(RATE, 0);
const DEGREE = whole(1, MAX_POINTS - 1);

export const SIMPSON_REPL = operation({ values: SERIES, h: H, tail: TAIL, i: DISCOUNT }, ({ values, h, tail, i }) =>
  quadrature(values, h, SIMPSON, tail, Math.log1p(i)),
);

/**
 * The integral of equally spaced values by Simpson's rule, replicated.
 * @example simpsonRepl([0, 1, 8, 27, 64], { h: 0.5 }); // 32
 */
export function simpsonRepl(values: Numbers, ...options: [options?: SimpsonOptions]): number {
  return call(SIMPSON_REPL, { values }, ...options);
}

export const QUAD = operation(
  { values: SERIES, h: H, rule: optional(RULE, SIMPSON), tail: TAIL, i: DISCOUNT },
  ({ values, h, rule, tail, i }) => quadrature(values, h, rule, tail, Math.log1p(i)),
);

/**
 * The integral of equally spaced values by any rule, replicated.
 * @example quad([0, 1, 32, 243, 1024, 3125, 7776], { rule: "weddle" }); // 7776
 */
export function quad(values: Numbers, ...options: [options?: QuadOptions]): number {
  return call(QUAD, { values }, ...options);
}

export interface QuadProductOptions extends Pick<SimpsonOptions, "h"> {
  /** The degree of the polynomials. Default 2. */
  degree?: number;
}

export const QUAD_PRODUCT = operation(
  { values: SERIES, weight: numberOrSeries(ANY_NUMBER, RATE), h: H, degree: optional(DEGREE, 2) },
  ({ values, weight, h, degree }) =>
    integrateProduct(values, typeof weight === "number" ? Math.log1p(weight) : weight, h, degree),
);

/**
 * The integral of a product, with `values` replaced panel by panel by their polynomial. `weight` is a second series,
 * treated likewise, or a rate of interest, for vᵗ kept exact.
 * @example quadProduct([2, 5], [7, 3], { h: 6, degree: 1 }); // 99
 */
export function quadProduct(values: Numbers, weight: Many, ...options: [options?: QuadProductOptions]): number {
  return call(QUAD_PRODUCT, { values, weight }, ...options);
}

export interface QuadUnevenOptions {
  /** The degree of the polynomials. Default 3. */
  degree?: number;
}

export const QUAD_UNEVEN = prepared({ xs: SERIES, ys: SERIES, degree: optional(DEGREE, 3) }, ({ xs, ys }) => {
  const points = checkPoints(xs, ys);
  return ({ degree }) => integrateUneven(points, degree);
});

/**
 * Newton's quadrature of `ys` over rising `xs`, each interval by the polynomial through the nearest points.
 * @example quadUneven([0, 1, 5, 10, 12], [0, 1, 125, 1000, 1728]); // 5184
 */
export function quadUneven(xs: Numbers, ys: Numbers, ...options: [options?: QuadUnevenOptions]): number {
  return call(QUAD_UNEVEN, { xs, ys }, ...options);
}
