import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { differences, dot, floorIndex, sum, tabulate } from "./arrays";
import { areaWeights, pick, valueWeights, windowAt, windowRound } from "./lagrange";

export const WINDOWS = ["central", "forward"] as const;
export type Window = (typeof WINDOWS)[number];

export interface Points {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
}

export function checkPoints(xs: readonly number[], ys: readonly number[]): Points {
  if (xs.length !== ys.length)
    refuse(`xs has ${xs.length} values and ys has ${ys.length}. Select the same rows for both.`);
  const k = differences(xs).findIndex((step) => step <= 0);
  if (k >= 0)
    refuse(
      `xs goes from ${show(xs[k])} to ${show(xs[k + 1])} at value ${k + 2}. Sort xs into rising order, without repeats.`,
    );
  return { xs, ys };
}

function checkDegree({ xs }: Points, degree: number): void {
  if (xs.length <= degree)
    refuse(`degree ${degree} needs ${degree + 1} points and there are ${xs.length}. Lower degree or add points.`);
}

/** Lagrange's value at x. Ackland's formulae are degree 1, degree 2 forward and degree 2 central. */
export function interpolate(points: Points, x: number, degree: number, window: Window): number {
  const { xs, ys } = points;
  checkDegree(points, degree);
  const [first, last] = [xs[0], xs[xs.length - 1]];
  if (x < first - SAME_TIME || x > last + SAME_TIME) {
    refuse(
      `x is ${show(x)}, outside the data. Give x from ${show(first)} to ${show(last)}: there is no extrapolation.`,
    );
  }
  const near = windowAt(floorIndex(xs, x), window === "forward" ? 0 : degree >> 1, degree + 1, xs.length);
  return dot(valueWeights(pick(xs, near), x), pick(ys, near));
}

/** Newton's quadrature: each interval by the polynomial through the points nearest it. */
export function integrateUneven(points: Points, degree: number): number {
  const { xs, ys } = points;
  checkDegree(points, degree);
  return sum(
    tabulate(xs.length - 1, (k) => {
      const near = windowRound(k, degree + 1, xs.length);
      return dot(areaWeights(pick(xs, near), xs[k], xs[k + 1]), pick(ys, near));
    }),
  );
}

/** The series at half the interval, by Wickens's (−1, 9, 9, −1)/16, and (5, 15, −5, 1)/16 at an end. */
export const halve = (values: readonly number[]): number[] =>
  values.flatMap((value, k) => {
    if (k === values.length - 1) return [value];
    const near = windowRound(k, 4, values.length);
    return [value, dot(valueWeights(near, k + 0.5), pick(values, near))];
  });
