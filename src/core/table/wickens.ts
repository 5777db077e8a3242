// Wickens 1924: L = (−1, 13, 13, −1)/24, the integral of the cubic through four values of l.
import { dot } from "../numeric/arrays";
import { areaWeights, pick, windowRound } from "../numeric/lagrange";
import { yearsLived } from "./area";
import { curveOf } from "./curve";
import type { LifeTable } from "./life-table";
import { hasInfantFall } from "./smooth";

/** L for one interval, as weights on the l in some rows. */
export interface LivedWeights {
  readonly rows: readonly number[];
  readonly weights: readonly number[];
}

/** The weights for each interval of the table, and for the extra one in which a finished table's last lives die. */
export function wickensWeights(table: LifeTable): LivedWeights[] {
  const { ages, lx } = table;
  const skip = hasInfantFall(table) ? 1 : 0;
  const edges = table.closed().ages;
  return edges.slice(1).map((end, k) => {
    const width = end - edges[k];
    if (k + 1 === ages.length) return { rows: [k], weights: [width / 2] };
    if (k < skip) {
      // No polynomial follows the infant fall, so the smooth model says how long those who die have lived.
      const lived = (yearsLived(curveOf(table), 0, end) - width * lx[1]) / (lx[0] - lx[1]);
      return { rows: [0, 1], weights: [lived, width - lived] };
    }
    const rows = windowRound(k - skip, 4, ages.length - skip).map((row) => row + skip);
    const weights = areaWeights(pick(ages, rows), ages[k], end);
    const level = dot(weights, pick(lx, rows)) / width;
    return level < lx[k] && level > lx[k + 1]
      ? { rows, weights }
      : { rows: [k, k + 1], weights: [width / 2, width / 2] };
  });
}

export const wickensYearsLived = (table: LifeTable): number[] =>
  wickensWeights(table).map(({ rows, weights }) => dot(weights, pick(table.lx, rows)));
