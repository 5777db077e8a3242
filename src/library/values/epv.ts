import { Lives } from "../../core/values/lives";
import type { Flow } from "../../core/values/status";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import { yearlyAmounts } from "../../core/values/yearly-amounts";
import { INTEREST } from "../arguments/interest";
import { ANNUITY_TIMING, ASSURANCE_TIMING, METHOD } from "../arguments/payments";
import { checkSeries, SERIES } from "../arguments/series";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE, choice, data, isList, optional, RATE } from "../define/parameter";
import type { Curve, Many, Numbers, Table, ValueMethod } from "../types";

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

const INTEREST_OR_SPOTS = data((name, value) =>
  isList(value) && !Array.isArray(value[0])
    ? checkSeries(name, value).map((spot) => RATE.check(name, spot))
    : INTEREST.check(name, value),
);

export const EPV = prepared(
  {
    table: VALUATION_TABLE,
    age: AGE,
    i: INTEREST_OR_SPOTS,
    amounts: SERIES,
    on: optional(choice(["survival", "death"]), "survival"),
    timing: optional(choice(["due", "arrears", "end", "continuous"]), undefined),
    method: METHOD,
  },
  ({ table, i, amounts }) => {
    const [lives, valueOn] = [new Lives(), yearlyAmounts(amounts, i)];
    return ({ age, on, timing, method }) => valueOn(lives.life(table, age, 0, method), flowOf(on, timing, method));
  },
);

/**
 * The expected present value of `amounts` for policy years 1, 2, …. Here an array for `i` is spot rates for those years.
 * @example
 * const table = lifeTable({ ages: [60, 61, 62], qx: [0.1, 0.2, 1] });
 * epv(table, 60, 0.25, [100, 100, 100]); // 218.08
 */
export function epv(
  table: Table | string,
  age: number,
  i: Many | Curve,
  amounts: Numbers,
  options?: EpvOptions,
): number;
/** The expected present value of the same `amounts` at each age. An array for `i` is spot rates for years 1, 2, …. */
export function epv(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  amounts: Numbers,
  options?: EpvOptions,
): Float64Array;
export function epv(
  table: Table | string,
  age: Many,
  i: Many | Curve,
  amounts: Numbers,
  ...options: unknown[]
): number | Float64Array {
  return callEach(EPV, { table, age, i, amounts }, ...options);
}
