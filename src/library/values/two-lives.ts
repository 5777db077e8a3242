import { namesOf } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import type { ValuationTable } from "../../core/table/valuation-table";
import { Lives } from "../../core/values/lives";
import { presentValue } from "../../core/values/present-value";
import type { Status } from "../../core/values/status";
import { level, type Stream } from "../../core/values/stream";
import { annuityFlow, assuranceFlow } from "../../core/values/terms";
import { ANNUITY_STATUSES, ASSURANCE_STATUSES } from "../../core/values/two-lives";
import { INTEREST } from "../arguments/interest";
import { ANNUITY_TIMING, ASSURANCE_TIMING, FREQUENCY, METHOD, TERM } from "../arguments/payments";
import { VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { type Checked, prepared } from "../define/operation";
import { AGE, choice, NOT_NEGATIVE, optional } from "../define/parameter";
import type { Curve, Each, Many, Table } from "../types";
import type { AnnuityOptions } from "./annuity";
import type { AssuranceOptions } from "./assurance";

export interface JointAnnuityOptions extends Pick<AnnuityOptions, "timing" | "frequency" | "method"> {
  /**
   * Paid while both live (`joint`, the default), or either (`last`); `fraction` to y after x dies (`reversionary`); or 1
   * to x and then `fraction` to y (`survivor`).
   */
  status?: "joint" | "last" | "reversionary" | "survivor";
  /** Years of payment. Default `Infinity`, for life. */
  term?: number;
  /** What y receives after x dies, under `reversionary` or `survivor` alone. Default 1. */
  fraction?: number;
}

export interface JointAssuranceOptions extends Pick<AssuranceOptions, "timing" | "frequency" | "method"> {
  /** Paid on the first death (`joint`, the default) or the `last`; or on x's, if that is the first or the second. */
  status?: "joint" | "last" | "x-first" | "x-second";
  /** Years of cover. Default `Infinity`, for life. */
  term?: number;
}

/** Under `survivor`, a share above this is a slip for a percentage. Under `reversionary` it may be a sum of money. */
const MOST_SHARE = 2;

export const checkShare = (name: string, share: number): number =>
  NOT_NEGATIVE.check(name, share) <= MOST_SHARE
    ? share
    : refuse(
        `${name} is ${show(share)} times the pension. For ${show(share)} percent, write ${show(share)}% or ${show(share / 100)}.`,
      );

const COUPLE = { tableX: VALUATION_TABLE, x: AGE, tableY: VALUATION_TABLE, y: AGE, i: INTEREST };

const ANNUITY_TERMS = {
  ...COUPLE,
  status: optional(choice(namesOf(ANNUITY_STATUSES)), "joint"),
  term: TERM,
  timing: ANNUITY_TIMING,
  frequency: FREQUENCY,
  method: METHOD,
  fraction: optional(NOT_NEGATIVE, 1),
};

const ASSURANCE_TERMS = {
  ...COUPLE,
  status: optional(choice(namesOf(ASSURANCE_STATUSES)), "joint"),
  term: TERM,
  timing: ASSURANCE_TIMING,
  frequency: FREQUENCY,
  method: METHOD,
};

/** Two lives are valued at one moment, which generational tables for different years cannot both start from. */
function checkSameYear(tableX: ValuationTable, tableY: ValuationTable): void {
  if (
    tableX instanceof GenerationalTable &&
    tableY instanceof GenerationalTable &&
    Math.abs(tableX.year - tableY.year) > 1
  )
    refuse(
      `table_x is generational for a valuation in ${tableX.year}, and table_y for one in ${tableY.year}. Make both for the same year.`,
    );
}

export function jointAnnuityOf(lives: Lives, terms: Checked<typeof ANNUITY_TERMS>): [Status, Stream] {
  const { tableX, x, tableY, y, status, term, timing, frequency, method, fraction } = terms;
  if (status === "survivor") checkShare("fraction", fraction);
  checkSameYear(tableX, tableY);
  const [first, second] = [lives.life(tableX, x, 0, method), lives.life(tableY, y, 0, method)];
  return [ANNUITY_STATUSES[status](first, second, fraction), level(annuityFlow(timing, frequency, method), term)];
}

export function jointAssuranceOf(lives: Lives, terms: Checked<typeof ASSURANCE_TERMS>): [Status, Stream] {
  const { tableX, x, tableY, y, status, term, timing, frequency, method } = terms;
  checkSameYear(tableX, tableY);
  const [first, second] = [lives.life(tableX, x, 0, method), lives.life(tableY, y, 0, method)];
  return [ASSURANCE_STATUSES[status](first, second), level(assuranceFlow(timing, frequency, method), term)];
}

export const JOINT_ANNUITY = prepared(ANNUITY_TERMS, (_, { size }) => {
  const lives = new Lives(size);
  return (terms) => presentValue(...jointAnnuityOf(lives, terms), terms.i);
});

/**
 * The value of an annuity of 1 a year on two independent lives, aged `x` and `y`.
 * @example jointAnnuity("HM", 50, "HM", 48, 0.03, { timing: "arrears" }); // 10.854
 */
export function jointAnnuity(
  tableX: Table | string,
  x: number,
  tableY: Table | string,
  y: number,
  i: number | Curve,
  options?: JointAnnuityOptions,
): number;
/** The value of each couple's annuity of 1 a year, where any argument but the tables is an array. */
export function jointAnnuity(
  tableX: Table | string,
  x: Many,
  tableY: Table | string,
  y: Many,
  i: Many | Curve,
  options?: Each<JointAnnuityOptions>,
): Float64Array;
export function jointAnnuity(
  tableX: Table | string,
  x: Many,
  tableY: Table | string,
  y: Many,
  i: Many | Curve,
  ...options: unknown[]
): number | Float64Array {
  return callEach(JOINT_ANNUITY, { tableX, x, tableY, y, i }, ...options);
}

export const JOINT_ASSURANCE = prepared(ASSURANCE_TERMS, (_, { size }) => {
  const lives = new Lives(size);
  return (terms) => presentValue(...jointAssuranceOf(lives, terms), terms.i);
});

/**
 * The value of an assurance of 1 on two independent lives, aged `x` and `y`.
 * @example
 * const options = { status: "x-first", timing: "continuous" } as const;
 * jointAssurance("SULT", 65, "SULT", 61, 0.05, options); // 0.261722
 */
export function jointAssurance(
  tableX: Table | string,
  x: number,
  tableY: Table | string,
  y: number,
  i: number | Curve,
  options?: JointAssuranceOptions,
): number;
/** The value of each couple's assurance of 1, where any argument but the tables is an array. */
export function jointAssurance(
  tableX: Table | string,
  x: Many,
  tableY: Table | string,
  y: Many,
  i: Many | Curve,
  options?: Each<JointAssuranceOptions>,
): Float64Array;
export function jointAssurance(
  tableX: Table | string,
  x: Many,
  tableY: Table | string,
  y: Many,
  i: Many | Curve,
  ...options: unknown[]
): number | Float64Array {
  return callEach(JOINT_ASSURANCE, { tableX, x, tableY, y, i }, ...options);
}
