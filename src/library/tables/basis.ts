// A basis of mortality: a table loaded, rated or improved.
import { refuse, show } from "../../core/errors";
import { adjust as adjusted, BASES, improve as improved } from "../../core/table/adjust";
import { SCALE } from "../arguments/by-age";
import { AGGREGATE, asTable } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { ANY_NUMBER, choice, NOT_NEGATIVE, number, optional } from "../define/parameter";
import type { Numbers, Sheet, Table } from "../types";

/** Yearly rates of improvement: one rate, a rate for each age, or for each age an array with a rate for each year. */
export type Scale =
  number | { ages: Numbers; rates: Numbers } | { ages: Numbers; years: Numbers; rates: readonly Numbers[] } | Sheet;

export interface ImproveOptions {
  /** Under `period`, the default, `year` is the calendar year. Under `cohort` it is the year of birth. */
  basis?: "period" | "cohort";
}

const YEAR = number((name, year) =>
  year >= 1000 && year <= 3000 ? year : refuse(`${name} is ${show(year)}. Give a calendar year in full, such as 2025.`),
);

export const IMPROVE = operation(
  { table: AGGREGATE, scale: SCALE, baseYear: YEAR, year: YEAR, basis: optional(choice(BASES), "period") },
  ({ table, scale, baseYear, year, basis }) => improved(table, scale, baseYear, year, basis),
);

/**
 * A yearly table after mortality improvement, from the table's `baseYear` to `year`.
 * @example
 * const table = lifeTable({ ages: [60, 61, 62], qx: [0.1, 0.2, 1] });
 * improve(table, 0.1, 2020, 2022).lx; // 100000, 91900, …
 */
export function improve(
  table: Table | string,
  scale: Scale,
  baseYear: number,
  year: number,
  ...options: [options?: ImproveOptions]
): Table {
  return asTable(call(IMPROVE, { table, scale, baseYear, year }, ...options));
}

export interface AdjustOptions {
  /** The factor on q. Default 1. */
  multiple?: number;
  /** The years to add to the age. Default 0. */
  ageRating?: number;
  /** What to add to q. Default 0. */
  addition?: number;
}

export const ADJUST = operation(
  {
    table: AGGREGATE,
    multiple: optional(NOT_NEGATIVE, 1),
    ageRating: optional(ANY_NUMBER, 0),
    addition: optional(ANY_NUMBER, 0),
  },
  ({ table, multiple, ageRating, addition }) => adjusted(table, multiple, ageRating, addition),
);

/**
 * A yearly table whose q at x is min(1, `multiple` × q at x + `ageRating`, plus `addition`).
 * @example
 * const table = lifeTable({ ages: [60, 61, 62], qx: [0.1, 0.6, 1] });
 * adjust(table, { multiple: 2 }).lx; // 100000, 80000, 0
 */
export function adjust(table: Table | string, ...options: [options?: AdjustOptions]): Table {
  return asTable(call(ADJUST, { table }, ...options));
}
