// The truth for a yearly table, by a rule that owes nothing to the smooth model.
import { dot, sum, tabulate } from "../src/core/numeric/arrays";
import { integrate } from "../src/core/numeric/gauss";
import { pick, valueWeights, windowRound } from "../src/core/numeric/lagrange";
import type { LifeTable } from "../src/core/table/life-table";

/** Ages and terms are whole numbers. */
export interface Reference {
  l(age: number): number;
  /** ∫l, to the end of life by default. */
  lived(from: number, to?: number): number;
  assurance(age: number, delta: number, term?: number): number;
}

/** Past a table that leaves some alive, each year's hazard is this many times the one before. */
const GROWTH = 1.08;

function toEndOfLife({ lx }: LifeTable): number[] {
  const all = [...lx];
  for (let k = all.length - 1; all[k] > 0; k++) {
    const next = all[k] * (all[k] / all[k - 1]) ** GROWTH;
    all.push(k < 200 && next > 1e-12 * all[0] ? next : 0);
  }
  return all;
}

/**
 * Within each year, l is the polynomial through the nearest `points` values: Wickens's cubic, or with 2 a straight line.
 * In the first year of life, those who die live Keyfitz's 0.07 + 1.7q of it.
 */
export function yearlyReference(table: LifeTable, points = 4): Reference {
  const { firstAge } = table;
  const lx = toEndOfLife(table);
  const skip = firstAge === 0 ? 1 : 0;
  const within = (year: number, t: number): number => {
    const near = windowRound(year - skip, points, lx.length - skip).map((row) => row + skip);
    return dot(valueWeights(near, year + t), pick(lx, near));
  };
  const infancy = (delta: number): number => {
    const share = Math.min(0.07 + 1.7 * (1 - lx[1] / lx[0]), 0.5);
    const discounted = (years: number): number => integrate((t) => Math.exp(-delta * t), 0, years);
    return lx[1] * discounted(1) + (lx[0] - lx[1]) * discounted(share);
  };

  const known = new Map<number, number[]>();
  /** ∫vᵗl from one age to another. */
  const area = (from: number, to: number, delta: number): number => {
    const years =
      known.get(delta) ??
      tabulate(lx.length - 1, (year) =>
        year < skip ? infancy(delta) : integrate((t) => Math.exp(-delta * t) * within(year, t), 0, 1),
      );
    known.set(delta, years);
    return sum(years.slice(from - firstAge, to - firstAge).map((one, t) => one * Math.exp(-delta * t)));
  };
  const l = (age: number): number => lx[age - firstAge] ?? 0;
  return {
    l,
    lived: (from, to = Infinity) => area(from, to, 0),
    assurance(age, delta, term = Infinity) {
      const endowment = l(age + term) && l(age + term) * Math.exp(-delta * term);
      return 1 - (delta * area(age, age + term, delta) + endowment) / l(age);
    },
  };
}
