import type { CashFlow } from "../../core/book/ledger";
import { InputError, UndefinedError } from "../../core/errors";
import { call } from "../define/call";
import type { Curve, Day, Sheet, Table } from "../types";
import { totalOf } from "./passes";
import { areRecords } from "./records";
import { type Figure, VALUATION } from "./valuation";

/** Rows of cells under a header, or a record for each policy, whose keys are read as headers are. */
export type Policies = Sheet | readonly object[];

export interface BookOptions {
  /** The table for women, if theirs differs. */
  female?: Table | string;
  /** Values for columns that are missing, as in `{ frequency: 12, amount: "[Post-97]" }`. */
  defaults?: Sheet | Readonly<Record<string, unknown>>;
  /** The table until the member's retirement age, and below the first age of `table`. */
  before?: Table | string;
  /** The same for women. It is needed with `female` and `before`. */
  femaleBefore?: Table | string;
}

export interface BookSummary {
  /** How many rows are policies. */
  policies: number;
  value: number;
  /** The mean time of the payments, weighted by value; undefined if the value is 0. */
  duration: number | undefined;
  /** The flat rate that gives the same value; undefined if there is none. */
  equivalentRate: number | undefined;
  /** The value with 1% added to every spot rate, and with 1% taken off. */
  interestUp: number;
  interestDown: number;
  /** The value with every q below 1 multiplied by 0.9. */
  mortalityDown: number;
  /** The headers of the columns that had no say. */
  columnsNotUsed: string[];
}

/**
 * The value on `date` of each policy's benefits less its premiums: one for each record, or for each row of cells. A
 * header, a blank row or a row of totals has 0.
 * @example book([{ age: 65, pension: 1000 }], "2026-12-31", 0.05, "SULT"); // 13549.8
 */
export function book(
  policies: Policies,
  date: Day,
  i: number | Curve,
  table: Table | string,
  ...options: [options?: BookOptions]
): Float64Array {
  const rows = call(VALUATION, { policies, date, i, table }, ...options).rows();
  totalOf(rows);
  return rows.values.slice(areRecords(policies) ? 1 : 0).map((value) => value || 0);
}

/**
 * A book's expected payments in each year from `date`, and their net value now.
 * @example cashFlows([{ age: 65, pension: 1000 }], "2026-12-31", 0.05, "SULT")[1].benefits; // 994.085
 */
export function cashFlows(
  policies: Policies,
  date: Day,
  i: number | Curve,
  table: Table | string,
  ...options: [options?: BookOptions]
): CashFlow[] {
  return call(VALUATION, { policies, date, i, table }, ...options).cashFlows();
}

function numberOf(figure: Figure): number {
  if (figure instanceof InputError) throw figure;
  return figure;
}

const ifDefined = (figure: Figure): number | undefined =>
  figure instanceof UndefinedError ? undefined : numberOf(figure);

/**
 * A book's value, its duration, and its value on other rates of interest and mortality.
 * @example bookSummary([{ age: 65, pension: 1000 }], "2026-12-31", 0.05, "SULT").value; // 13549.8
 */
export function bookSummary(
  policies: Policies,
  date: Day,
  i: number | Curve,
  table: Table | string,
  ...options: [options?: BookOptions]
): BookSummary {
  const summary = call(VALUATION, { policies, date, i, table }, ...options).summary();
  return {
    policies: summary.policies,
    value: numberOf(summary.value),
    duration: ifDefined(summary.duration),
    equivalentRate: ifDefined(summary.equivalentRate),
    interestUp: numberOf(summary.interestUp),
    interestDown: numberOf(summary.interestDown),
    mortalityDown: numberOf(summary.mortalityDown),
    columnsNotUsed: [...summary.columnsNotUsed],
  };
}
