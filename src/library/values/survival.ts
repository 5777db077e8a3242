import { forceAt } from "../../core/table/select";
import { Book } from "../../core/values/book";
import { EXPECTANCIES, expectancy as expectationOf } from "../../core/values/expectancy";
import { DURATION, YEARS } from "../arguments/payments";
import { ASSUMPTION, TABLE } from "../arguments/tables";
import { callEach } from "../define/call-each";
import { operation, prepared } from "../define/operation";
import { AGE, choice, NOT_NEGATIVE, optional, orEndless } from "../define/parameter";
import type { Each, LifeOptions, Many, Table } from "../types";

export type MuOptions = Pick<LifeOptions, "method">;

export interface ExpectancyOptions extends LifeOptions {
  /** Default `complete`. `curtate` counts only whole years. */
  kind?: "complete" | "curtate";
  /** Count only this many years. Default `Infinity`, for life. */
  term?: number;
}

export const MU = operation({ table: TABLE, age: AGE, method: ASSUMPTION }, ({ table, age, method }) =>
  forceAt(table, age, method),
);

/**
 * μ at any age. It is never negative.
 * @example forceOfMortality("SULT", 65); // 0.005605
 */
export function forceOfMortality(table: Table | string, age: number, options?: MuOptions): number;
/** μ at each of an array of ages. */
export function forceOfMortality(table: Table | string, age: Many, options?: Each<MuOptions>): Float64Array;
export function forceOfMortality(table: Table | string, age: Many, options?: object): number | Float64Array {
  return callEach(MU, { table, age }, options);
}

export const SURVIVAL = prepared(
  { table: TABLE, age: AGE, t: orEndless(NOT_NEGATIVE), method: ASSUMPTION, duration: DURATION },
  ({ table }) => {
    const book = new Book(table);
    return ({ age, t, method, duration }) => book.life(age, duration, method).alive(t);
  },
);

/**
 * The chance of living `t` more years.
 * @example survival("SULT", 65, 10); // 0.90086
 */
export function survival(table: Table | string, age: number, t: number, options?: LifeOptions): number;
/** Each chance of living `t` more years, where any argument but the table is an array. */
export function survival(table: Table | string, age: Many, t: Many, options?: Each<LifeOptions>): Float64Array;
export function survival(table: Table | string, age: Many, t: Many, options?: object): number | Float64Array {
  return callEach(SURVIVAL, { table, age, t }, options);
}

export const EXPECTANCY = prepared(
  {
    table: TABLE,
    age: AGE,
    kind: optional(choice(EXPECTANCIES), "complete"),
    term: optional(YEARS, Infinity),
    method: ASSUMPTION,
    duration: DURATION,
  },
  ({ table }, { size }) => {
    const book = new Book(table, size);
    return ({ age, kind, term, method, duration }) => expectationOf(book.life(age, duration, method), kind, term);
  },
);

/**
 * The expectation of life.
 * @example expectancy("US2023M", 65); // 18.12
 */
export function expectancy(table: Table | string, age: number, options?: ExpectancyOptions): number;
/** Each expectation of life, where any argument but the table is an array. */
export function expectancy(table: Table | string, age: Many, options?: Each<ExpectancyOptions>): Float64Array;
export function expectancy(table: Table | string, age: Many, options?: object): number | Float64Array {
  return callEach(EXPECTANCY, { table, age }, options);
}
