// Interest by itself: a discount factor, and the curve of US pension law.
import { INTEREST } from "./arguments/interest";
import { call } from "./define/call";
import { callEach } from "./define/call-each";
import { operation } from "./define/operation";
import { NOT_NEGATIVE, RATE } from "./define/parameter";
import type { Curve, Many, Numbers } from "./types";

/** Each rate is the spot rate for every payment from its own term until the next. */
export interface Segments {
  terms: number[];
  segment: number[];
}

/** 26 USC 430(h)(2)(B): the first five years, the next fifteen, and all after. */
export const SEGMENTS = operation({ first: RATE, second: RATE, third: RATE }, ({ first, second, third }): Segments => ({
  terms: [0, 5, 20],
  segment: [first, second, third],
}));

/**
 * The curve of the three segment rates of US pension law, which change at 5 and 20 years.
 * @example discount(segments(0.04, 0.05, 0.06), 10); // 0.613913
 */
export function segments(first: number, second: number, third: number, ...none: []): Segments {
  return call(SEGMENTS, { first, second, third }, ...none);
}

export const DISCOUNT = operation({ i: INTEREST, t: NOT_NEGATIVE }, ({ i, t }) => i.at(t));

/**
 * The value now of 1 paid in `t` years, at the effective yearly rate `i` or on a curve.
 * @example discount({ terms: [1, 2], forward: [0.25, 0.6] }, 2); // 0.5
 */
export function discount(i: number | Curve, t: number, ...none: []): number;
/** The discount factor at each of an array of times. */
export function discount(i: Many | Curve, t: Numbers, ...none: []): Float64Array;
/** The discount factor at each of an array of rates. */
export function discount(i: Numbers, t: Many, ...none: []): Float64Array;
export function discount(i: Many | Curve, t: Many, ...none: []): number | Float64Array {
  return callEach(DISCOUNT, { i, t }, ...none);
}
