// An imaginary pension scheme and its basis.
import { tabulate } from "../../core/numeric/arrays";
import { seeded } from "../../core/numeric/seeded";

/** 31 December 2026, as Excel numbers it. */
export const VALUATION_DATE = 46_387;

/** Number, sex, date of birth, status, pension, increase and revaluation, from a fixed seed. Round rates could pass for a user's. */
export function simulatedMembers(): (string | number)[][] {
  const uniform = seeded(1869);
  return tabulate(60, (k) => {
    const age = 38 + 27 * (uniform() + uniform());
    const isRetired = age >= 65;
    return [
      `SIM-${String(k + 1).padStart(3, "0")}`,
      uniform() < 0.55 ? "M" : "F",
      Math.round(VALUATION_DATE - 365.25 * age),
      isRetired ? "pensioner" : "deferred",
      Math.round(150_000 * 15 ** uniform()) / 100,
      uniform() < 0.25 ? 0 : 0.0285,
      isRetired ? 0 : 0.0235,
    ];
  });
}

export const DEFAULTS = [
  ["retirement age", 65],
  ["frequency", 12],
  ["spouse fraction", 0.5],
  ["married", 0.8],
  ["age gap", 3],
];

/** Age and yearly improvement. Each rate holds until the next age. */
export const SCALE = [
  [20, 0.0152],
  [65, 0.0137],
  [75, 0.0121],
  [85, 0.0094],
  [95, 0.0046],
  [105, 0.0011],
];

/** Term and spot rate. */
export const CURVE = [
  [1, 0.03914],
  [2, 0.03872],
  [3, 0.03906],
  [5, 0.04043],
  [7, 0.04201],
  [10, 0.04418],
  [15, 0.04672],
  [20, 0.04805],
  [30, 0.04837],
  [50, 0.04529],
];
