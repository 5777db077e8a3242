import { carriedOn } from "../core/table/continuation";
import { GenerationalTable } from "../core/table/generational";
import { ultimateOf } from "../core/table/select";
import type { Table } from "../library";
import * as library from "../library/operations";
import { generationalCells } from "../read/found/bodies";
import { once } from "./arguments";
import { asTable, type Result, spill, withHeader } from "./results";
import { cellsIn, mortalityIn, valuationTableIn } from "./table-arguments";

const asCells = (table: Table): Result =>
  table instanceof GenerationalTable ? spill(generationalCells(table)) : asTable(table);

/**
 * A table of age and lx, from any table or from one bare column.
 * @customfunction LIFE.TABLE
 * @param source A table, or a bare column. On desktop Excel an empty cell is 0.
 * @param [kind] What the column is: lx, qx, px, dx, mx or mu. It overrules the header. Default: as the evidence shows.
 * @param [first_age] The age of a bare column's first row. On desktop Excel an empty cell is 0.
 * @param [step] The years between a bare column's rows. Default 1.
 * @param [radix] The first l. Default: l as it is, or 100,000 for rates.
 * @param [column] Which column to use, by its header or its number in source. Default: as the evidence shows.
 * @param [per] The units of its rates, such as 1000. Default: as the evidence shows.
 * @remarks This is how to insist on a reading that the other functions refuse: with kind, any figures that are
 *   possible are taken. n values of q, p, d or m give n + 1 values of l; n values of μ give n. A column of d is taken
 *   to hold all the deaths, so its table closes. An open group with over 15% alive and a known e is written out.
 *   A generational table stays one, unless column picks a year of it.
 * @keywords build a table, convert qx to lx, central death rates, per mille, radix, mx, lx from qx
 * @example =LIFE.TABLE({0.1;0.2;1}, "qx", 60) → 60, 100000, 61, 90000, 62, 72000, 63, 0
 */
export function TABLE(
  source: unknown[][],
  kind?: unknown[][],
  first_age?: unknown[][],
  step?: unknown[][],
  radix?: unknown[][],
  column?: unknown[][],
  per?: unknown[][],
): unknown[][] {
  const table = once(
    library.TABLE,
    { source: cellsIn(source) },
    { kind, firstAge: first_age, step, radix, column, per },
  );
  if (table instanceof GenerationalTable) return asCells(table);
  // Cells hold only ages and l, so an open group that needs its e is written out.
  return asTable(carriedOn(ultimateOf(table)));
}

/**
 * A table of age and lx at a finer step, continued if need be by Gompertz's law.
 * @customfunction LIFE.EXPAND
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param [step] The years between rows. Default 1.
 * @param [last_age] The last age wanted. Default: the table's own, or the end of life if its open group has a known e and over 15% are alive or the method is lived.
 * @param [method] Between tabulated ages: smooth (default), udd, constant, balducci, or lived, which also gives back the table's printed L, T or e.
 * @remarks The method lived needs a column of L, T or e. Where that adds nothing to l, as when it is only the trapezium,
 *   the result is the smooth model's, and LIFE.DESCRIBE says so.
 * @keywords abridged table, person-years, nLx, single ages, unabridge, extend a table, extrapolate to old ages, close a table, monthly
 *   table, fill in missing ages, cubic spline
 * @example =LIFE.EXPAND({60,100;62,81}, 1, , "constant") → 60, 100, 61, 90, 62, 81
 */
export function EXPAND(
  table: unknown[][],
  step?: unknown[][],
  last_age?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  return asTable(once(library.EXPAND, { table: mortalityIn(table) }, { step, lastAge: last_age, method }));
}

