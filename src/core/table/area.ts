import { floorIndex } from "../numeric/arrays";
import { integrate } from "../numeric/gauss";
import type { Curve } from "./curve";

/** The curve's cuts that lie strictly between two ages. */
export function cutsBetween({ cuts }: Curve, from: number, to: number): number[] {
  const inside: number[] = [];
  for (let k = floorIndex(cuts, from); k < cuts.length && cuts[k] < to; k++) if (cuts[k] > from) inside.push(cuts[k]);
  return inside;
}

/** The sum of `part` over the stretches into which `cuts` divide an interval. */
export function sumOverCuts(
  from: number,
  to: number,
  cuts: readonly number[],
  part: (a: number, b: number) => number,
): number {
  let total = 0;
  for (let k = 0; k <= cuts.length; k++) total += part(k ? cuts[k - 1] : from, k < cuts.length ? cuts[k] : to);
  return total;
}

/** ∫l between two ages. */
export const yearsLived = (curve: Curve, from: number, to: number): number =>
  sumOverCuts(from, to, cutsBetween(curve, from, to), (a, b) => integrate((age) => curve.l(age), a, b));
