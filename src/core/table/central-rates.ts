import { differences, largest } from "../numeric/arrays";
import { gauss, integrate } from "../numeric/gauss";
import type { Piece } from "./pieces";
import { smoothPieces } from "./smooth";

/** The years lived in an interval by each life that enters it. The fourth power crowds the nodes where infants die. */
function yearsLivedIn(piece: Piece, start: number, end: number): number {
  const half = (end - start) / 2;
  const early =
    start > 0
      ? (u: number) => piece.survival(start + half * u)
      : (u: number) => 4 * u ** 3 * piece.survival(half * u ** 4);
  return half * integrate((u) => early(u) + piece.survival(start + half * (1 + u)), 0, 1, gauss(start > 0 ? 10 : 30));
}

/** The ∫μ over each interval at which the smooth model's deaths over years lived are the central rates `m`. */
export function centralRateHazards(ages: readonly number[], m: readonly number[]): number[] {
  let hazards = differences(ages).map((width, k) => width * m[k]);
  let best = { misfit: Infinity, hazards };
  for (let round = 0; round < 100 && best.misfit > 1e-11; round++) {
    const ratios = smoothPieces({ ages, hazards }).map((piece, k) =>
      m[k] ? (m[k] * yearsLivedIn(piece, ages[k], ages[k + 1])) / -Math.expm1(-hazards[k]) : 1,
    );
    const misfit = largest(ratios.map((ratio) => Math.abs(ratio - 1)));
    // A rate can be too high for any smooth hazard that joins its neighbours. The nearest fit then stands.
    if (!(misfit < best.misfit)) break;
    best = { misfit, hazards };
    hazards = hazards.map((hazard, k) => hazard * ratios[k]);
  }
  return best.hazards;
}
