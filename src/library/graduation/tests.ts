import { graduationTests as testsOf, type TestResult } from "../../core/graduation/tests";
import { checkTogether, SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { NOT_NEGATIVE, optional } from "../define/parameter";
import type { Numbers } from "../types";

export interface GraduationTestOptions {
  /** How many parameters the graduation used. Default 0. */
  parameters?: number;
}

export const GRADUATION_TESTS = operation(
  { deaths: SERIES, exposure: SERIES, rates: SERIES, parameters: optional(NOT_NEGATIVE, 0) },
  ({ deaths, exposure, rates, parameters }): TestResult[] => {
    checkTogether({ deaths, exposure, rates });
    return testsOf(deaths, exposure, rates, parameters);
  },
);

/**
 * Seven tests of graduated central `rates`, against the `deaths` and the central `exposure`.
 * @example
 * const [exposure, rates] = [Array(4).fill(1000), Array(4).fill(0.1)];
 * graduationTests([110, 90, 120, 100], exposure, rates)[0].p; // 0.1991
 */
export function graduationTests(
  deaths: Numbers,
  exposure: Numbers,
  rates: Numbers,
  ...options: [options?: GraduationTestOptions]
): TestResult[] {
  return call(GRADUATION_TESTS, { deaths, exposure, rates }, ...options);
}
