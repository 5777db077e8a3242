import * as library from "../library/operations";
import { readNumbers, readTogether, withoutZeroRows } from "../read/series/series";
import { isSingle, valueOf } from "./arguments";
import { broadcast } from "./broadcast";
import { overOrdinates } from "./ordinates";
import { rulesIn } from "./rule-arguments";

/**
 * The integral of equally spaced values by Simpson's rule, replicated.
 * @customfunction LIFE.SIMPSON_REPL
 * @param values A row or column of ordinates, h apart. On desktop Excel an empty cell is 0.
 * @param [h] The distance between ordinates. Default 1.
 * @param [tail] closed (default): from the first ordinate to the last. zero: the values then die away.
 * @param [i] Discount each ordinate at this rate of interest first.
 * @remarks An interval left over after the last whole panel is integrated by the cubic through the nearest four
 *   ordinates. Also works without the LIFE. prefix.
 * @keywords Simpson's rule, composite Simpson, repeated Simpson
 * @example =LIFE.SIMPSON_REPL({0;1;8;27;64}) → 64
 */
export function SIMPSON_REPL(values: unknown[][], h?: unknown[][], tail?: unknown[][], i?: unknown[][]): unknown[][] {
  return overOrdinates(library.SIMPSON_REPL, values, { h, tail, i });
}

/**
 * The integral of equally spaced values by any rule, replicated.
 * @customfunction LIFE.QUAD
 * @param values A row or column of ordinates, h apart. On desktop Excel an empty cell is 0.
 * @param [h] The distance between ordinates. Default 1.
 * @param [rule] A rule's name, or a range holding one panel's weights. Default simpson.
 * @param [tail] closed (default): from the first ordinate to the last. zero: the values then die away.
 * @param [i] Discount each ordinate at this rate of interest first.
 * @remarks A cell whose weight is zero may be empty. Intervals left over after the last whole panel are integrated
 *   at the rule's own degree.
 * @keywords numerical integration, integral, quadrature, area under a curve, trapezoidal rule, three-eighths rule,
 *   Weddle, Boole, Hardy, Gregory, Newton–Cotes
 * @example =LIFE.QUAD({0;1;32;243;1024;3125;7776}, 1, "weddle") → 7776
 */
export function QUAD(
  values: unknown[][],
  h?: unknown[][],
  rule?: unknown[][],
  tail?: unknown[][],
  i?: unknown[][],
): unknown[][] {
  return overOrdinates(library.QUAD, values, { h, rule: rulesIn(rule), tail, i });
}

/**
 * The integral of a product uw, with u replaced panel by panel by its polynomial.
 * @customfunction LIFE.QUAD_PRODUCT
 * @param values A row or column of ordinates, h apart. On desktop Excel an empty cell is 0.
 * @param weight A second series, replaced by its own polynomial; or a rate of interest, for vᵗ kept exact. On desktop Excel an empty cell is 0.
 * @param [h] The distance between ordinates. Default 1.
 * @param [degree] The degree of the polynomials. Default 2.
 * @keywords product integration, Beard, Sang
 * @example =LIFE.QUAD_PRODUCT({2;5}, {7;3}, 6, 1) → 99
 */
export function QUAD_PRODUCT(
  values: unknown[][],
  weight: unknown[][],
  h?: unknown[][],
  degree?: unknown[][],
): unknown[][] {
  const [u, w] = isSingle(weight)
    ? [readNumbers(values, "values"), valueOf(weight[0][0])]
    : readTogether({ values, weight });
  return broadcast(library.QUAD_PRODUCT, { values: u, weight: w }, { h, degree });
}

/**
 * Newton's quadrature at unequal intervals, each by the polynomial through the nearest points.
 * @customfunction LIFE.QUAD_UNEVEN
 * @param xs The arguments, rising.
 * @param ys The ordinates. On desktop Excel an empty cell is 0.
 * @param [degree] The degree of the polynomials. Default 3.
 * @keywords unequal intervals, irregular spacing, uneven integration
 * @example =LIFE.QUAD_UNEVEN({0;1;5;10;12}, {0;1;125;1000;1728}) → 5184
 */
export function QUAD_UNEVEN(xs: unknown[][], ys: unknown[][], degree?: unknown[][]): unknown[][] {
  const [knownXs, knownYs] = withoutZeroRows(readTogether({ xs, ys }));
  return broadcast(library.QUAD_UNEVEN, { xs: knownXs, ys: knownYs }, { degree });
}

/**
 * The blend of two estimates, at h and at 2h, that removes their leading error.
 * @customfunction LIFE.RICHARDSON
 * @param fine The estimate at h. On desktop Excel an empty cell is 0.
 * @param coarse The estimate at 2h. On desktop Excel an empty cell is 0.
 * @param [order] The power of h in the error: 2 (default) for trapezoids, 4 for Simpson's rule.
 * @keywords Richardson extrapolation, Romberg
 * @example =LIFE.RICHARDSON(0.37898, 0.38817) → 0.37592
 */
export function RICHARDSON(fine: unknown[][], coarse: unknown[][], order?: unknown[][]): unknown[][] {
  return broadcast(library.RICHARDSON, {}, { fine, coarse, order });
}

/**
 * The sum u₀ + u₁ + u₂ + … of a series that dies away, from every nth term.
 * @customfunction LIFE.SUM_SAMPLED
 * @param values The terms u₀, uₙ, u₂ₙ, …. On desktop Excel an empty cell is 0.
 * @param n The number of terms from one value to the next.
 * @param [method] lubbock (default) or woolhouse.
 * @param [slope] For woolhouse, the derivative of u at 0. Default: from the first five values. On desktop Excel an empty cell is 0.
 * @keywords Lubbock's formula, Woolhouse's summation formula, Euler–Maclaurin, approximate summation
 * @example =LIFE.SUM_SAMPLED({16;9;4;1;0}, 2) → 51
 */
export function SUM_SAMPLED(
  values: unknown[][],
  n: unknown[][],
  method?: unknown[][],
  slope?: unknown[][],
): unknown[][] {
  return broadcast(library.SUM_SAMPLED, { values: readNumbers(values, "values") }, { n, method, slope });
}
