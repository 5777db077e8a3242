import { clamp, floorIndex } from "./arrays";

/** The four cubic B-splines that are not 0 at a point, and the number of the first of them. */
export interface Basis {
  readonly first: number;
  readonly values: readonly number[];
}

/**
 * The cubic B-splines on rising `breaks`, or a derivative of them, by the recurrence of Cox and de Boor. There are two
 * more of them than there are breaks.
 */
export function bSplines(breaks: readonly number[], x: number, derivative = 0): Basis {
  const first = Math.min(floorIndex(breaks, x), breaks.length - 2);
  const knot = (k: number): number => breaks[clamp(first + k, 0, breaks.length - 1)];
  const values = [1, 0, 0, 0];
  for (let degree = 1; degree <= 3; degree++) {
    const isDifferenced = degree > 3 - derivative;
    let carried = 0;
    for (let j = 0; j < degree; j++) {
      const [from, to] = [knot(j + 1 - degree), knot(j + 1)];
      const share = values[j] / (to - from);
      values[j] = carried + share * (isDifferenced ? -degree : to - x);
      carried = share * (isDifferenced ? degree : x - from);
    }
    values[degree] = carried;
  }
  return { first, values };
}
