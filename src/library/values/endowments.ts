import { Lives } from "../../core/values/lives";
import { benefitValue } from "../../core/values/premium";
import { pureEndowment as onSurvival } from "../../core/values/present-value";
import { assuranceFlow } from "../../core/values/terms";
import { INTEREST } from "../arguments/interest";
import { ASSURANCE_TIMING, DURATION, FREQUENCY, METHOD, TERM } from "../arguments/payments";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE } from "../define/parameter";
import type { Curve, Each, Many, Table } from "../types";
import type { AssuranceOptions } from "./assurance";

export type EndowmentOptions = Pick<AssuranceOptions, "timing" | "frequency" | "method" | "duration">;
export type PureEndowmentOptions = Pick<AssuranceOptions, "method" | "duration">;

const POLICY = { table: VALUATION_TABLE, age: AGE, i: INTEREST, term: TERM };

export const ENDOWMENT = prepared(
  { ...POLICY, timing: ASSURANCE_TIMING, frequency: FREQUENCY, method: METHOD, duration: DURATION },
  ({ table }, { size }) => {
    const lives = new Lives(size);
    return ({ age, i, term, timing, frequency, method, duration }) => {
      const benefit = assuranceFlow(timing, frequency, method);
      return benefitValue(lives.life(table, age, duration, method), { product: "endowment", term, benefit }, i);
    };
  },
);

/**
 * The value of 1 paid on death within the term, or on survival to its end.
 * @example endowment("SULT", 45, 0.05, 20); // 0.38385
 */
export function endowment(
  table: Table | string,
  age: number,
  i: number | Curve,
  term: number,
  options?: EndowmentOptions,
): number;
/** The value of each endowment assurance of 1, where any argument but the table is an array. */
export function endowment(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  term: Many,
  options?: Each<EndowmentOptions>,
): Float64Array;
export function endowment(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  term: Many,
  ...options: unknown[]
): number | Float64Array {
  return callEach(ENDOWMENT, { table, age, i, term }, ...options);
}

export const PURE_ENDOWMENT = prepared({ ...POLICY, method: METHOD, duration: DURATION }, ({ table }) => {
  const lives = new Lives();
  return ({ age, i, term, method, duration }) => onSurvival(lives.life(table, age, duration, method), i, term);
});

/**
 * The value of 1 paid on survival to the end of the term.
 * @example pureEndowment("SULT", 45, 0.05, 20); // 0.35994
 */
export function pureEndowment(
  table: Table | string,
  age: number,
  i: number | Curve,
  term: number,
  options?: PureEndowmentOptions,
): number;
/** The value of each pure endowment of 1, where any argument but the table is an array. */
export function pureEndowment(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  term: Many,
  options?: Each<PureEndowmentOptions>,
): Float64Array;
export function pureEndowment(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  term: Many,
  ...options: unknown[]
): number | Float64Array {
  return callEach(PURE_ENDOWMENT, { table, age, i, term }, ...options);
}
