import * as library from "../library/operations";
import { readAmounts } from "../read/series/series";
import { once, type Range } from "./arguments";
import { broadcast } from "./broadcast";
import { spill, withHeader } from "./results";
import { rulesIn } from "./rule-arguments";
import { agesFor, columnIn, mortalityIn } from "./table-arguments";

/** `label` heads the results, where the range has a header. */
function byRow(
  operation: typeof library.CUBATURE_ABAR,
  label: string,
  range: Range,
  { i, n, method, term, ages }: Record<"i" | "n" | "method" | "term" | "ages", Range>,
): unknown[][] {
  const column = columnIn(range);
  const ranges = { i, n, method: rulesIn(method, "method"), term, ages: agesFor(column, ages, label) };
  return broadcast(operation, { lxRange: column.survivors }, ranges);
}

/**
 * Ā at each age from l at that age and every nth year after it, by Phillips's cubature or another method.
 * @customfunction LIFE.CUBATURE_ABAR
 * @param lx_range A table, or one bare column of l. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @param [method] phillips (default), mean, histogram, moments, central, bayley, perks, perks6, smooth, or any rule.
 * @param [term] A multiple of n. Default: for life. On desktop Excel an empty cell is 0.
 * @param [ages] The ages wanted. Default: a value beside each row. On desktop Excel an empty cell is 0.
 * @remarks A bare column's rows are n apart; if that would span more than 130 years, or leave over 1% alive after
 *   110, 40 or more rows are read as single ages and fewer are refused. smooth uses the same grid below the age
 *   too. Also works without the LIFE. prefix.
 * @keywords assurance from an abridged table, continuous assurance, moment of death, Ā
 * @example =LIFE.CUBATURE_ABAR({20,1000;30,958;40,913;50,843;60,708;70,470;80,182;90,21}, 3%) → 0.292, 0.359, 0.448, …
 */
export function CUBATURE_ABAR(
  lx_range: unknown[][],
  i: unknown[][],
  n?: unknown[][],
  method?: unknown[][],
  term?: unknown[][],
  ages?: unknown[][],
): unknown[][] {
  return byRow(library.CUBATURE_ABAR, "Abar", lx_range, { i, n, method, term, ages });
}

/**
 * ā at each age, from the Ā of LIFE.CUBATURE_ABAR; at i = 0, its limit.
 * @customfunction LIFE.CUBATURE_ANNUITY
 * @param lx_range A table, or one bare column of l. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @param [method] phillips (default), mean, histogram, moments, central, bayley, perks, perks6, smooth, or any rule.
 * @param [term] A multiple of n. Default: for life. On desktop Excel an empty cell is 0.
 * @param [ages] The ages wanted. Default: a value beside each row. On desktop Excel an empty cell is 0.
 * @keywords annuity from an abridged table, continuous annuity, ā
 * @example =LIFE.CUBATURE_ANNUITY({0,100;10,75;20,50;30,25;40,0}, 0, , , , 0) → 20
 */
export function CUBATURE_ANNUITY(
  lx_range: unknown[][],
  i: unknown[][],
  n?: unknown[][],
  method?: unknown[][],
  term?: unknown[][],
  ages?: unknown[][],
): unknown[][] {
  return byRow(library.CUBATURE_ANNUITY, "abar", lx_range, { i, n, method, term, ages });
}

/**
 * A bound that the error of LIFE.CUBATURE_ABAR stays within 19 times in 20, from the same values of l alone.
 * @customfunction LIFE.CUBATURE_ERROR
 * @param lx_range A table as published, never one from LIFE.EXPAND; or one bare column of l. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @param [method] phillips (default), mean, histogram, moments, central, bayley, perks, perks6, smooth, or any rule.
 * @param [term] A multiple of n. Default: for life. On desktop Excel an empty cell is 0.
 * @param [ages] The ages wanted. Default: a value beside each row. On desktop Excel an empty cell is 0.
 * @remarks It counts the gaps between the ages and the rounding of l, and says nothing of whether the table suits
 *   the lives. Never take it from a table that LIFE.EXPAND has filled in: those rows are smooth by construction, and
 *   the bound would be falsely small.
 * @keywords error bound, error estimate, how wrong, margin of error, uncertainty, tolerance
 * @example =LIFE.CUBATURE_ERROR({20,1000;30,958;40,913;50,843;60,708;70,470;80,182;90,21}, 3%, 10, "smooth", , 20) → 0.0006
 */