/**
 * The table of age and lx for a life selected at an age, or now of that age on a generational table.
 * @customfunction LIFE.SELECT
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age at selection. On desktop Excel an empty cell is 0.
 * @remarks Between two ages at selection, each select year's q is interpolated linearly. A table that is neither
 *   select nor generational is simply cut at that age.
 * @keywords select and ultimate, select period, issue age, underwriting
 * @example =LIFE.SELECT({"x","q[x]","q(x+1)";60,0.1,0.3;61,0.2,1}, 60) → 60, 100000, 61, 90000, 62, 63000, 63, 0
 */
export function SELECT(table: unknown[][], age: unknown[][]): unknown[][] {
  return asTable(once(library.SELECT, { table: valuationTableIn(table) }, { age }));
}

/**
 * A yearly table of age and lx after mortality improvement, or a generational table.
 * @customfunction LIFE.IMPROVE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param scale One yearly rate; ages and rates; or ages down and calendar years across. On desktop Excel an empty cell is 0.
 * @param base_year The calendar year of the table.
 * @param year The calendar year wanted, for a cohort the year of birth, or for a generational table the year of the valuation.
 * @param [basis] period (default), cohort or generational.
 * @remarks A year's rate takes q from the year before to that year; before the base year the same rates are undone.
 *   Outside the scale's ages or years, the nearest rates continue. A q of 1 stays 1, and no q passes 1. A
 *   generational table has ages down and years across, and serves lives of every age at once. For it, a finished table
 *   is first continued to the end of life.
 * @keywords mortality improvement, projection, improvement scale, generational table, cohort, year of birth, reduction
 *   factors, longevity trend, CMI, MP scale
 * @example =LIFE.IMPROVE({60,0.1;61,0.2;62,1}, 10%, 2020, 2022) → 60, 100000, 61, 91900, …
 */
export function IMPROVE(
  table: unknown[][],
  scale: unknown[][],
  base_year: unknown[][],
  year: unknown[][],
  basis?: unknown[][],
): unknown[][] {
  const read = { table: mortalityIn(table), scale: cellsIn(scale) };
  return asCells(once(library.IMPROVE, read, { baseYear: base_year, year, basis }));
}

/**
 * A generational table for a valuation in a year, from a published or forecast grid.
 * @customfunction LIFE.GENERATIONAL
 * @param grid Ages down and years across, of q, or of l by year of birth. On desktop Excel an empty cell is 0.
 * @param year The calendar year of the valuation.
 * @param [across] What the grid's years are: year for calendar years, or born for years of birth. Default: as its corner or title says.
 * @remarks At each age the grid's last rate continues. A life born before its first year of birth is refused when it is
 *   valued, and its cells show a dash. A grid that starts after the valuation year, or lacks a rate within, is refused.
 * @keywords cohort tables, projected rates, two-dimensional table, by year of birth, dynamic table, forecast mortality
 * @example =LIFE.GENERATIONAL({"age",1965,1966;60,0.2,0.1;61,0.4,0.3}, 2026, "born") → 2026, 2027, 60, 0.1, 0.1, 61, 0.4, 0.3
 */
export function GENERATIONAL(grid: unknown[][], year: unknown[][], across?: unknown[][]): unknown[][] {
  return asCells(once(library.GENERATIONAL, { grid: cellsIn(grid) }, { year, across }));
}

/**
 * A table of age and lx with one table's rates below an age, and another's from it.
 * @customfunction LIFE.SPLICE
 * @param before The table for the younger ages: a range, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param after The table from age on. On desktop Excel an empty cell is 0.
 * @param age The first age at which the rates are those of after. On desktop Excel an empty cell is 0.
 * @remarks Of a select table it takes the ultimate rates. Splice first, and then improve.
 * @keywords join two tables, employee and annuitant, pre-retirement and post-retirement mortality, combined table
 * @example =LIFE.SPLICE({60,0.1;61,0.2;62,1}, {60,0.3;61,0.5;62,1}, 61) → 60, 100000, 61, 90000, 62, 45000, 63, 0
 */
