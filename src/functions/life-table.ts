import * as library from "../library/operations";
import { anchored, filled, readSeries } from "../read/series/series";
import { once } from "./arguments";
import { broadcast } from "./broadcast";
import { alongside, byRow, withHeader } from "./results";
import { agesFor, columnIn, mortalityIn, valuationTableIn } from "./table-arguments";

/**
 * The force of mortality, from Lagrange's polynomial through neighbouring values of l.
 * @customfunction LIFE.MU_LAGRANGE
 * @param range A table, or one bare column of l. On desktop Excel an empty cell is 0.
 * @param [points] How many values of l to use, from 2 to 21. Default 5.
 * @param [before] How many of them lie below the age. Default: central. On desktop Excel an empty cell is 0.
 * @param [ages] The ages wanted. Default: a value beside each row. On desktop Excel an empty cell is 0.
 * @remarks A bare column is yearly. Near an end the window slides inward. A negative result, as near birth, is an
 *   error in that cell. Also works without the LIFE. prefix.
 * @keywords numerical differentiation, derivative of l, five-point formula, Lidstone, Yang
 * @example =LIFE.MU_LAGRANGE({48,89705;49,89118;50,88473;51,87762;52,86979}, 5, 2, 50) → 0.00765
 */
export function MU_LAGRANGE(
  range: unknown[][],
  points?: unknown[][],
  before?: unknown[][],
  ages?: unknown[][],
): unknown[][] {
  const column = columnIn(range);
  return broadcast(
    library.MU_LAGRANGE,
    { range: column.survivors },
    { points, before, ages: agesFor(column, ages, "mu") },
  );
}

/**
 * The weights on l and on d in Lagrange's formula for μ, to be divided by l at the age.
 * @customfunction LIFE.MU_WEIGHTS
 * @param points How many values of l, from 2 to 21.
 * @param [before] How many of them lie below the age. Default: central. On desktop Excel an empty cell is 0.
 * @keywords differentiation coefficients, stencil
 * @example =LIFE.MU_WEIGHTS(3, 0) → 0, 1.5, 1.5, 1, -2, -0.5, …
 */
export function MU_WEIGHTS(points: unknown[][], before?: unknown[][]): unknown[][] {
  return withHeader(["offset", "l", "d", "fraction"], once(library.MU_WEIGHTS, {}, { points, before }));
}

/**
 * L, the years lived in each interval, by Wickens's formula (−1, 13, 13, −1)/24.
 * @customfunction LIFE.YEARS_LIVED
 * @param range A table, or one bare column of l. On desktop Excel an empty cell is 0.
 * @remarks The first year of life takes the smooth model's L and is kept out of its neighbours' cubics. Where the
 *   cubic would leave the l at the interval's two ends, their mean is used.
 * @keywords person-years, stationary population, Lx, nLx
 * @example =LIFE.YEARS_LIVED({100;90;80;70}) → 95, 85, 75
 */
export function YEARS_LIVED(range: unknown[][]): unknown[][] {
  const { survivors, layout } = columnIn(range);
  return byRow(layout, "Lx", once(library.YEARS_LIVED, { range: survivors }, {}));
}

/**
 * A series at half the interval, by Wickens's formula (−1, 9, 9, −1)/16.
 * @customfunction LIFE.HALVE
 * @param values A row or column of equally spaced values. On desktop Excel an empty cell is 0.
 * @param [times] How many times to halve. Default 1. On desktop Excel an empty cell is 0.
 * @keywords mid-year values, half ages, midpoint, bisection
 * @example =LIFE.HALVE({0;8;64;216}) → 0, 1, 8, 27, 64, …
 */
export function HALVE(values: unknown[][], times?: unknown[][]): unknown[][] {
  const series = readSeries(values, "values");
  return alongside(series.layout, once(library.HALVE, { values: filled(anchored(series)) }, { times }));
}

