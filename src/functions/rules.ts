import * as library from "../library/operations";
import { isSingle, once, valueOf } from "./arguments";
import { broadcast } from "./broadcast";
import { spill, withHeader } from "./results";
import { rulesIn } from "./rule-arguments";

/**
 * Every named quadrature rule: rule, intervals, degree, weights, source.
 * @customfunction LIFE.RULES
 * @keywords list of rules, integration rules
 * @example =LIFE.RULES() → 1, 1, 2, 3, 3, 3, …
 */
export function RULES(): unknown[][] {
  return withHeader(["rule", "intervals", "degree", "weights", "source"], once(library.RULES, {}, {}));
}

/**
 * One row: a panel's weights for h = 1.
 * @customfunction LIFE.RULE_WEIGHTS
 * @param rule A rule's name from LIFE.RULES, or a range holding one panel's weights in any scale.
 * @keywords quadrature coefficients
 * @example =LIFE.RULE_WEIGHTS("hardy") → 0.28, 1.62, 0, 2.2, 0, 1.62, 0.28
 */
export function RULE_WEIGHTS(rule: unknown[][]): unknown[][] {
  return spill([once(library.RULE_WEIGHTS, {}, { rule: rulesIn(rule) })]);
}

/**
 * The highest degree of polynomial that a rule integrates exactly.
 * @customfunction LIFE.RULE_DEGREE
 * @param rule A rule's name from LIFE.RULES, or a range holding one panel's weights in any scale.
 * @keywords degree of precision, exactness, order of a rule
 * @example =LIFE.RULE_DEGREE({1,2,3,2,1}) → 3
 */
export function RULE_DEGREE(rule: unknown[][]): unknown[][] {
  return broadcast(library.RULE_DEGREE, {}, { rule: rulesIn(rule) });
}

/**
 * A rule's replicated weights times h·vᵗ, as in Phillips §28: t, coefficient.
 * @customfunction LIFE.RULE_SCHEDULE
 * @param rule A rule's name from LIFE.RULES, or a range holding one panel's weights in any scale.
 * @param h The years between ordinates.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param count How many coefficients.
 * @keywords discounted weights, composite weights
 * @example =LIFE.RULE_SCHEDULE("hardy", 5, 3%, 4) → 0, 1.4, 5, 6.987, 10, 0, 15, 7.060
 */
export function RULE_SCHEDULE(rule: unknown[][], h: unknown[][], i: unknown[][], count: unknown[][]): unknown[][] {
  return withHeader(["t", "coefficient"], once(library.RULE_SCHEDULE, {}, { rule: rulesIn(rule), h, i, count }));
}

/**
 * Wickens's family, a rule a row: the rule, then step times the panel's highest difference added again and again.
 * @customfunction LIFE.RULE_FAMILY
 * @param rule A rule's name from LIFE.RULES, or a range holding one panel's weights in any scale.
 * @param step The multiple of the difference added each time. On desktop Excel an empty cell is 0.
 * @param count How many rules.
 * @keywords Wickens's family
 * @example =LIFE.RULE_FAMILY({1,0,4,0,1}, -0.5, 2) → 0.6667, 0, 2.6667, 0, 0.6667, 0.1667, 2, …
 */
export function RULE_FAMILY(rule: unknown[][], step: unknown[][], count: unknown[][]): unknown[][] {
  return spill(once(library.RULE_FAMILY, {}, { rule: rulesIn(rule), step, count }));
}

/**
 * Rich's decomposition of a rule into single Simpson's rules: from, to, multiple.
 * @customfunction LIFE.RULE_SIMPSONS
 * @param rule A rule's name from LIFE.RULES, or a range holding one panel's weights in any scale.
 * @keywords Rich's decomposition
 * @example =LIFE.RULE_SIMPSONS("hardy") → 0, 2, 1.16, 1, 3, -0.22, …
 */
export function RULE_SIMPSONS(rule: unknown[][]): unknown[][] {
  return withHeader(["from", "to", "multiple"], once(library.RULE_SIMPSONS, {}, { rule: rulesIn(rule) }));
}

/**
 * The ordinates and weights of a rule that is not equally spaced: t, weight.
 * @customfunction LIFE.RULE_NODES
 * @param family gauss, lobatto, chebyshev or phillips.
 * @param points How many ordinates; 4 for phillips.
 * @param [from] The start of the interval. Default 0.
 * @param [to] Its end. Default 1.
 * @param [a] For phillips, how far the inner ordinates are from the ends. Default: a third of the interval.
 * @keywords Gaussian quadrature, Gauss–Legendre, Lobatto, Chebyshev, abscissae
 * @example =LIFE.RULE_NODES("lobatto", 5) → 0, 0.05, 0.1727, 0.2722, …
 */
export function RULE_NODES(
  family: unknown[][],
  points: unknown[][],
  from?: unknown[][],
  to?: unknown[][],
  a?: unknown[][],
): unknown[][] {
  // An interval can end at 0 only if it starts below. Otherwise that is an empty cell.
  const isEmpty = isSingle(to) && to?.[0][0] === 0 && !(Number(valueOf(from?.[0][0])) < 0);
  return withHeader(
    ["t", "weight"],
    once(library.RULE_NODES, {}, { family, points, from, to: isEmpty ? null : to, a }),
  );
}
