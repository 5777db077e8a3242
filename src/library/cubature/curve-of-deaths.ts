import { abar1934 as bySteps, hundredDeaths as curvesOf } from "../../core/cubature/curve-of-deaths";
import { tableAtEntry } from "../../core/table/select";
import { TABLE, ULTIMATE } from "../arguments/tables";
import { call } from "../define/call";
import { callEach } from "../define/call-each";
import { operation } from "../define/operation";
import { AGE, optional, POSITIVE, RATE } from "../define/parameter";
import type { Many, Table } from "../types";

export const ABAR_1934 = operation({ table: TABLE, age: AGE, i: RATE }, ({ table, age, i }) =>
  bySteps(tableAtEntry(table, age, "smooth"), age, Math.log1p(i)),
);

/**
 * Ā by Phillips's formula of 1934, from l at ten equal steps of discount.
 * @example abar1934("HM", 10, 0.03); // 0.274
 */
export function abar1934(table: Table | string, age: number, i: number): number;
/** Each Ā by Phillips's formula of 1934, where `age` or `i` is an array. */
export function abar1934(table: Table | string, age: Many, i: Many): Float64Array;
export function abar1934(table: Table | string, age: Many, i: Many, ...none: unknown[]): number | Float64Array {
  return callEach(ABAR_1934, { table, age, i }, ...none);
}

export interface HundredDeathsOptions {
  /** The years in each group. Default 10. */
  n?: number;
  /** The number of lives at each entry. Default 100. */
  radix?: number;
}

export interface CurveOfDeaths {
  /** The age at entry. */
  age: number;
  /** The deaths in each `n` years from then. */
  deaths: Float64Array;
}

export const HUNDRED_DEATHS = operation(
  { table: ULTIMATE, n: optional(POSITIVE, 10), radix: optional(POSITIVE, 100) },
  ({ table, n, radix }): CurveOfDeaths[] => {
    const { ages, deaths } = curvesOf(table, n, radix);
    return ages.map((age, k) => ({ age, deaths: Float64Array.from(deaths[k]) }));
  },
);

/**
 * Phillips's curves of deaths, one for entry at every `n`th age.
 * @example
 * const table = lifeTable({ ages: [70, 80, 90], lx: [470, 182, 21] });
 * hundredDeaths(table)[0].deaths; // 61, 35, 4
 */
export function hundredDeaths(table: Table | string, ...options: [options?: HundredDeathsOptions]): CurveOfDeaths[] {
  return call(HUNDRED_DEATHS, { table }, ...options);
}