export function CUBATURE_ERROR(
  lx_range: unknown[][],
  i: unknown[][],
  n?: unknown[][],
  method?: unknown[][],
  term?: unknown[][],
  ages?: unknown[][],
): unknown[][] {
  return byRow(library.CUBATURE_ERROR, "bound", lx_range, { i, n, method, term, ages });
}

/**
 * The integral of vᵗu from the integrals of u over successive n years: deaths, years lived or salaries.
 * @customfunction LIFE.CUBATURE
 * @param slabs A row or column of those integrals. An empty cell or a dash is 0, and keeps its place.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param n The years in each slab.
 * @param [method] phillips (default), mean, histogram, moments, central, bayley, perks, perks6, smooth, or any rule.
 * @param [tail] closed (default): to the end of the last slab. zero: later slabs are 0.
 * @remarks With a closed tail, smooth fits a spline to ln u; with a zero tail it treats the slabs as the deaths of
 *   a life table.
 * @keywords discount grouped amounts, grouped deaths, salaries, slabs
 * @example =LIFE.CUBATURE({42;45;70;135;238;288;161;21}, 3%, 10) → 291.9
 */
export function CUBATURE(
  slabs: unknown[][],
  i: unknown[][],
  n: unknown[][],
  method?: unknown[][],
  tail?: unknown[][],
): unknown[][] {
  return broadcast(
    library.CUBATURE,
    { slabs: readAmounts(slabs, "slabs") },
    { i, n, method: rulesIn(method, "method"), tail },
  );
}

/**
 * A panel's factors f on the slabs, and the coefficients F, G, H, … on D: slab, f, D.
 * @customfunction LIFE.CUBATURE_FACTORS
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param n The years in each slab.
 * @param [method] phillips (default), mean, histogram, moments, central, bayley, perks, perks6, smooth, or any rule.
 * @remarks The last row is the panel's end, and its f is the next panel's first. central and gregory have no panel:
 *   their rows run until the last D repeats for ever.
 * @keywords Phillips's factors, coefficients on D
 * @example =LIFE.CUBATURE_FACTORS(3%, 10) → 0, 0.90378, 0.90378, 1, 0.60623, 0.3999, …
 */
export function CUBATURE_FACTORS(i: unknown[][], n: unknown[][], method?: unknown[][]): unknown[][] {
  return withHeader(
    ["slab", "f", "D"],
    once(library.CUBATURE_FACTORS, {}, { i, n, method: rulesIn(method, "method") }),
  );
}

/**
 * The working of Phillips's continuous method (§38): age, lx, deaths, first, second, carried, lA, Abar.
 * @customfunction LIFE.CUBATURE_SCHEDULE
 * @param lx_range A table, or one bare column of l. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @remarks For a bare column, age is the years from its first row.
 * @keywords working by hand, continuous method
 * @example =LIFE.CUBATURE_SCHEDULE({60,708;70,470;80,182;90,21}, 3%) → 60, 708, 238, 215.1, 174.6, …
 */
export function CUBATURE_SCHEDULE(lx_range: unknown[][], i: unknown[][], n?: unknown[][]): unknown[][] {
  const rows = once(library.CUBATURE_SCHEDULE, { lxRange: columnIn(lx_range).survivors }, { i, n });
  return withHeader(["age", "lx", "deaths", "first", "second", "carried", "lA", "Abar"], rows);
}

/**
 * Ā by Phillips's formula of 1934, from l at ten equal steps of discount.
 * @customfunction LIFE.ABAR_1934
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @keywords quick estimate of Ā
 * @example =LIFE.ABAR_1934("HM", 10, 3%) → 0.274
 */
export function ABAR_1934(table: unknown[][], age: unknown[][], i: unknown[][]): unknown[][] {
  return broadcast(library.ABAR_1934, { table: mortalityIn(table) }, { age, i });
}

/**
 * Phillips's triangle of curves of deaths (§41): ages down, ages at entry across.
 * @customfunction LIFE.HUNDRED_DEATHS
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param [n] The years in each group. Default 10.
 * @param [radix] The number of lives at each entry. Default 100.
 * @keywords curve of deaths, distribution of deaths, age at death
 * @example =LIFE.HUNDRED_DEATHS({70,470;80,182;90,21}) → 70, 80, 90, 70, 61, 80, 35, 88, …
 */
export function HUNDRED_DEATHS(table: unknown[][], n?: unknown[][], radix?: unknown[][]): unknown[][] {
  const curves = once(library.HUNDRED_DEATHS, { table: mortalityIn(table) }, { n, radix });
  return spill([
    ["age", ...curves.map(({ age }) => age)],
    ...curves.map(({ age }, row) => [age, ...curves.map(({ deaths }, entry) => deaths[row - entry])]),
  ]);
}
