import type { Ranking } from "../library";
import type { Quantity } from "../library/cubature/comparisons";
import * as library from "../library/operations";
import { isOmitted, once, readCell } from "./arguments";
import { type Result, spill } from "./results";
import { methodsIn } from "./rule-arguments";
import { mortalityIn } from "./table-arguments";

const errorsOf = ({ ages, scores }: Ranking<Quantity>): Result =>
  spill([
    ["method", "mean error", "max error", ...ages],
    ...scores.map(({ method, meanError, maxError, errors }) => [method, meanError, maxError, ...errors]),
  ]);

const ranksOf = ({ ages, scores }: Ranking<Quantity>): Result =>
  spill([
    ["method", "mean error", "max error", "rank", "tied", "worst age", "values used", ...ages],
    ...scores.map(({ method, meanError, maxError, rank, isTied, worstAge, valuesUsed, errors }) => [
      ...[method, meanError, maxError, rank ?? "not ranked", isTied ? "tied" : "", worstAge, valuesUsed],
      ...errors,
    ]),
  ]);

const referenceOf = ({ trust }: Ranking<Quantity>): Result =>
  spill([
    ["reference", trust?.reference],
    ["its doubt", trust?.doubt],
    ["rounding of l", trust?.rounding],
    ["tied within", trust?.margin],
    ["caution", trust?.caution],
  ]);

const LAYOUTS = { errors: errorsOf, ranks: ranksOf, reference: referenceOf };
const REPORT = { key: "report", name: "report", parameter: library.COMPARE.parameters.report };

/**
 * Each method's error in Ā, best first: method, mean error, max error, then the error at each age.
 * @customfunction LIFE.COMPARE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @param [tabulated] A range of age and Ā. Default: the smooth model on every row of the table. On desktop Excel an empty cell is 0.
 * @param [methods] The names of the methods to compare. Default: all.
 * @param [first_age] The youngest age to compare. Default: the table's first. On desktop Excel an empty cell is 0.
 * @param [last_age] The oldest age to compare. Default: the last at which over 1% are alive, or the last of tabulated.
 * @param [report] errors (default); ranks, which adds ties, the worst age and the values used; or reference, for how far the errors can be trusted.
 * @param [quantity] assurance (default), annuity, mu, lived or integral: Ā, ā, μ, L, or Ā from the curve of deaths.
 * @remarks An error is calculated less true; the mean and the maximum ignore its sign. The ages are those of
 *   tabulated that the table has, or else every nth from first_age. They run from the table's first age for mu and
 *   lived, and where the table has no l at first_age or n years on. king is left out of the default
 *   list where the table outruns it. In ranks, a method is tied with the best of its group if their mean errors differ
 *   by no more than the reference's doubt and the rounding of l together. Without tabulated, smooth is not ranked at
 *   twice the table's step, and nothing is at the step itself, but for an integral. reference cautions if tabulated
 *   is over 10% from every method and from the table itself, and both reports refuse it if it is five times too large or
 *   small. mu and lived ignore i.
 * @keywords compare methods, rank rules, accuracy, approximation error, best method
 * @example =LIFE.COMPARE({20,1000;30,958;40,913;50,843;60,708;70,470;80,182;90,21}, 3%, 10, {20,0.2917}, "phillips") → 20, 0.0002, …
 */
export function COMPARE(
  table: unknown[][],
  i: unknown[][],
  n?: unknown[][],
  tabulated?: unknown[][],
  methods?: unknown[][],
  first_age?: unknown[][],
  last_age?: unknown[][],
  report?: unknown[][],
  quantity?: unknown[][],
): unknown[][] {
  const read = {
    table: mortalityIn(table),
    tabulated: isOmitted(tabulated) ? undefined : tabulated,
    methods: isOmitted(methods) ? undefined : methodsIn(methods),
  };
  const ranking = once(library.COMPARE, read, { i, n, firstAge: first_age, lastAge: last_age, report, quantity });
  return LAYOUTS[readCell(REPORT, report?.[0][0]) as keyof typeof LAYOUTS](ranking);
}