/**
 * A full life table: age, lx, dx, qx, px, mu, Lx, Tx, ex.
 * @customfunction LIFE.COLUMNS
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param [method] smooth (default), udd, constant, balducci or wickens.
 * @remarks d, q, p and L run to the next tabulated age. A cell is empty where it needs ages beyond an open table,
 *   and for μ at birth.
 * @keywords life table, full life table, survivors, number of deaths, mortality rates, probability of death, qx, lx,
 *   dx, px, Tx
 * @example =LIFE.COLUMNS({60,100;61,50;62,0}, "udd") → 60, 100, 50, 0.5, 0.5, 0.5, 75, 100, 1, …
 */
export function COLUMNS(table: unknown[][], method?: unknown[][]): unknown[][] {
  const rows = once(library.COLUMNS, { table: mortalityIn(table) }, { method });
  return withHeader(["age", "lx", "dx", "qx", "px", "mu", "Lx", "Tx", "ex"], rows);
}

/**
 * Commutation columns at every year of age: age, Dx, Nx, Sx, Cx, Mx, Rx.
 * @customfunction LIFE.COMMUTATION
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @remarks N sums D from that age on. The sums include a finished table's continuation, and an abridged table is
 *   filled in by the smooth model.
 * @keywords commutation factor, commutation functions, commutation columns, D and N columns, Dx, Nx, Sx, Cx, Mx, Rx
 * @example =LIFE.COMMUTATION({0,100;1,50;2,0}, 25%) → 0, 100, 140, 180, 40, 72, 104, …
 */
export function COMMUTATION(table: unknown[][], i: unknown[][]): unknown[][] {
  const rows = once(library.COMMUTATION, { table: mortalityIn(table) }, { i });
  return withHeader(["age", "Dx", "Nx", "Sx", "Cx", "Mx", "Rx"], rows);
}

/**
 * The force of mortality at any age. It is never negative.
 * @customfunction LIFE.MU
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param [method] Between tabulated ages: smooth (default), udd, constant or balducci.
 * @keywords force of mortality, hazard rate, intensity, instantaneous death rate, μ
 * @example =LIFE.MU("SULT", 65) → 0.005605
 */
export function MU(table: unknown[][], age: unknown[][], method?: unknown[][]): unknown[][] {
  return broadcast(library.MU, { table: valuationTableIn(table) }, { age, method });
}

/**
 * The chance of living t more years.
 * @customfunction LIFE.SURVIVAL
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param t The number of years, which may be fractional. On desktop Excel an empty cell is 0.
 * @param [method] Between tabulated ages: smooth (default), udd, constant or balducci.
 * @param [duration] The years since entry. Default 0.
 * @keywords survival probability, probability of surviving, probability of death, survival function, fractional ages,
 *   tpx, npx, nqx, px, qx, probability of reaching an age, still alive, uniform distribution of deaths, UDD, constant force,
 *   Balducci
 * @example =LIFE.SURVIVAL("SULT", 65, 10) → 0.90086
 */
export function SURVIVAL(
  table: unknown[][],
  age: unknown[][],
  t: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
): unknown[][] {
  return broadcast(library.SURVIVAL, { table: valuationTableIn(table) }, { age, t, method, duration });
}

/**
 * The expectation of life.
 * @customfunction LIFE.EXPECTANCY
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param [kind] complete (default) or curtate.
 * @param [term] Count only this many years. Default: for life. On desktop Excel an empty cell is 0.
 * @param [method] Between tabulated ages: smooth (default), udd, constant or balducci.
 * @keywords life expectancy, expectation of life, curtate expectation, future lifetime, longevity, ex, how long a life
 *   will live, remaining years
 * @example =LIFE.EXPECTANCY("US2023M", 65) → 18.12
 */
export function EXPECTANCY(
  table: unknown[][],
  age: unknown[][],
  kind?: unknown[][],
  term?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  return broadcast(library.EXPECTANCY, { table: valuationTableIn(table) }, { age, kind, term, method, duration: null });
}
