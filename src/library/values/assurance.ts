import { assuranceFlow } from "../../core/values/terms";
import { INTEREST } from "../arguments/interest";
import { ASSURANCE_TIMING, DEFER, DURATION, FREQUENCY, INCREASE, METHOD, TERM } from "../arguments/payments";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE } from "../define/parameter";
import type { Curve, Each, Many, Table } from "../types";
import type { PaymentOptions } from "./annuity";
import { streamValues } from "./streams";

export interface AssuranceOptions extends PaymentOptions {
  /** When a death is paid. Default `end`, of the year or of its 1/`frequency` part. */
  timing?: "end" | "continuous";
}

export const ASSURANCE = prepared(
  {
    table: VALUATION_TABLE,
    age: AGE,
    i: INTEREST,
    term: TERM,
    timing: ASSURANCE_TIMING,
    frequency: FREQUENCY,
    defer: DEFER,
    increase: INCREASE,
    method: METHOD,
    duration: DURATION,
  },
  streamValues(assuranceFlow),
);

/**
 * The value of an assurance of 1, at the effective yearly rate `i` or on a curve.
 * @example assurance("SULT", 65, 0.05); // 0.35477
 */
export function assurance(
  table: Table | string,
  age: number,
  i: number | Curve,
  options?: AssuranceOptions & { term?: number },
): number;
/** The value of each assurance of 1, where any argument but the table is an array. */
export function assurance(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  options?: Each<AssuranceOptions>,
): Float64Array;
/** The value of each assurance of 1, where `age`, `i` or `term` is an array. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- TypeScript infers from the last, which is as released.
export function assurance(table: Table | string, age: Many, i: Many | Curve, options?: AssuranceOptions): Float64Array;
export function assurance(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  ...options: unknown[]
): number | Float64Array {
  return callEach(ASSURANCE, { table, age, i }, ...options);
}
