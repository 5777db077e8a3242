// Each quantity from every row of a table, by polynomials. These owe nothing to the smooth model, so they can check it.
import { dot, sum } from "../numeric/arrays";
import { areaWeights, pick, windowRound } from "../numeric/lagrange";
import { carriedOn } from "../table/continuation";
import { muWeights, stencil } from "../table/lagrange-mu";
import type { LifeTable } from "../table/life-table";

export type ByAge = (age: number) => number;

/** ∫vᵗl over each interval, with t from its start, by the quintic through the six nearest rows. */
function areas({ ages, lx }: LifeTable, delta: number): number[] {
  return ages.slice(1).map((end, k) => {
    const rows = windowRound(k, 6, ages.length);
    const discounted = rows.map((row) => lx[row] * Math.exp(-delta * (ages[row] - ages[k])));
    return dot(areaWeights(pick(ages, rows), ages[k], end), discounted);
  });
}

export function annuityByPolynomials(printed: LifeTable, delta: number): ByAge {
  const table = carriedOn(printed).closed();
  const [{ ages, lx }, parts] = [table, areas(table, delta)];
  return (age) => {
    const row = table.rowOf(age);
    return sum(parts.slice(row).map((part, k) => part * Math.exp(-delta * (ages[row + k] - age)))) / lx[row];
  };
}

export function assuranceByPolynomials(table: LifeTable, delta: number): ByAge {
  const annuity = annuityByPolynomials(table, delta);
  return (age) => 1 - delta * annuity(age);
}

/** The years lived in the n years from an age, where both ends may fall inside an interval. */
export function livedByPolynomials({ ages, lx }: LifeTable, n: number): ByAge {
  return (age) =>
    sum(
      ages.slice(1).map((end, k) => {
        const [from, to] = [Math.max(age, ages[k]), Math.min(age + n, end)];
        if (from >= to) return 0;
        const rows = windowRound(k, 6, ages.length);
        return dot(areaWeights(pick(ages, rows), from, to), pick(lx, rows));
      }),
    );
}

/** Lagrange's five points. Where no polynomial can follow l, a negative μ is let through to say so. */
export function muByPolynomials(table: LifeTable): ByAge {
  return (age) => {
    const row = table.rowOf(age);
    const { rows, weights } = muWeights(table, row, stencil(5));
    return dot(weights, pick(table.lx, rows)) / table.lx[row];
  };
}
