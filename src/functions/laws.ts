import { LAWS } from "../core/table/laws";
import * as library from "../library/operations";
import { textOf } from "../read/cells";
import { readNumbers } from "../read/series/series";
import { agesIn, once } from "./arguments";
import { broadcast } from "./broadcast";
import { asTable, spill, withHeader } from "./results";
import { cellsIn } from "./table-arguments";

/**
 * A yearly table of age and lx from a law of mortality.
 * @customfunction LIFE.LAW
 * @param law gompertz, makeham, perks, weibull or demoivre.
 * @param parameters gompertz: B, c. makeham: A, B, c. perks: A, B, c, D. weibull: k, n. demoivre: ω. On desktop Excel an empty cell is 0.
 * @param [first_age] Default 0.
 * @param [last_age] Default 130.
 * @remarks μ is Bcˣ, A + Bcˣ, (A + Bcˣ)/(1 + Dcˣ), kxⁿ or 1/(ω − x). De Moivre's table stops at ω.
 * @keywords law of mortality, Gompertz, Makeham, Perks, Weibull, de Moivre, logistic, parametric table
 * @example =LIFE.LAW("demoivre", 100, 96) → 96, 100000, 97, 75000, …
 */
export function LAW(
  law: unknown[][],
  parameters: unknown[][],
  first_age?: unknown[][],
  last_age?: unknown[][],
): unknown[][] {
  const given = readNumbers(parameters, "parameters");
  // Zeros beyond the law's own parameters are empty cells.
  const own = LAWS[library.LAW.parameters.law.check("law", textOf(law[0][0] || ""))].parameters.length;
  const read = { parameters: given.slice(0, Math.max(own, given.findLastIndex(Boolean) + 1)) };
  return asTable(once(library.LAW, read, { law, firstAge: first_age, lastAge: last_age }));
}

/**
 * One row: a law's parameters of greatest likelihood, ready for LIFE.LAW.
 * @customfunction LIFE.FIT_LAW
 * @param table A table, or a range headed age, deaths, exposure. On desktop Excel an empty cell is 0.
 * @param law gompertz, makeham, perks, weibull or demoivre.
 * @param [from] The first age to fit. Default: the first.
 * @param [to] The last age to fit. Default: the last.
 * @remarks Deaths are taken as Poisson, with central exposure and μ at the middle of each age. Exposure that is headed
 *   as initial first has half the deaths taken off. A table is fitted on its own deaths, with each interval's exact
 *   hazard. A and D are kept at 0 or more. A fit that does not converge is an error.
 * @keywords fit a law, fit Gompertz, fit Makeham, maximum likelihood, MLE, estimate parameters, parametric graduation,
 *   calibration, regression
 * @example =LIFE.FIT_LAW("SULT", "makeham") → 0.00022, 0.0000027, 1.124
 */
export function FIT_LAW(table: unknown[][], law: unknown[][], from?: unknown[][], to?: unknown[][]): unknown[][] {
  return spill([Object.values(once(library.FIT_LAW, { table: cellsIn(table) }, { law, from, to }))]);
}

/**
 * Uniform seniority under Makeham's law: the equal age that replaces all the ages.
 * @customfunction LIFE.EQUAL_AGE
 * @param c The law's yearly growth factor, above 1.
 * @param ages The age of each life. On desktop Excel an empty cell is 0.
 * @keywords equivalent equal age, joint equal age
 * @example =LIFE.EQUAL_AGE(1.124, {50,60}) → 56.38485
 */
export function EQUAL_AGE(c: unknown[][], ages: unknown[][]): unknown[][] {
  return broadcast(library.EQUAL_AGE, { ages: agesIn(ages) }, { c });
}

/**
 * Under Gompertz's law, the age of the one life that replaces all the ages.
 * @customfunction LIFE.SINGLE_AGE
 * @param c The law's yearly growth factor, above 1.
 * @param ages The age of each life. On desktop Excel an empty cell is 0.
 * @keywords equivalent single age
 * @example =LIFE.SINGLE_AGE(2, {50,50}) → 51
 */
export function SINGLE_AGE(c: unknown[][], ages: unknown[][]): unknown[][] {
  return broadcast(library.SINGLE_AGE, { ages: agesIn(ages) }, { c });
}

/**
 * A table of uniform seniority, as additions to the younger age: gap, equal, single.
 * @customfunction LIFE.SENIORITY
 * @param c The law's yearly growth factor, above 1.
 * @param [max_gap] The largest difference in age. Default 50. On desktop Excel an empty cell is 0.
 * @keywords uniform seniority, age difference, age gap
 * @example =LIFE.SENIORITY(2, 1) → 0, 0, 1, 1, 0.585, 1.585
 */
export function SENIORITY(c: unknown[][], max_gap?: unknown[][]): unknown[][] {
  return withHeader(["gap", "equal", "single"], once(library.SENIORITY, {}, { c, maxGap: max_gap }));
}
