// Phillips's own comparison (1951): five rules on the curve of deaths (§29), and his cubature on l alone (§38).
import { type Estimator, rank } from "../../core/compare/rank";
import type { Judged } from "../../core/compare/standings";
import { mean } from "../../core/numeric/arrays";
import { seriesWeights } from "../../core/numeric/replicate";
import { ruleNamed } from "../../core/numeric/rules";
import { lifeTable, quad } from "../../library";
import { JUDGED } from "../../library/cubature/comparisons";
import { call } from "../../library/define/call";
import type { RuleName } from "../../library/types";
import { AM5, AM5_ABAR } from "../../templates/samples";

export const INTEREST = 0.03;
export const SPACING = 10;
export const SURVIVORS = AM5.rows;
export const TRUE_VALUES = AM5_ABAR;

/** §27: φ = lμ at every fifth age from 20, for a radix ten times that of his l. */
export const DEATHS = {
  step: 5,
  scale: 10,
  ordinates: [39, 42, 43, 45, 52, 68, 94, 133, 183, 240, 286, 298, 254, 161, 66, 14, 1],
};

export const RULES: readonly RuleName[] = ["hardy", "nugget", "simpson", "wickens2", "shovelton"];
export const CUBATURES = ["phillips", "histogram", "smooth"];

/** Ā at the ages of the true values, and where it is printed. */
export const PRINTED: Partial<Record<string, { where: string; values: readonly number[] }>> = {
  hardy: { where: "§29, HK 38", values: [0.2922, 0.3594, 0.4485, 0.5582, 0.6746] },
  nugget: { where: "§29, W 10", values: [0.292, 0.3595, 0.4486, 0.5578, 0.6752] },
  simpson: { where: "§29", values: [0.292, 0.3591, 0.4483, 0.5578, 0.6745] },
  wickens2: { where: "§29, Wi. 2", values: [0.292, 0.359, 0.4485, 0.5578, 0.6741] },
  shovelton: { where: "§29, Sh.", values: [0.292, 0.3592, 0.4482, 0.558, 0.6743] },
  phillips: { where: "§38", values: [0.2919, 0.3586, 0.4484, 0.5578, 0.6742] },
  histogram: { where: "the discussion", values: [0.2931, 0.3601, 0.4504, 0.559, 0.6726] },
};

export function printedError(method: string): number | undefined {
  const values = PRINTED[method]?.values;
  return values && mean(values.map((value, k) => Math.abs(value - TRUE_VALUES[k][1])));
}

/** The place among the ordinates of one of his ages. */
export const ordinateAt = (age: number): number => (age - SURVIVORS[0][0]) / DEATHS.step;

/** The margin of a tie is the cubatures'. The rounding of φ is left out of it, so the rules are if anything more alike. */
export function phillipsComparison(): Judged {
  const table = lifeTable(SURVIVORS);
  const cubatures = call(JUDGED, { table, i: INTEREST }, { n: SPACING, tabulated: TRUE_VALUES, methods: CUBATURES });
  const { ages, truth } = cubatures;
  const from = (age: number): number[] => DEATHS.ordinates.slice(ordinateAt(age));
  const rules = RULES.map((rule): Estimator => ({
    name: rule,
    at: (age) =>
      quad(from(age), { h: DEATHS.step, rule, tail: "zero", i: INTEREST }) /
      (DEATHS.scale * table.lx[table.ages.indexOf(age)]),
    used: (age) => seriesWeights(ruleNamed(rule), from(age).length, "zero").filter(Boolean).length,
  }));
  const { scores } = rank(ages, (age) => truth[ages.indexOf(age)], rules);
  return { ...cubatures, scores: [...cubatures.scores, ...scores].sort((a, b) => a.mean - b.mean) };
}
