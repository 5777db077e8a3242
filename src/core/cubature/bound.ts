// How wrong a value of Ā from every nth l may be, judged from those values of l alone.
import { SAME_TIME } from "../limits";
import { roundingUnits } from "../numeric/rounding";
import { LifeTable } from "../table/life-table";
import { Cubature } from "./abar";
import { abridge } from "./grid";
import { CUBATURE_METHODS, type CubatureMethod } from "./methods";

const named = (wanted: string): CubatureMethod => CUBATURE_METHODS.filter(({ name }) => name === wanted)[0];

/** The distance from the smooth model, plus that model's distance from a rival and the rounding of l. */
export function errorBound(cubature: Cubature, row: number, term: number): number {
  const { table, delta, n } = cubature;
  const value = cubature.at(row, term);
  const grid: LifeTable = abridge(table, row, n);
  const first = grid.rowOf(table.ages[row]);
  const [smooth, rival] = ["smooth", "central"].map((name) => new Cubature(table, delta, n, named(name), "assurance"));
  const units = roundingUnits(grid.lx);
  let [doubt, before] = [units[first] / grid.lx[first] / 2, 0];
  for (let t = n; t < term + SAME_TIME && t < grid.lastAge - table.ages[row] + n + SAME_TIME; t += n) {
    const gap = smooth.at(row, t) - rival.at(row, t);
    doubt += Math.abs(gap - before);
    before = gap;
  }
  return Math.abs(value - smooth.at(row, term)) + doubt;
}
