// μ = −l′/l, with l′ from Lagrange's polynomial (Yang; Lidstone 1896).
import type Fraction from "fraction.js";
import { checkWhole } from "../checks";
import { refuse } from "../errors";
import { MAX_POINTS } from "../limits";
import { dot, tabulate } from "../numeric/arrays";
import { lagrangeBasis } from "../numeric/exact";
import { pick, slopeWeights, windowAt } from "../numeric/lagrange";
import type { LifeTable } from "./life-table";

export interface Stencil {
  readonly points: number;
  /** How many of the points lie below the age. */
  readonly before: number;
}

export const stencil = (points: number, before = (points - 1) >> 1): Stencil => ({
  points: checkWhole("points", points, 2, MAX_POINTS),
  before: checkWhole("before", before, 0, points - 1),
});

/** The exact weights on l at unit spacing. */
export const exactMuWeights = ({ points, before }: Stencil): Fraction[] =>
  lagrangeBasis(tabulate(points, (k) => k - before)).map((polynomial) => polynomial[1].neg());

export function checkStencilFits({ ages }: LifeTable, { points }: Stencil): void {
  if (ages.length < points)
    refuse(`points is ${points}, and the table has only ${ages.length} values of l. Lower points or select more rows.`);
}

/** The rows whose l the formula uses at `row`, and the weights on them. */
export function muWeights(
  { ages }: LifeTable,
  row: number,
  { points, before }: Stencil,
): { rows: number[]; weights: number[] } {
  const rows = windowAt(row, before, points, ages.length);
  return { rows, weights: slopeWeights(pick(ages, rows), ages[row]).map((weight) => -weight) };
}

export function lagrangeMu(table: LifeTable, row: number, shape: Stencil): number {
  checkStencilFits(table, shape);
  const { rows, weights } = muWeights(table, row, shape);
  const own = table.lx[row];
  // The weights add up to 0, so taking l from each value changes nothing but the rounding.
  const mu =
    dot(
      weights,
      pick(table.lx, rows).map((l) => l - own),
    ) / own;
  return mu >= 0
    ? mu
    : refuse(
        "The polynomial gives a negative μ here, as it can near birth or the end of life. Use LIFE.MU, which is never negative.",
      );
}
