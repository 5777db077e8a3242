import { clamp, floorIndex, zeros } from "./arrays";

/** A function's value and its first three derivatives at a point. */
export type Derivatives = [value: number, slope: number, second: number, third: number];

/**
 * The cubic spline through the points, a parabola between the outer two at each end, and straight beyond them. A
 * natural spline would force the curvature to 0 at the ends, where a life table has plenty.
 */
export function cubicSpline(xs: readonly number[], ys: readonly number[]): (x: number) => Derivatives {
  const last = xs.length - 1;
  if (last === 0) return () => [ys[0], 0, 0, 0];
  const width = (k: number): number => xs[k + 1] - xs[k];
  const chord = (k: number): number => (ys[k + 1] - ys[k]) / width(k);

  // Thomas's algorithm for the second derivatives. At each end, the last two are equal.
  const second = zeros(last + 1);
  const upper = zeros(last + 1).with(0, -1);
  for (let k = 1; k < last; k++) {
    const pivot = 2 * (width(k - 1) + width(k)) - width(k - 1) * upper[k - 1] + (k === last - 1 ? width(k) : 0);
    upper[k] = width(k) / pivot;
    second[k] = (6 * (chord(k) - chord(k - 1)) - width(k - 1) * second[k - 1]) / pivot;
  }
  for (let k = last - 2; k >= 0; k--) second[k] -= upper[k] * second[k + 1];
  second[last] = second[last - 1];

  return (x) => {
    const inside = clamp(x, xs[0], xs[last]);
    const k = Math.min(floorIndex(xs, inside), last - 1);
    const t = inside - xs[k];
    const third = (second[k + 1] - second[k]) / width(k);
    const atKnot = chord(k) - (width(k) * (2 * second[k] + second[k + 1])) / 6;
    const slope = atKnot + t * (second[k] + (t * third) / 2);
    const value = ys[k] + t * (atKnot + t * (second[k] / 2 + (t * third) / 6));
    return inside === x ? [value, slope, second[k] + t * third, third] : [value + slope * (x - inside), slope, 0, 0];
  };
}
