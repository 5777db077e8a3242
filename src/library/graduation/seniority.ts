import { MAX_ROWS } from "../../core/limits";
import { tabulate } from "../../core/numeric/arrays";
import { equalAge as equal, singleAge as single } from "../../core/table/seniority";
import { LIVES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { ANY_NUMBER, optional, whole } from "../define/parameter";
import type { Numbers } from "../types";

export const EQUAL_AGE = operation({ c: ANY_NUMBER, ages: LIVES }, ({ c, ages }) => equal(c, ages));

/**
 * Uniform seniority under Makeham's law with the growth factor `c`: the equal age that replaces all the `ages`.
 * @example equalAge(1.124, [50, 60]); // 56.38485
 */
export function equalAge(c: number, ages: Numbers, ...none: []): number {
  return call(EQUAL_AGE, { c, ages }, ...none);
}

export const SINGLE_AGE = operation(EQUAL_AGE.parameters, ({ c, ages }) => single(c, ages));

/**
 * Under Gompertz's law with the growth factor `c`, the age of the one life that replaces all the `ages`.
 * @example singleAge(2, [50, 50]); // 51
 */
export function singleAge(c: number, ages: Numbers, ...none: []): number {
  return call(SINGLE_AGE, { c, ages }, ...none);
}

export interface SeniorityOptions {
  /** The largest difference in age. Default 50. */
  maxGap?: number;
}

export const SENIORITY = operation({ c: ANY_NUMBER, maxGap: optional(whole(0, MAX_ROWS), 50) }, ({ c, maxGap }) =>
  tabulate(maxGap + 1, (gap) => ({ gap, equal: equal(c, [0, gap]), single: single(c, [0, gap]) })),
);

/**
 * A table of uniform seniority: for each `gap` between two ages, what to add to the younger for the equal age and for
 * the single one.
 * @example seniority(2, { maxGap: 1 })[1]; // { gap: 1, equal: 0.585, single: 1.585 }
 */
export function seniority(
  c: number,
  ...options: [options?: SeniorityOptions]
): { gap: number; equal: number; single: number }[] {
  return call(SENIORITY, { c }, ...options);
}
