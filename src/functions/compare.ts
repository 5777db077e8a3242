import * as library from "../library/operations";
import { isOmitted, once } from "./arguments";
import { spill } from "./results";
import { methodsIn } from "./rule-arguments";
import { mortalityIn } from "./table-arguments";

/**
 * Each method's error in Ā, best first: method, mean error, max error, then the error at each age.
 * @customfunction LIFE.COMPARE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param [n] The years between the values of l that are used. Default: the table's step. A bare column needs it.
 * @param [tabulated] A range of age and Ā. Default: the smooth model on every row of the table. On desktop Excel an empty cell is 0.
 * @param [methods] The names of the methods to compare. Default: all.
 * @remarks An error is calculated less true; the mean and the maximum ignore its sign. The ages are those of
 *   tabulated that the table has, or else every nth at which over 1% are alive. king is left out of the default
 *   list where the table outruns it.
 * @keywords compare methods, rank rules, accuracy, approximation error, best method
 * @example =LIFE.COMPARE({20,1000;30,958;40,913;50,843;60,708;70,470;80,182;90,21}, 3%, 10, {20,0.2917}, "phillips") → 20, 0.0002, …
 */
export function COMPARE(
  table: unknown[][],
  i: unknown[][],
  n?: unknown[][],
  tabulated?: unknown[][],
  methods?: unknown[][],
): unknown[][] {
  const read = {
    table: mortalityIn(table),
    tabulated: isOmitted(tabulated) ? undefined : tabulated,
    methods: isOmitted(methods) ? undefined : methodsIn(methods),
  };
  const { ages, scores } = once(library.COMPARE, read, { i, n });
  return spill([
    ["method", "mean error", "max error", ...ages],
    ...scores.map(({ method, meanError, maxError, errors }) => [method, meanError, maxError, ...errors]),
  ]);
}
