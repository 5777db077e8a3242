import { clamp, dot, mean } from "../numeric/arrays";
import type { LifeTable } from "./life-table";

const FITTED_YEARS = 10;
const SLOPES = [0.03, 0.15] as const;

/** Gompertz's law beyond the last age: μ there, and the slope of ln μ. There is none if the table has no deaths. */
export function continuation({ ages, hazards, lastAge }: LifeTable): { mu: number; slope: number } | undefined {
  const all = hazards
    .map((hazard, k) => ({ hazard, width: ages[k + 1] - ages[k], middle: (ages[k] + ages[k + 1]) / 2 - lastAge }))
    .filter(({ hazard }) => hazard > 0);
  if (!all.length) return undefined;
  const recent = all.filter(({ middle }, k) => middle > -FITTED_YEARS || k >= all.length - 2);
  const centre = mean(recent.map(({ middle }) => middle));
  const offsets = recent.map(({ middle }) => middle - centre);

  // ln μ at each middle. The mean of an exponential exceeds its mid-value by sinh(x)/x, which depends on the slope.
  const heights = (slope: number): number[] =>
    recent.map(({ hazard, width }) => Math.log((hazard * slope) / (2 * Math.sinh(Math.min((slope * width) / 2, 300)))));
  let slope = mean(SLOPES);
  for (let round = 0; round < 20 && recent.length > 1; round++) {
    slope = clamp(dot(offsets, heights(slope)) / dot(offsets, offsets), ...SLOPES);
  }
  return { mu: Math.exp(Math.min(mean(heights(slope)) - slope * centre, 10)), slope };
}
