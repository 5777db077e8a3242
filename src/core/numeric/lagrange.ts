// Weights on values at any nodes, from the polynomial through them.
import { clamp, tabulate } from "./arrays";
import { gauss, integrate } from "./gauss";

const basis = (nodes: readonly number[], k: number, x: number, skip = k): number =>
  nodes.reduce((product, node, j) => (j === k || j === skip ? product : (product * (x - node)) / (nodes[k] - node)), 1);

export const valueWeights = (nodes: readonly number[], x: number): number[] => nodes.map((_, k) => basis(nodes, k, x));

export const slopeWeights = (nodes: readonly number[], x: number): number[] =>
  nodes.map((own, k) =>
    nodes.reduce((slope, node, j) => (j === k ? slope : slope + basis(nodes, k, x, j) / (own - node)), 0),
  );

export const areaWeights = (nodes: readonly number[], a: number, b: number): number[] =>
  nodes.map((_, k) => integrate((x) => basis(nodes, k, x), a, b, gauss(Math.ceil(nodes.length / 2))));

/**
 * The indices of `points` neighbours among `count`, with `before` of them below k. Near an end the window slides
 * inward.
 */
export function windowAt(k: number, before: number, points: number, count: number): number[] {
  const size = Math.min(points, count);
  const start = clamp(k - before, 0, count - size);
  return tabulate(size, (j) => start + j);
}

/** The `points` indices nearest the interval from k to k + 1. */
export const windowRound = (k: number, points: number, count: number): number[] =>
  windowAt(k, (points - 1) >> 1, points, count);

export const pick = (values: readonly number[], window: readonly number[]): number[] => window.map((k) => values[k]);
