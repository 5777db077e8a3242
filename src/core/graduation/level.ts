// A fall in the level of q that lasts, as where two tables have been joined. A misprint is a spike, and this is a step.
import { differences, largest, median } from "../numeric/arrays";
import type { Point } from "./misprints";

/** Before this age a true table may fall, after the accident hump. */
const RISING_FROM = 35;
const LEAST_FALL = 0.05;
/** The fall stands this many times further from the usual change than any of the nearest changes do. */
const STANDS_OUT = 4;
const NEAREST = 4;

/** The ages at which ln q drops and stays down, each with the q that the run before it leads to. */
export function dropsInLevel(points: readonly Point[]): { age: number; value: number; expected: number }[] {
  const changes = differences(points.map(({ y }) => y));
  return changes.flatMap((change, k) => {
    const { age, y, slack } = points[k + 1];
    if (age < RISING_FROM || change > -Math.max(LEAST_FALL, 2 * slack) || k < 2 || k > changes.length - 3) return [];
    const near = [...changes.slice(Math.max(0, k - NEAREST), k), ...changes.slice(k + 1, k + 1 + NEAREST)];
    const usual = median(near);
    const scatter = largest(near.map((other) => Math.abs(other - usual)));
    return usual - change > STANDS_OUT * Math.max(scatter, slack)
      ? [{ age, value: Number(Math.exp(y).toPrecision(10)), expected: Math.exp(points[k].y + usual) }]
      : [];
  });
}
