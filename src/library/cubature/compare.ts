import type { Score as Measured } from "../../core/compare/rank";
import { standingsOf } from "../../core/compare/standings";
import { cautionOn, referenceInWords } from "../../core/compare/trust";
import { refuse } from "../../core/errors";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { choice, optional } from "../define/parameter";
import type { Assumption, CubatureName, Numbers, RuleName, Sheet, Table } from "../types";
import { COMPARISONS, QUANTITY, QUESTION } from "./comparisons";

/** The methods for each quantity: Ā, ā, μ, L, and Ā from the curve of deaths. */
export interface MethodsFor {
  assurance: CubatureName;
  annuity: CubatureName;
  mu: Assumption | "lagrange3" | "lagrange4" | "lagrange5" | "lagrange7" | "lagrange9";
  lived: Assumption | "wickens";
  integral: RuleName;
}

export interface CompareOptions<Q extends keyof MethodsFor = "assurance"> {
  /** The years between the values of l that are used. Default: the table's step. */
  n?: number;
  /** The true values at some ages. Default: the smooth model on every row of the table. */
  tabulated?: { ages: Numbers; values: Numbers } | Sheet;
  /** Default: all that the table allows. */
  methods?: readonly (MethodsFor[Q] | Numbers)[];
  /** The youngest age to compare, from which the rest are `n` apart. Default: the table's first. */
  firstAge?: number;
  /** The oldest. Default: the last at which over 1% are alive, or the last of `tabulated`. */
  lastAge?: number;
  /** `ranks` and `reference` both add the result's optional fields. Default `errors`. */
  report?: "errors" | "ranks" | "reference";
  /** Default `assurance`. */
  quantity?: Q;
}

export interface Score<Q extends keyof MethodsFor = "assurance"> {
  /** A rule given by its weights is called "own". */
  method: MethodsFor[Q] | "own";
  /** The mean and the greatest error, without their signs. */
  meanError: number;
  maxError: number;
  /** Calculated less true, at each age. */
  errors: Float64Array;
  /** How many values of l the method used at the first age. */
  valuesUsed: number;
  /** Tied methods share one: 1, 1, 3. A method that the reference cannot judge has none, and comes last. */
  rank?: number;
  isTied?: boolean;
  /** The age of its greatest error. */
  worstAge?: number;
}

export interface Ranking<Q extends keyof MethodsFor = "assurance"> {
  ages: Float64Array;
  /** The value at each age against which the errors are measured. */
  reference: Float64Array;
  /** Best first. */
  scores: Score<Q>[];
  trust?: {
    /** What the reference is, in words. */
    reference: string;
    /** The rounding of `tabulated`, or else the reference's mean distance from polynomials through every row. */
    doubt: number;
    /** The most that the rounding of l could move the closest method's mean error. */
    rounding: number;
    /** Their sum. A method this near the best of its group is tied with it. */
    margin: number;
    /** Why some methods are not ranked, or that none comes near `tabulated`. */
    caution?: string;
  };
}

type Any = keyof MethodsFor;

const scoreOf = ({ name, mean, max, errors, used }: Measured): Score<Any> => ({
  method: name as Score<Any>["method"],
  meanError: mean,
  maxError: max,
  errors: Float64Array.from(errors),
  valuesUsed: used,
});

export const COMPARE = operation(
  { ...QUESTION, report: optional(choice(["errors", "ranks", "reference"]), "errors"), quantity: QUANTITY },
  (question): Ranking<Any> => {
    const { comparison, judged } = COMPARISONS[question.quantity](question);
    const { ages, truth, scores, refused } = comparison;
    if (question.methods && refused.length) refuse(refused[0].reason);
    const measured = { ages: Float64Array.from(ages), reference: Float64Array.from(truth) };
    if (question.report === "errors") return { ...measured, scores: scores.map(scoreOf) };

    const verdict = judged();
    const { doubt, rounding, margin } = verdict.trust;
    return {
      ...measured,
      scores: standingsOf(verdict).map((one) => ({
        ...scoreOf(one),
        rank: one.rank,
        isTied: one.isTied,
        worstAge: one.worstAge,
      })),
      trust: {
        reference: referenceInWords(question.tabulated),
        doubt,
        rounding,
        margin,
        caution: cautionOn(verdict.trust),
      },
    };
  },
);

/**
 * Each method's error in Ā from every `n`th l, best first.
 * @example
 * const lx = [1000, 958, 913, 843, 708, 470, 182, 21];
 * const table = lifeTable(lx, { firstAge: 20, step: 10 });
 * const tabulated = { ages: [20], values: [0.2917] };
 * const { scores } = compare(table, 0.03, { tabulated, methods: ["phillips"] });
 * scores[0].meanError; // 0.0002
 */
export function compare<Q extends keyof MethodsFor = "assurance">(
  table: Table | string,
  i: number,
  ...options: [options?: CompareOptions<Q>]
): Ranking<Q> {
  // The methods were checked against the quantity, which the types cannot follow.
  return call(COMPARE, { table, i }, ...options) as Ranking<Q>;
}
