// A basis of mortality: a table loaded, rated, improved, spliced or blended.
import { refuse, show } from "../../core/errors";
import { adjust as adjusted, BASES, improve as improved } from "../../core/table/adjust";
import { blend as blended, splice as spliced } from "../../core/table/combine";
import { ACROSS, projected } from "../../core/table/projected";
import { readGenerational } from "../../read/by-age";
import { SCALE } from "../arguments/by-age";
import { cellsOf } from "../arguments/sheets";
import { AGGREGATE, asTable, ULTIMATE } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { AGE, ANY_NUMBER, choice, data, NOT_NEGATIVE, number, optional } from "../define/parameter";
import type { GenerationalTable, Numbers, Sheet, Table } from "../types";

/** Yearly rates of improvement: one rate, a rate for each age, or for each age an array with a rate for each year. */
export type Scale =
  number | { ages: Numbers; rates: Numbers } | { ages: Numbers; years: Numbers; rates: readonly Numbers[] } | Sheet;

export interface ImproveOptions {
  /**
   * Under `period`, the default, `year` is the calendar year. Under `cohort` it is the year of birth, and under
   * `generational` that of the valuation.
   */
  basis?: "period" | "cohort" | "generational";
}

const YEAR = number((name, year) =>
  year >= 1000 && year <= 3000 ? year : refuse(`${name} is ${show(year)}. Give a calendar year in full, such as 2025.`),
);

const checkWholeYear = (year: number): number =>
  Number.isInteger(year) ? year : refuse(`year is ${show(year)}. Give the whole calendar year of the valuation.`);

export const IMPROVE = operation(
  {
    table: AGGREGATE,
    scale: SCALE,
    baseYear: YEAR,
    year: YEAR,
    basis: optional(choice([...BASES, "generational"]), "period"),
  },
  ({ table, scale, baseYear, year, basis }) =>
    basis === "generational"
      ? projected(table, scale, baseYear, checkWholeYear(year))
      : improved(table, scale, baseYear, year, basis),
);

/** The generational table for a valuation in `year`, in which each life has the rates of its year of birth. */
export function improve(
  table: Table | string,
  scale: Scale,
  baseYear: number,
  year: number,
  options: { basis: "generational" },
): GenerationalTable;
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
  options?: ImproveOptions,
): Table;
export function improve(
  table: Table | string,
  scale: Scale,
  baseYear: number,
  year: number,
  ...options: unknown[]
): Table {
  return asTable(call(IMPROVE, { table, scale, baseYear, year }, ...options));
}

export interface GenerationalOptions {
  /** Whether the grid's years are calendar years or years of birth. Default: as its corner or title says. */
  across?: "year" | "born";
}

const GRID = data(
  (name, value) =>
    cellsOf(value, "grid", "generational") ?? refuse(`${name} is not rows of cells. Give ages down and years across.`),
);

export const GENERATIONAL = operation(
  { grid: GRID, year: YEAR, across: optional(choice(ACROSS), undefined) },
  ({ grid, year, across }) => readGenerational(grid, checkWholeYear(year), across),
);

/**
 * The generational table for a valuation in `year`, from a grid of q, or of l by year of birth.
 * @example
 * const grid = [["age", 2026, 2027], [60, 0.1, 0.09], [61, 0.3, 0.2], [62, 1, 1]];
 * select(generational(grid, 2026, { across: "year" }), 60).lx; // 100000, 90000, 72000, 0
 */
export function generational(
  grid: Sheet,
  year: number,
  ...options: [options?: GenerationalOptions]
): GenerationalTable {
  const table = call(GENERATIONAL, { grid, year }, ...options);
  asTable(table);
  return table;
}

export const SPLICE = operation({ before: ULTIMATE, after: ULTIMATE, age: AGE }, ({ before, after, age }) =>
  spliced(before, after, age),
);

/**
 * A table with the rates of `before` below `age`, and those of `after` from it.
 * @example
 * const working = lifeTable({ ages: [60, 61], qx: [0.1, 0.2] });
 * const retired = lifeTable({ ages: [60, 61, 62], qx: [0.3, 0.5, 1] });
 * splice(working, retired, 61).lx; // 100000, 90000, 45000, 0
 */
export function splice(before: Table | string, after: Table | string, age: number, ...none: []): Table {
  return asTable(call(SPLICE, { before, after, age }, ...none));
}

export interface BlendOptions {
  /** The first table's share of each q. Default 0.5. */
  weight?: number;
}

const SHARE = number((name, share) =>
  share >= 0 && share <= 1 ? share : refuse(`${name} is ${show(share)}. Give a share from 0 to 1, such as 60%.`),
);

export const BLEND = operation(
  { table: ULTIMATE, other: ULTIMATE, weight: optional(SHARE, 0.5) },
  ({ table, other, weight }) => blended(table, other, weight),
);

/**
 * A table at the ages that both have, whose q is `weight` × the first's, plus the rest × the other's.
 * @example
 * const men = lifeTable({ ages: [60, 61], qx: [0.3, 1] });
 * const women = lifeTable({ ages: [60, 61], qx: [0.1, 1] });
 * blend(men, women).lx; // 100000, 80000, 0
 */
export function blend(table: Table | string, other: Table | string, ...options: [options?: BlendOptions]): Table {
  return asTable(call(BLEND, { table, other }, ...options));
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
