import { sum, tabulate } from "../core/numeric/arrays";
import { seeded } from "../core/numeric/seeded";
import { builtInTable } from "../core/table/built-in";
import { curveOf } from "../core/table/curve";
import { wickensYearsLived } from "../core/table/wickens";
import { decimals } from "../sheet/looks";
import type { SampleTable } from "./parts/table";

/** Age and l from a built-in table, to two decimals. */
export function survivorRows(name: string, step = 1, lastAge = Infinity): number[][] {
  const { ages, lx } = builtInTable(name);
  return ages.flatMap((age, k) => (k % step === 0 && age <= lastAge ? [[age, Number(lx[k].toFixed(2))]] : []));
}

/** Age and q from a built-in table, as it was published. */
export function rateRows(name: string, firstAge: number): number[][] {
  const { ages, lx } = builtInTable(name);
  return ages
    .slice(0, -1)
    .flatMap((age, k) => (age >= firstAge ? [[age, Number((1 - lx[k + 1] / lx[k]).toFixed(6))]] : []));
}

/**
 * Age, deaths and exposure for an imaginary pension scheme with the mortality of UK males, simulated from a fixed seed.
 */
export function simulatedExperience(): number[][] {
  const curve = curveOf(builtInTable("UK2023M"));
  const uniform = seeded(1951);
  return tabulate(41, (k) => {
    const age = 55 + k;
    const exposure = Math.round((40_000 * curve.l(age + 0.5) * 0.97 ** k) / curve.l(55));
    const expected = exposure * curve.mu(age + 0.5);
    let deaths = 0;
    for (let time = -Math.log(uniform()); time < expected; time -= Math.log(uniform())) deaths++;
    return [age, deaths, exposure];
  });
}

export const ukRates = (sex: "M" | "F", firstAge: number): SampleTable => ({
  kind: "qx",
  look: decimals(6),
  source: `UK ${sex === "M" ? "males" : "females"}, 2022–2024. Office for National Statistics, Open Government Licence v3.0`,
  rows: rateRows(`UK2023${sex}`, firstAge),
});

/** Age, l and L in groups of five years, the last open. L is the sum of Wickens's L over the group's single years. */
function abridgedRows(name: string): (number | string)[][] {
  const yearly = wickensYearsLived(builtInTable(name));
  return survivorRows(name, 5).map(([age, l], k, { length }) => [
    k + 1 < length ? age : `${age}+`,
    l,
    Number(sum(yearly.slice(5 * k, 5 * k + 5)).toFixed(2)),
  ]);
}

export const HEALTHY_MALES_ABRIDGED: SampleTable<number | string> = {
  kind: "lx",
  beside: ["Lx"],
  look: decimals(2),
  source: "Institute of Actuaries, Healthy Males, 1869. Each L is the sum of Wickens's L over five single years",
  rows: abridgedRows("HM"),
};

export const AM5: SampleTable = {
  kind: "lx",
  look: {},
  source: "Phillips §27, every tenth l of the AM(5) table",
  rows: [1000, 958, 913, 843, 708, 470, 182, 21].map((l, k) => [20 + 10 * k, l]),
};

/** Its true Ā at 3%. */
export const AM5_ABAR = [0.2917, 0.3587, 0.4484, 0.5577, 0.6742].map((value, k) => [20 + 10 * k, value]);

/** Policy, entry age, product, term, sum assured and duration. */
export const POLICIES = [
  ["W-001", 35, "whole", "life", 100_000, 12],
  ["W-002", 52, "whole", "life", 25_000, 3.5],
  ["T-001", 30, "term", 25, 250_000, 8],
  ["T-002", 44.5, "term", 15, 180_000, 6],
  ["T-003", 58, "term", 10, 75_000, 1],
  ["E-001", 28, "endowment", 30, 60_000, 21],
  ["E-002", 40, "endowment", 20, 40_000, 19.25],
  ["P-001", 45.25, "pure", 20, 50_000, 10],
];
