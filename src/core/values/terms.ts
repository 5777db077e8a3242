// The words in which users describe a payment, and the flows that they mean.
import { type Assumption, ASSUMPTION_NAMES } from "../table/curve";
import type { Flow } from "./status";

export const VALUE_METHODS = [...ASSUMPTION_NAMES, "woolhouse2", "woolhouse3"] as const;
export type ValueMethod = (typeof VALUE_METHODS)[number];

export const ANNUITY_TIMINGS = ["due", "arrears", "continuous"] as const;
export type AnnuityTiming = (typeof ANNUITY_TIMINGS)[number];

export const ASSURANCE_TIMINGS = ["end", "continuous"] as const;
export type AssuranceTiming = (typeof ASSURANCE_TIMINGS)[number];

const termsOf = (method: ValueMethod): Flow["woolhouse"] =>
  method === "woolhouse2" ? 2 : method === "woolhouse3" ? 3 : 0;

/** Woolhouse's formula takes μ, and any l between ages, from the smooth model. */
export const assumptionOf = (method: ValueMethod): Assumption =>
  method === "woolhouse2" || method === "woolhouse3" ? "smooth" : method;

export const annuityFlow = (timing: AnnuityTiming, frequency: number, method: ValueMethod): Flow => ({
  on: "survival",
  timing: timing === "due" ? "start" : timing === "arrears" ? "end" : timing,
  frequency: timing === "continuous" ? 1 : frequency,
  woolhouse: termsOf(method),
});

export const assuranceFlow = (timing: AssuranceTiming, frequency: number, method: ValueMethod): Flow => ({
  on: "death",
  timing,
  frequency: timing === "continuous" ? 1 : frequency,
  woolhouse: termsOf(method),
});
