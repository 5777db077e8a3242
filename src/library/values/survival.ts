// These were released for one life. That overload stays last, since it is the one from which TypeScript infers.
import { forceAt } from "../../core/table/select";
import { tableOfLife } from "../../core/table/valuation-table";
import { Lives } from "../../core/values/lives";
import { EXPECTANCIES, expectancy as expectationOf } from "../../core/values/expectancy";
import { DURATION, YEARS } from "../arguments/payments";
import { ASSUMPTION, VALUATION_TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { operation, prepared } from "../define/operation";
import { AGE, choice, NOT_NEGATIVE, optional, orEndless } from "../define/parameter";
import type { Each, LifeOptions, Many, Numbers, Table } from "../types";

export type MuOptions = Pick<LifeOptions, "method">;

export interface ExpectancyOptions extends LifeOptions {
  /** Default `complete`. `curtate` counts only whole years. */
  kind?: "complete" | "curtate";
  /** Count only this many years. Default `Infinity`, for life. */
  term?: number;
}

export const MU = operation({ table: VALUATION_TABLE, age: AGE, method: ASSUMPTION }, ({ table, age, method }) =>
  forceAt(tableOfLife(table, age, age, method), age, method),
);

/** μ at each of an array of ages. */
export function forceOfMortality(table: Table | string, age: Numbers, options?: Each<MuOptions>): Float64Array;
/**
 * μ at any age. It is never negative.
 * @example forceOfMortality("SULT", 65); // 0.005605
 */
export function forceOfMortality(table: Table | string, age: number, options?: MuOptions): number;
export function forceOfMortality(table: Table | string, age: Many, ...options: unknown[]): number | Float64Array {
  return callEach(MU, { table, age }, ...options);
}

export const SURVIVAL = prepared(
  { table: VALUATION_TABLE, age: AGE, t: orEndless(NOT_NEGATIVE), method: ASSUMPTION, duration: DURATION },
  ({ table }) => {
    const lives = new Lives();
    return ({ age, t, method, duration }) => lives.life(table, age, duration, method).alive(t);
  },
);

/** The chance of living `t` more years, from each of an array of ages. */
export function survival(table: Table | string, age: Numbers, t: Many, options?: Each<LifeOptions>): Float64Array;
/** The chance of living each of an array of times. */
export function survival(table: Table | string, age: Many, t: Numbers, options?: Each<LifeOptions>): Float64Array;
/**
 * The chance of living `t` more years.
 * @example survival("SULT", 65, 10); // 0.90086
 */
export function survival(table: Table | string, age: number, t: number, options?: LifeOptions): number;
export function survival(table: Table | string, age: Many, t: Many, ...options: unknown[]): number | Float64Array {
  return callEach(SURVIVAL, { table, age, t }, ...options);
}

export const EXPECTANCY = prepared(
  {
    table: VALUATION_TABLE,
    age: AGE,
    kind: optional(choice(EXPECTANCIES), "complete"),
    term: optional(YEARS, Infinity),
    method: ASSUMPTION,
    duration: DURATION,
  },
  ({ table }, { size }) => {
    const lives = new Lives(size);
    return ({ age, kind, term, method, duration }) =>
      expectationOf(lives.life(table, age, duration, method), kind, term);
  },
);

/** The expectation of life at each of an array of ages. */
export function expectancy(table: Table | string, age: Numbers, options?: Each<ExpectancyOptions>): Float64Array;
/**
 * The expectation of life.
 * @example expectancy("US2023M", 65); // 18.12
 */
export function expectancy(table: Table | string, age: number, options?: ExpectancyOptions): number;
export function expectancy(table: Table | string, age: Many, ...options: unknown[]): number | Float64Array {
  return callEach(EXPECTANCY, { table, age }, ...options);
}
