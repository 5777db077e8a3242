import { largest, tabulate } from "./arrays";
import { ExpCubic } from "./exp-cubic";
import { type Derivatives, cubicSpline } from "./spline";

/** A positive function on one interval. */
export interface Arc {
  at(x: number): number;
  /** The integral from the start of the interval. */
  integralTo(x: number): number;
  /** The slope of its logarithm at the end of the interval. */
  readonly endSlope: number;
}

const MAX_ROUNDS = 200;
const CONVERGED = 1e-14;

function half(spline: (x: number) => Derivatives, start: number, end: number): ExpCubic {
  const [value, slope, second, third] = spline((start + end) / 2);
  const r = (end - start) / 2;
  return new ExpCubic(start, end, [value, slope * r, (second * r * r) / 2, (third * r ** 3) / 6]);
}

class SplineArc implements Arc {
  readonly endSlope: number;
  private readonly left: ExpCubic;
  private readonly right: ExpCubic;
  private readonly leftArea: number;

  constructor(spline: (x: number) => Derivatives, start: number, end: number) {
    const knot = (start + end) / 2;
    this.left = half(spline, start, knot);
    this.right = half(spline, knot, end);
    this.leftArea = this.left.integralTo(knot);
    this.endSlope = spline(end)[1];
  }

  at(x: number): number {
    return (x < this.left.end ? this.left : this.right).at(x);
  }

  integralTo(x: number): number {
    return x < this.left.end ? this.left.integralTo(x) : this.leftArea + this.right.integralTo(x);
  }
}

/**
 * The function with the given positive `areas` between `edges` whose logarithm is a cubic spline, with a knot
 * at the middle of each interval. An exponential is reproduced exactly from any edges.
 */
function logSpline(edges: readonly number[], areas: readonly number[]): Arc[] {
  const knots = areas.map((_, k) => (edges[k] + edges[k + 1]) / 2);
  let heights = areas.map((area, k) => Math.log(area / (edges[k + 1] - edges[k])));
  let before = Infinity;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const spline = cubicSpline(knots, heights);
    const arcs = tabulate(areas.length, (k) => new SplineArc(spline, edges[k], edges[k + 1]));
    const misfits = arcs.map((arc, k) => Math.log(arc.integralTo(edges[k + 1]) / areas[k]));
    const worst = largest(misfits.map(Math.abs));
    if (worst < CONVERGED || (worst >= before && worst < 100 * CONVERGED) || areas.length === 1) return arcs;
    if (!Number.isFinite(worst)) break;
    heights = heights.map((height, k) => height - misfits[k]);
    before = worst;
  }
  return splitAtSharpestStep(edges, areas);
}

/** Data too rough for one spline are fitted in two parts, with a jump where they jump the most. */
function splitAtSharpestStep(edges: readonly number[], areas: readonly number[]): Arc[] {
  const height = (k: number): number => Math.log(areas[k] / (edges[k + 1] - edges[k]));
  const steps = tabulate(areas.length - 1, (k) => Math.abs(height(k + 1) - height(k)) / (edges[k + 2] - edges[k]));
  // Among steps nearly as sharp, the most central keeps the recursion shallow.
  const sharp = largest(steps) / 2;
  const distance = (k: number): number => Math.abs(2 * k + 2 - areas.length);
  const cut =
    1 + steps.reduce((best, step, k) => (step >= sharp && (best < 0 || distance(k) < distance(best)) ? k : best), -1);
  return [...logSpline(edges.slice(0, cut + 1), areas.slice(0, cut)), ...logSpline(edges.slice(cut), areas.slice(cut))];
}

/** The same for areas that may be 0: such an interval has no arc, and splits the spline in two. */
export function logSplines(edges: readonly number[], areas: readonly number[]): (Arc | undefined)[] {
  const arcs: (Arc | undefined)[] = [];
  while (arcs.length < areas.length) {
    const from = arcs.length;
    let to = from;
    while (areas[to] > 0) to++;
    arcs.push(...(to > from ? logSpline(edges.slice(from, to + 1), areas.slice(from, to)) : [undefined]));
  }
  return arcs;
}
