import { Book } from "../../core/values/book";
import { cashFlowValue } from "../../core/values/cash-flows";
import type { Flow } from "../../core/values/status";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import { ANNUITY_TIMING, ASSURANCE_TIMING, METHOD } from "../arguments/payments";
import { numberOrSeries, SERIES } from "../arguments/series";
import { TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE, choice, optional, RATE } from "../define/parameter";
import type { Many, Numbers, Table, ValueMethod } from "../types";

export interface EpvOptions {
  /** What the amounts are paid on. Default `survival`. */
  on?: "survival" | "death";
  /** On survival, `due` (default), `arrears` or `continuous`. On death, `end` (default) or `continuous`. */
  timing?: "due" | "arrears" | "end" | "continuous";
  /** Default `smooth`. */
  method?: ValueMethod;
}

const flowOf = (on: Flow["on"], timing: string | undefined, method: ValueMethod): Flow =>
  on === "death"
    ? assuranceFlow(ASSURANCE_TIMING.check("timing", timing ?? "end"), 1, method)
    : annuityFlow(ANNUITY_TIMING.check("timing", timing ?? "due"), 1, method);

export const EPV = prepared(
  {
    table: TABLE,
    age: AGE,
    i: numberOrSeries(RATE),
    amounts: SERIES,
    on: optional(choice(["survival", "death"]), "survival"),
    timing: optional(choice(["due", "arrears", "end", "continuous"]), undefined),
    method: METHOD,
  },
  ({ table, i, amounts }) => {
    const [book, spots] = [new Book(table), typeof i === "number" ? Math.log1p(i) : i.map(Math.log1p)];
    return ({ age, on, timing, method }) =>
      cashFlowValue(book.life(age, 0, method), flowOf(on, timing, method), amounts, spots);
  },
);

/**
 * The expected present value of `amounts` for policy years 1, 2, …. Here an array for `i` is spot rates for those years.
 * @example
 * const table = lifeTable({ ages: [60, 61, 62], qx: [0.1, 0.2, 1] });
 * epv(table, 60, 0.25, [100, 100, 100]); // 218.08
 */
export function epv(table: Table | string, age: number, i: Many, amounts: Numbers, options?: EpvOptions): number;
/** The expected present value of the same `amounts` at each age. An array for `i` is spot rates for years 1, 2, …. */
export function epv(table: Table | string, age: Many, i: Many, amounts: Numbers, options?: EpvOptions): Float64Array;
export function epv(
  table: Table | string,
  age: Many,
  i: Many,
  amounts: Numbers,
  ...options: unknown[]
): number | Float64Array {
  return callEach(EPV, { table, age, i, amounts }, ...options);
}
