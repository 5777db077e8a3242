// The rules themselves.
import { checkSize } from "../../core/checks";
import { UndefinedError } from "../../core/errors";
import { MAX_CELLS } from "../../core/limits";
import { tabulate } from "../../core/numeric/arrays";
import { toNumbers } from "../../core/numeric/exact";
import { endlessWeights } from "../../core/numeric/replicate";
import { familyOf, simpsonsOf } from "../../core/numeric/rule-algebra";
import { checkPanel, describeWeights, RULES as NAMED } from "../../core/numeric/rules";
import { RULE } from "../arguments/rules";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { ANY_NUMBER, POSITIVE, RATE, whole } from "../define/parameter";
import type { Rule, RuleName } from "../types";

const COUNT = whole(1, MAX_CELLS);

export interface NamedRule {
  rule: RuleName;
  /** How many intervals its panel has. Gregory's rule takes any number. */
  intervals: number | "any";
  /** King's formula has none. */
  degree?: number;
  /** As they are printed, such as "1/3 × (1, 4, 1)". `ruleWeights` gives the numbers. */
  weights: string;
  source: string;
}

export const RULES = operation({}, (): NamedRule[] =>
  NAMED.map((one) => ({
    rule: one.name as RuleName,
    intervals: one.form === "ends" ? "any" : one.weights.length - 1,
    degree: one.degree,
    weights: describeWeights(one),
    source: one.source,
  })),
);

/**
 * Every named quadrature rule.
 * @example rules().find(({ rule }) => rule === "weddle")?.degree; // 5
 */
export function rules(...none: []): NamedRule[] {
  return call(RULES, {}, ...none);
}

export const RULE_WEIGHTS = operation({ rule: RULE }, ({ rule }) =>
  Float64Array.from((rule.form === "once" ? rule : checkPanel(rule, "single row of weights")).weights),
);

/**
 * A panel's weights for h = 1.
 * @example ruleWeights("hardy"); // 0.28, 1.62, 0, 2.2, 0, 1.62, 0.28
 */
export function ruleWeights(rule: Rule, ...none: []): Float64Array {
  return call(RULE_WEIGHTS, { rule }, ...none);
}

export const RULE_DEGREE = operation({ rule: RULE }, ({ rule: { name, degree } }) => {
  if (degree !== undefined) return degree;
  throw new UndefinedError(`${name} integrates to the end of life, not over an interval, so it has no degree.`);
});

/**
 * The highest degree of polynomial that a rule integrates exactly.
 * @example ruleDegree([1, 2, 3, 2, 1]); // 3
 */
export function ruleDegree(rule: Rule, ...none: []): number {
  return call(RULE_DEGREE, { rule }, ...none);
}

export const RULE_SCHEDULE = operation({ rule: RULE, h: POSITIVE, i: RATE, count: COUNT }, ({ rule, h, i, count }) => {
  checkSize(count + 1, 2);
  const delta = Math.log1p(i);
  return endlessWeights(rule, count).map((weight, k) => ({
    t: k * h,
    coefficient: weight * h * Math.exp(-delta * k * h),
  }));
});

/**
 * The first `count` of a rule's replicated weights, times h·vᵗ.
 * @example ruleSchedule("hardy", 5, 0.03, 4).map(({ coefficient }) => coefficient); // 1.4, 6.987, 0, 7.060
 */
export function ruleSchedule(
  rule: Rule,
  h: number,
  i: number,
  count: number,
  ...none: []
): { t: number; coefficient: number }[] {
  return call(RULE_SCHEDULE, { rule, h, i, count }, ...none);
}

export const RULE_FAMILY = operation({ rule: RULE, step: ANY_NUMBER, count: COUNT }, ({ rule, step, count }) => {
  checkSize(count, rule.weights.length);
  const member = familyOf(rule, step);
  return tabulate(count, (k) => Float64Array.from(toNumbers(member(k))));
});

/**
 * The weights of `count` rules of Wickens's family: the rule, then `step` times the panel's highest difference added
 * again and again.
 * @example ruleFamily([1, 0, 4, 0, 1], -0.5, 2)[1]; // 0.1667, 2, …
 */
export function ruleFamily(rule: Rule, step: number, count: number, ...none: []): Float64Array[] {
  return call(RULE_FAMILY, { rule, step, count }, ...none);
}

export const RULE_SIMPSONS = operation({ rule: RULE }, ({ rule }) =>
  simpsonsOf(rule).map(({ from, to, multiple }) => ({ from, to, multiple: multiple.valueOf() })),
);

/**
 * Rich's decomposition of a rule into multiples of Simpson's, each applied once between two of its ordinates.
 * @example ruleSimpsons("hardy").map(({ multiple }) => multiple); // 1.16, -0.22, …
 */
export function ruleSimpsons(rule: Rule, ...none: []): { from: number; to: number; multiple: number }[] {
  return call(RULE_SIMPSONS, { rule }, ...none);
}