export function SPLICE(before: unknown[][], after: unknown[][], age: unknown[][]): unknown[][] {
  return asTable(once(library.SPLICE, { before: mortalityIn(before), after: mortalityIn(after) }, { age }));
}

/**
 * A table of age and lx whose q is a weighted mean of two tables', at the ages that both have.
 * @customfunction LIFE.BLEND
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param other The second table. On desktop Excel an empty cell is 0.
 * @param [weight] The first table's share of each q. Default 0.5. On desktop Excel an empty cell is 0.
 * @remarks The weight is the same at every age. Of a select table it takes the ultimate rates.
 * @keywords unisex table, gender-neutral, mix of males and females, average of two tables
 * @example =LIFE.BLEND({60,0.3;61,0.6;62,1}, {60,0.1;61,0.4;62,1}) → 60, 100000, 61, 80000, 62, 40000, 63, 0
 */
export function BLEND(table: unknown[][], other: unknown[][], weight?: unknown[][]): unknown[][] {
  return asTable(once(library.BLEND, { table: mortalityIn(table), other: mortalityIn(other) }, { weight }));
}

/**
 * A yearly table of age and lx, loaded or rated. Its q at x is min(1, multiple × q at x + age_rating, plus addition).
 * @customfunction LIFE.ADJUST
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param [multiple] The factor on q. Default 1. On desktop Excel an empty cell is 0.
 * @param [age_rating] The years to add to the age. Default 0.
 * @param [addition] What to add to q. Default 0.
 * @keywords loading, mortality loading, age rating, setback, set back, set forward, percentage of a table, scaling,
 *   extra mortality, flat extra, substandard, impaired life, smoker, stress, shock, margin, rate up, rate down,
 *   mortality multiple, heavier mortality, lighter mortality
 * @example =LIFE.ADJUST({60,0.1;61,0.6;62,1}, 2) → 60, 100000, 61, 80000, 62, 0
 */
export function ADJUST(
  table: unknown[][],
  multiple?: unknown[][],
  age_rating?: unknown[][],
  addition?: unknown[][],
): unknown[][] {
  return asTable(once(library.ADJUST, { table: mortalityIn(table) }, { multiple, ageRating: age_rating, addition }));
}

/**
 * How a table was read, in words, with a few figures to check by eye: item, value.
 * @customfunction LIFE.DESCRIBE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @remarks It gives the column used and its units, the ages, the end, the columns that agree and disagree, and what
 *   was passed over. Then come q over one year, the complete expectation of life and the share alive, at a few ages,
 *   what the method lived makes of any L, T or e, and last the number of rows read.
 * @keywords how a table was read, summary, audit trail, which column
 * @example =LIFE.DESCRIBE({"age","qx per 1000";60,100;61,500;62,1000}) → 0.1, …
 */
export function DESCRIBE(table: unknown[][]): unknown[][] {
  return withHeader(["item", "value"], once(library.DESCRIBE, { table: cellsIn(table) }, {}));
}

/**
 * Misprints, drops in level, impossible or unbelievable values, columns that disagree and an open end: age, finding, value, suggested.
 * @customfunction LIFE.CHECK
 * @param table A range of ages with l, q or D, or any other table. On desktop Excel an empty cell is 0.
 * @remarks It reports on tables that the other functions refuse, and checks each of l, q and D that the range has. It says if the method lived would pass over an abridged table's L. A sound table gives the header alone.
 * @keywords check a table, validate, misprint, find errors, outlier, data quality
 * @example =LIFE.CHECK({"age","qx";80,0.1;81,0.11;82,0.121;83,0.1331;84,0.41641;85,0.161051;86,0.177156;87,0.194872;88,0.214359}) → 84, 0.41641, 0.14641, …
 */
export function CHECK(table: unknown[][]): unknown[][] {
  return withHeader(["age", "finding", "value", "suggested"], once(library.CHECK, { table: cellsIn(table) }, {}));
}
