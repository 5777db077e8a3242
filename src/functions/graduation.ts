import * as library from "../library/operations";
import { filled, readNonZero, readSeries, readTogether, withoutZeroRows } from "../read/series/series";
import { readWeighted } from "../read/series/weighted";
import { isOmitted, once } from "./arguments";
import { broadcast } from "./broadcast";
import { alongside, byRow, spill, withHeader } from "./results";

/**
 * Lagrange's value between tabulated points. It does not extrapolate.
 * @customfunction LIFE.INTERPOLATE
 * @param xs The arguments, rising.
 * @param ys The values. On desktop Excel an empty cell is 0.
 * @param x Where the value is wanted. On desktop Excel an empty cell is 0.
 * @param [degree] The degree of the polynomial. Default 3. On desktop Excel an empty cell is 0.
 * @param [window] central (default), or forward to start at the point at or below x.
 * @keywords interpolation, linear interpolation, Lagrange interpolation, in-between values, Ackland
 * @example =LIFE.INTERPOLATE({40;45;50;55}, {11.8177;11.2686;10.5429;9.6109}, 48, 2) → 10.854
 */
export function INTERPOLATE(
  xs: unknown[][],
  ys: unknown[][],
  x: unknown[][],
  degree?: unknown[][],
  window?: unknown[][],
): unknown[][] {
  const [knownXs, knownYs] = withoutZeroRows(readTogether({ xs, ys }));
  return broadcast(library.INTERPOLATE, { xs: knownXs, ys: knownYs }, { x, degree, window });
}

/**
 * The forward-difference table: the values, then each order of differences.
 * @customfunction LIFE.DIFFERENCES
 * @param values A row or column of equally spaced values. On desktop Excel an empty cell is 0.
 * @param [order] The highest difference. Default 4. On desktop Excel an empty cell is 0.
 * @keywords finite differences, difference table, third differences
 * @example =LIFE.DIFFERENCES({1;8;27;64}, 3) → 1, 7, 12, 6, 8, 19, 18, …
 */
export function DIFFERENCES(values: unknown[][], order?: unknown[][]): unknown[][] {
  const series = readSeries(values, "values");
  return alongside(series.layout, ...once(library.DIFFERENCES, { values: filled(series) }, { order }));
}

/**
 * Graduation by a summation formula, beside each value. The ends are graduated too.
 * @customfunction LIFE.GRADUATE
 * @param values A row or column of equally spaced values. On desktop Excel an empty cell is 0.
 * @param [formula] A name (woolhouse, higham, hardy, spencer15, spencer21, henderson13 or any odd length), or notation such as "[5]^3/125". Default spencer21.
 * @remarks Each end is extended by the least-squares polynomial, of the formula's own degree, through one window of
 *   values.
 * @keywords smoothing, graduation, moving average, summation formula, Spencer, Henderson
 * @example =LIFE.GRADUATE({1;8;27;64;125;216}, "henderson5") → 1, 8, 27, …
 */
export function GRADUATE(values: unknown[][], formula?: unknown[][]): unknown[][] {
  const series = readSeries(values, "values");
  return byRow(series.layout, "graduated", once(library.GRADUATE, { values: filled(series) }, { formula }));
}

/**
 * The weights of a summation formula: offset, weight, fraction.
 * @customfunction LIFE.GRADUATE_WEIGHTS
 * @param formula A name (woolhouse, higham, hardy, spencer15, spencer21, henderson13 or any odd length), or notation such as "[5]^3/125".
 * @keywords moving average weights, kernel
 * @example =LIFE.GRADUATE_WEIGHTS("[2]{11-[3]}/16") → -1.5, -0.0625, -0.5, 0.5625, …
 */
export function GRADUATE_WEIGHTS(formula: unknown[][]): unknown[][] {
  return withHeader(["offset", "weight", "fraction"], once(library.GRADUATE_WEIGHTS, {}, { formula }));
}

/**
 * Higham's theorem. One row: the coefficients of u, Δu, Δ²u, … in the mean after successive summations.
 * @customfunction LIFE.HIGHAM
 * @param lengths The number of terms in each summation.
 * @param [order] The highest difference. Default 3. On desktop Excel an empty cell is 0.
 * @keywords repeated summation
 * @example =LIFE.HIGHAM({5,5,5}) → 1, 6, 18, 35
 */
export function HIGHAM(lengths: unknown[][], order?: unknown[][]): unknown[][] {
  return spill([once(library.HIGHAM, { lengths: readNonZero(lengths, "lengths") }, { order })]);
}

/**
 * Whittaker–Henderson graduation, beside each value.
 * @customfunction LIFE.WHITTAKER
 * @param values A row or column of equally spaced values, often the logarithms of crude rates. On desktop Excel an empty cell is 0.
 * @param [weights] A weight for each, often the deaths. A weight of 0 fills a gap. Default 1. On desktop Excel an empty cell is 0.
 * @param [lambda] The price of roughness. Default: chosen by generalised cross-validation. On desktop Excel an empty cell is 0.
 * @param [order] The order of the differences that are penalised, from 1 to 6. Default 2.
 * @keywords smoothing, graduation, smooth crude rates, Whittaker–Henderson, penalised least squares, λ
 * @example =LIFE.WHITTAKER({1;2;99;4;5}, {1;1;0;1;1}, 10) → 1, 2, 3, 4, 5
 */
export function WHITTAKER(
  values: unknown[][],
  weights?: unknown[][],
  lambda?: unknown[][],
  order?: unknown[][],
): unknown[][] {
  const { layout, ...read } = readWeighted(values, isOmitted(weights) ? undefined : weights);
  return byRow(layout, "graduated", once(library.WHITTAKER, read, { lambda, order }).fitted);
}

/**
 * Seven tests of a graduation: test, statistic, p, verdict.
 * @customfunction LIFE.GRADUATION_TESTS
 * @param deaths The deaths at each age. On desktop Excel an empty cell is 0.
 * @param exposure The central exposure. On desktop Excel an empty cell is 0.
 * @param rates The graduated central rates. On desktop Excel an empty cell is 0.
 * @param [parameters] How many parameters the graduation used. Default 0.
 * @remarks The tests are chi-squared, standardised deviations, signs, grouping of signs, cumulative deviation,
 *   serial correlation and smoothness, each at the 5% level. Smoothness is not a matter of chance, so it has no p.
 * @keywords goodness of fit, chi-squared, signs test, runs test, Stevens's test, actual against expected, standardised
 *   deviations, adherence to data, A/E, test a graduation, good graduation, exposed to risk
 * @example =LIFE.GRADUATION_TESTS({110;90;120;100}, {1000;1000;1000;1000}, {0.1;0.1;0.1;0.1}) → 6, 0.1991, …
 */
export function GRADUATION_TESTS(
  deaths: unknown[][],
  exposure: unknown[][],
  rates: unknown[][],
  parameters?: unknown[][],
): unknown[][] {
  const [observed, exposed, graduated] = withoutZeroRows(readTogether({ deaths, exposure, rates }));
  const read = { deaths: observed, exposure: exposed, rates: graduated };
  return withHeader(["test", "statistic", "p", "verdict"], once(library.GRADUATION_TESTS, read, { parameters }));
}
