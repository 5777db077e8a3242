import * as library from "../library/operations";
import { once } from "./arguments";
import { broadcast } from "./broadcast";
import { spill } from "./results";

/**
 * The value now of 1 paid in t years, at a rate or on a curve.
 * @customfunction LIFE.DISCOUNT
 * @param i The effective yearly rate of interest, or a curve headed term and spot, discount, forward or segment. On desktop Excel an empty cell is 0.
 * @param t The years from now, which may be fractional. On desktop Excel an empty cell is 0.
 * @remarks Between a curve's terms the logarithm of the factor is straight, from time 0. Past the last term, the last
 *   forward rate continues. A segment rate is the spot rate from its own term until the next.
 * @keywords discount factor, yield curve, term structure, spot rates, forward rates, zero-coupon, risk-free curve, EIOPA
 * @example =LIFE.DISCOUNT({"term","forward";1,0.25;2,0.6}, 2) → 0.5
 */
export function DISCOUNT(i: unknown[][], t: unknown[][]): unknown[][] {
  return broadcast(library.DISCOUNT, {}, { i, t });
}

/**
 * The three segment rates of US pension law as a curve: term, segment.
 * @customfunction LIFE.SEGMENTS
 * @param first The rate for payments in the first 5 years. On desktop Excel an empty cell is 0.
 * @param second The rate for payments from 5 years until 20. On desktop Excel an empty cell is 0.
 * @param third The rate for payments from 20 years on. On desktop Excel an empty cell is 0.
 * @remarks Each is the spot rate for the whole time from now until the payment, also for a deferred pension.
 * @keywords segment rates, IRS, PPA, section 430, section 417(e), funding target, minimum lump sum
 * @example =LIFE.SEGMENTS(4%, 5%, 6%) → 0, 0.04, 5, 0.05, 20, 0.06
 */
export function SEGMENTS(first: unknown[][], second: unknown[][], third: unknown[][]): unknown[][] {
  const { terms, segment } = once(library.SEGMENTS, {}, { first, second, third });
  return spill([["term", "segment"], ...terms.map((term, k) => [term, segment[k]])]);
}
