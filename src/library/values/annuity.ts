import { annuityFlow } from "../../core/values/terms";
import { INTEREST } from "../arguments/interest";
import { ANNUITY_TIMING, CERTAIN, DEFER, DURATION, FREQUENCY, INCREASE, METHOD, TERM } from "../arguments/payments";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE } from "../define/parameter";
import type { Curve, Each, LifeOptions, Many, Table, ValueMethod } from "../types";
import { streamValues } from "./streams";

export interface PaymentOptions extends Omit<LifeOptions, "method"> {
  /** Years from the end of `defer`, for all policies or for each. Default `Infinity`, for life. */
  term?: Many;
  /** Payments a year. Default 1. */
  frequency?: number;
  /** Years before the term starts. Default 0. */
  defer?: number;
  /** A yearly rate of growth, or 1, 2, 3, …, or n, …, 2, 1. Default 0. */
  increase?: number | "linear" | "decreasing";
  /** Default `smooth`. */
  method?: ValueMethod;
}

export interface AnnuityOptions extends PaymentOptions {
  /** Default `due`. */
  timing?: "due" | "arrears" | "continuous";
  /** Years guaranteed once payment starts. Default 0. */
  certain?: number;
}

export const ANNUITY_TERMS = {
  term: TERM,
  timing: ANNUITY_TIMING,
  frequency: FREQUENCY,
  defer: DEFER,
  increase: INCREASE,
  method: METHOD,
  duration: DURATION,
  certain: CERTAIN,
};

export const ANNUITY = prepared(
  { table: VALUATION_TABLE, age: AGE, i: INTEREST, ...ANNUITY_TERMS },
  streamValues(annuityFlow),
);

/**
 * The value of a life annuity of 1 a year, at the effective yearly rate `i` or on a curve.
 * @example annuity("SULT", 65, 0.05, { frequency: 12 }); // 13.0870
 */
export function annuity(
  table: Table | string,
  age: number,
  i: number | Curve,
  options?: AnnuityOptions & { term?: number },
): number;
/** The value of each life annuity of 1 a year, where any argument but the table is an array. */
export function annuity(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  options?: Each<AnnuityOptions>,
): Float64Array;
/** The value of each life annuity of 1 a year, where `age`, `i` or `term` is an array. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- TypeScript infers from the last, which is as released.
export function annuity(table: Table | string, age: Many, i: Many | Curve, options?: AnnuityOptions): Float64Array;
export function annuity(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  ...options: unknown[]
): number | Float64Array {
  return callEach(ANNUITY, { table, age, i }, ...options);
}
