import { tabulate } from "./arrays";

export interface Chebyshev {
  /** The extrema of the polynomial of that degree, from 1 down to 0. */
  readonly nodes: readonly number[];
  /** Row j, times a function's values at the nodes, is its coefficient of Tⱼ(2x − 1). */
  readonly toCoefficients: readonly (readonly number[])[];
}

export function chebyshev(degree: number): Chebyshev {
  const nodes = tabulate(degree + 1, (k) => (1 + Math.cos((Math.PI * k) / degree)) / 2);
  const halfAtEnds = (k: number): number => (k % degree ? 1 : 0.5);
  const toCoefficients = tabulate(degree + 1, (j) =>
    nodes.map((_, k) => (2 / degree) * halfAtEnds(j) * halfAtEnds(k) * Math.cos((Math.PI * j * k) / degree)),
  );
  return { nodes, toCoefficients };
}
