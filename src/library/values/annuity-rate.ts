import { Lives } from "../../core/values/lives";
import { rateFor } from "../../core/values/rate";
import { annuityFlow } from "../../core/values/terms";
import { callEach } from "../define/call-each";
import { prepared } from "../define/operation";
import { AGE, POSITIVE } from "../define/parameter";
import { VALUATION_TABLE } from "../arguments/tables";
import type { Each, Many, Table } from "../types";
import { ANNUITY_TERMS, type AnnuityOptions } from "./annuity";
import { streamOf } from "./streams";

export const ANNUITY_RATE = prepared(
  { table: VALUATION_TABLE, age: AGE, value: POSITIVE, ...ANNUITY_TERMS },
  (_, { size }) => {
    const lives = new Lives(size);
    return (terms) =>
      rateFor(
        lives.life(terms.table, terms.age, terms.duration, terms.method),
        streamOf(annuityFlow, terms),
        terms.value,
      );
  },
);

/**
 * The flat rate of interest at which a life annuity of 1 a year has this `value`.
 * @example annuityRate("SULT", 65, 13.5498); // 0.05000
 */
export function annuityRate(
  table: Table | string,
  age: number,
  value: number,
  options?: AnnuityOptions & { term?: number },
): number;
/** The flat rate at which each annuity has its value, where any argument but the table is an array. */
export function annuityRate(
  table: Table | string,
  age: Many,
  value: Many,
  options?: Each<AnnuityOptions>,
): Float64Array;
export function annuityRate(
  table: Table | string,
  age: Many,
  value: Many,
  ...options: unknown[]
): number | Float64Array {
  return callEach(ANNUITY_RATE, { table, age, value }, ...options);
}
