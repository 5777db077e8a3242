import { tabulate } from "./arrays";

/** A rule on the interval from 0 to 1. */
export interface Nodes {
  readonly t: readonly number[];
  readonly weights: readonly number[];
}

/** Legendre's polynomial of degree n at x, and its first derivative. */
export function legendre(n: number, x: number): [value: number, slope: number] {
  let [value, before, slope] = [1, 0, 0];
  for (let k = 1; k <= n; k++) {
    slope = k * value + x * slope;
    [value, before] = [((2 * k - 1) * x * value - (k - 1) * before) / k, value];
  }
  return [value, slope];
}

/** Newton's method from a start so good that ten steps reach the rounding. */
export function polish(start: number, correction: (x: number) => number): number {
  let x = start;
  for (let step = 0; step < 10; step++) x -= correction(x);
  return x;
}

const known: Nodes[] = [];

/** The Gauss–Legendre rule, exact to degree 2·points − 1. */
export function gauss(points: number): Nodes {
  if (known[points]) return known[points];
  const roots = tabulate(points, (k) =>
    polish(-Math.cos((Math.PI * (k + 0.75)) / (points + 0.5)), (x) => {
      const [value, slope] = legendre(points, x);
      return value / slope;
    }),
  );
  const weights = roots.map((x) => 1 / ((1 - x * x) * legendre(points, x)[1] ** 2));
  return (known[points] = { t: roots.map((x) => (1 + x) / 2), weights });
}

/** Gauss's rule on as many equal parts as it takes to integrate a polynomial times e^(−decay·t) to full precision. */
export function gaussForDecay(degree: number, decay: number): Nodes {
  const { t, weights } = gauss(Math.ceil(degree / 2) + 9);
  // Past a decay of 750 the factor has left the range of a double, so more parts would add nothing.
  const parts = Math.ceil(Math.min(Math.abs(decay), 750) / 2) || 1;
  return {
    t: tabulate(parts, (part) => t.map((node) => (part + node) / parts)).flat(),
    weights: tabulate(parts, () => weights.map((weight) => weight / parts)).flat(),
  };
}

/**
 * How far the logarithm may change for n points to integrate an exponential to 13 digits. Their error is that change
 * to the power 2n, times n!⁴ / ((2n + 1)·(2n)!³).
 */
const REACH = [0, 1.5e-6, 0.0045, 0.076, 0.33, 0.87, 1.68, 2.76, 4.07];

/** The shortest rule, if eight points will do, for a function whose derivatives grow no faster than e^(pace·t)'s. */
export function gaussForPace(pace: number): Nodes | undefined {
  for (let points = 1; points < REACH.length; points++) if (pace <= REACH[points]) return gauss(points);
  return undefined;
}

/** The integral of f, which must be smooth from a to b. */
export function integrate(f: (x: number) => number, a: number, b: number, { t, weights }: Nodes = gauss(8)): number {
  let total = 0;
  for (let k = 0; k < t.length; k++) total += weights[k] * f(a + (b - a) * t[k]);
  return (b - a) * total;
}
