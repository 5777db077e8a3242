// The smooth model: ln μ is a cubic spline that gives back every tabulated l.
import { clamp } from "../numeric/arrays";
import { logSplines } from "../numeric/log-spline";
import type { LifeTable } from "./life-table";
import { allDieBy, constantForce, gompertz, infancy, type Piece, SmoothPiece, uniformDeaths } from "./pieces";

/**
 * The rise of mortality slows among the last lives. Of the limits tried on published tables, those near this did best.
 */
const CLOSING_SLOPE = 0.06;

/** In infancy the cumulative hazard grows as a power of age, which is no less than this. */
export const LEAST_POWER = 0.05;

/** Whether the first interval starts at birth with a mean hazard over twice the next one's. */
export function hasInfantFall({ ages, hazards }: Pick<LifeTable, "ages" | "hazards">): boolean {
  return ages[0] === 0 && hazards.length > 1 && hazards[0] / ages[1] > (2 * hazards[1]) / (ages[2] - ages[1]);
}

export function smoothPieces(table: Pick<LifeTable, "ages" | "hazards">, infant = hasInfantFall(table)): Piece[] {
  const { ages, hazards } = table;
  const arcs = logSplines(
    ages,
    hazards.map((hazard, k) => (hazard === Infinity || (infant && k === 0) ? 0 : hazard)),
  );

  return arcs.map((arc, k) => {
    const [start, end] = [ages[k], ages[k + 1]];
    if (arc) return new SmoothPiece(arc);
    if (hazards[k] === 0) return constantForce(start, end, 0);
    if (hazards[k] < Infinity) {
      const continuous = ((arcs[1]?.at(end) ?? 0) * end) / hazards[0];
      return infancy(end, hazards[0], clamp(continuous, LEAST_POWER, 1));
    }
    const before = arcs[k - 1];
    const continued = before && gompertz(start, before.at(start), Math.min(before.endSlope, CLOSING_SLOPE));
    // With next to no hazard to continue, scaled deaths are as good as uniform and would be lost in rounding.
    return continued && continued.survival(end) < 0.999 ? allDieBy(end, continued) : uniformDeaths(start, end, 0);
  });
}
