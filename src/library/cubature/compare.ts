import { refuse } from "../../core/errors";
import { call } from "../define/call";
import { operation, SINGLE } from "../define/operation";
import type { CubatureMethod, CubatureName, Numbers, Sheet, Table } from "../types";
import { COMPARISONS } from "./comparisons";

export interface CompareOptions {
  /** The years between the values of l that are used. Default: the table's step. */
  n?: number;
  /** The true Ā at some ages. Default: the smooth model on every row of the table. */
  tabulated?: { ages: Numbers; values: Numbers } | Sheet;
  /** Default: all that the table allows. */
  methods?: readonly CubatureMethod[];
}

export interface Score {
  /** A rule given by its weights is called "own". */
  method: CubatureName | "own";
  /** The mean and the greatest error, without their signs. */
  meanError: number;
  maxError: number;
  /** Calculated less true, at each age. */
  errors: Float64Array;
  /** How many values of l the method used at the first age. */
  valuesUsed: number;
}

export interface Ranking {
  ages: Float64Array;
  /** The Ā at each age against which the errors are measured. */
  reference: Float64Array;
  /** Best first. */
  scores: Score[];
}

export const COMPARE = operation(COMPARISONS.assurance.parameters, (question): Ranking => {
  const { ages, truth, scores, refused } = COMPARISONS.assurance.prepare(question, SINGLE)(question);
  if (question.methods && refused.length) refuse(refused[0].reason);
  return {
    ages: Float64Array.from(ages),
    reference: Float64Array.from(truth),
    scores: scores.map(({ name, mean, max, errors, used }) => ({
      method: name as Score["method"],
      meanError: mean,
      maxError: max,
      errors: Float64Array.from(errors),
      valuesUsed: used,
    })),
  };
});

/**
 * Each method's error in Ā from every `n`th l, best first.
 * @example
 * const lx = [1000, 958, 913, 843, 708, 470, 182, 21];
 * const table = lifeTable(lx, { firstAge: 20, step: 10 });
 * const tabulated = { ages: [20], values: [0.2917] };
 * const { scores } = compare(table, 0.03, { tabulated, methods: ["phillips"] });
 * scores[0].meanError; // 0.0002
 */
export function compare(table: Table | string, i: number, ...options: [options?: CompareOptions]): Ranking {
  return call(COMPARE, { table, i }, ...options);
}
