import { refuse, show } from "../errors";
import { MAX_ROWS } from "../limits";
import { tabulate } from "../numeric/arrays";
import { annuityCertain } from "../numeric/interest";
import { RADIX } from "./from-column";
import { tidyAge } from "./life-table";

export type Parameters = readonly number[];

export interface Law {
  readonly parameters: readonly string[];
  /** What the parameters must satisfy, in words and as a test. */
  readonly domain: string;
  allows(parameters: Parameters): boolean;
  mu(parameters: Parameters, age: number): number;
  /** ∫μ between two ages. */
  hazard(parameters: Parameters, from: number, to: number): number;
}

/** ∫cˣ between two ages. */
const growth = (c: number, from: number, to: number): number => c ** from * annuityCertain(-Math.log(c), to - from);

export const LAWS = {
  gompertz: {
    parameters: ["B", "c"],
    domain: "B and c above 0",
    allows: ([B, c]) => B > 0 && c > 0,
    mu: ([B, c], x) => B * c ** x,
    hazard: ([B, c], from, to) => B * growth(c, from, to),
  },
  makeham: {
    parameters: ["A", "B", "c"],
    domain: "B of 0 or more and c above 0",
    allows: ([, B, c]) => B >= 0 && c > 0,
    mu: ([A, B, c], x) => A + B * c ** x,
    hazard: ([A, B, c], from, to) => A * (to - from) + B * growth(c, from, to),
  },
  perks: {
    parameters: ["A", "B", "c", "D"],
    domain: "B and D of 0 or more and c above 0",
    allows: ([, B, c, D]) => B >= 0 && c > 0 && D >= 0,
    mu: ([A, B, c, D], x) => (A + B * c ** x) / (1 + D * c ** x),
    hazard([A, B, c, D], from, to) {
      const rise = growth(c, from, to) / (1 + D * c ** from);
      const damping = D * Math.log(c) * rise;
      return A * (to - from) + (B - A * D) * rise * (damping ? Math.log1p(damping) / damping : 1);
    },
  },
  weibull: {
    parameters: ["k", "n"],
    domain: "k above 0 and n above -1",
    allows: ([k, n]) => k > 0 && n > -1,
    mu: ([k, n], x) => k * x ** n,
    hazard: ([k, n], from, to) => (k * (to ** (n + 1) - from ** (n + 1))) / (n + 1),
  },
  demoivre: {
    parameters: ["ω"],
    domain: "ω above 0",
    allows: ([omega]) => omega > 0,
    mu: ([omega], x) => 1 / (omega - x),
    hazard: ([omega], from, to) => (to < omega ? Math.log1p((to - from) / (omega - to)) : Infinity),
  },
} satisfies Record<string, Law>;

export type LawName = keyof typeof LAWS;

/** A c below this is a slip for its logarithm, or for c − 1. */
const LEAST_GROWTH = 0.5;

/** Ages `step` apart from `first`, then `last` itself. */
export function agesBetween(first: number, last: number, step: number): number[] {
  const count = Math.ceil((last - first) / step - 1e-9);
  if (!(count >= 1)) refuse(`last_age is ${show(last)}. Give an age above the first, ${show(first)}.`);
  if (count >= MAX_ROWS)
    refuse(`That makes ${show(count + 1)} rows, and a table holds 10,000. Widen the step or lower last_age.`);
  return [...tabulate(count, (k) => tidyAge(first + k * step)), last];
}

/** Ages and l under a law, from 100,000 at the first age. De Moivre's table stops at ω. */
export function lawColumns(
  name: LawName,
  parameters: Parameters,
  first: number,
  last: number,
): [ages: number[], lx: number[]] {
  const law: Law = LAWS[name];
  if (parameters.length !== law.parameters.length) {
    refuse(
      `${name} takes ${law.parameters.length} parameters (${law.parameters.join(", ")}), and ${parameters.length} were given.`,
    );
  }
  const c = parameters[law.parameters.indexOf("c")];
  if (c > 0 && c < LEAST_GROWTH)
    refuse(
      `c is ${show(c)}, and it is the factor by which μ grows in a year, such as 1.1. If that is ln c, give its EXP.`,
    );
  if (!law.allows(parameters))
    refuse(`parameters are ${parameters.map(show).join(", ")}. ${name} needs ${law.domain}.`);
  if (name === "demoivre" && parameters[0] <= first)
    refuse(`ω is ${show(parameters[0])}. Give one above first_age, ${show(first)}.`);
  const ages = agesBetween(first, name === "demoivre" ? Math.min(last, parameters[0]) : last, 1);
  const negative = ages.find((age) => law.mu(parameters, age) < 0);
  if (negative !== undefined)
    refuse(`These parameters give a negative μ at age ${show(negative)}. Change them, or raise first_age.`);
  return [ages, ages.map((age) => RADIX * Math.exp(-law.hazard(parameters, first, age)))];
}
