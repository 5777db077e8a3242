import { largest, tabulate } from "./arrays";
import { ExpCubic, moments } from "./exp-cubic";
import { Spline } from "./spline";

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
/** Newton's method is safe from a first misfit below this. Rougher data take plain steps, which are slow but surer. */
const GENTLE = 0.3;
/** Newton's step squares the misfit, so the step from here is the last. */
const ONE_STEP_SHORT = 1e-8;

/** The spline's exponential about knot k. Each half is expanded when it is first needed. */
class SplineArc implements Arc {
  private early?: ExpCubic;
  private late?: ExpCubic;

  constructor(
    private readonly spline: Spline,
    private readonly k: number,
    private readonly start: number,
    private readonly end: number,
  ) {}

  private halfAt(x: number): ExpCubic {
    const { spline, k, start, end } = this;
    const knot = (start + end) / 2;
    const early = (this.early ??= new ExpCubic(knot, start, spline.beside(k, -1, (end - start) / 4), 0));
    if (x < knot) return early;
    return (this.late ??= new ExpCubic(knot, end, spline.beside(k, 1, (end - start) / 4), early.integralTo(knot)));
  }

  get endSlope(): number {
    const r = (this.end - this.start) / 4;
    const [, c1, c2, c3] = this.spline.beside(this.k, 1, r);
    return (c1 + 2 * c2 + 3 * c3) / r;
  }

  at(x: number): number {
    return this.halfAt(x).at(x);
  }

  integralTo(x: number): number {
    return this.halfAt(x).integralTo(x);
  }
}

/**
 * The function with the given positive `areas` between `edges` whose logarithm is a cubic spline, with a knot
 * at the middle of each interval. An exponential is reproduced exactly from any edges.
 */
function logSpline(edges: readonly number[], areas: readonly number[]): Arc[] {
  const spline = new Spline(
    areas.map((_, k) => (edges[k] + edges[k + 1]) / 2),
    areas.map((area, k) => Math.log(area / (edges[k + 1] - edges[k]))),
  );
  const arcs = areas.map((_, k) => new SplineArc(spline, k, edges[k], edges[k + 1]));
  return areas.length === 1 || fit(spline, edges, areas) ? arcs : splitAtSharpestStep(edges, areas);
}

/**
 * Moves the spline until its exponential has the areas, and says whether it could. A small change in the spline changes
 * the logarithm of an area by its mean there, weighted by the exponential. Newton's step takes those weights, and the
 * plain step leaves them all at the knot.
 */
function fit(spline: Spline, edges: readonly number[], areas: readonly number[]): boolean {
  const misfits = [...areas];
  let gentle = true;
  let before = Infinity;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let worst = 0;
    for (let k = 0; k < areas.length; k++) {
      const r = (edges[k + 1] - edges[k]) / 4;
      const early = moments(spline.beside(k, -1, r), r);
      const late = moments(spline.beside(k, 1, r), r);
      const area = early[0] + late[0];
      spline.spread(k, -1, early[1] / area, early[2] / area, early[3] / area);
      spline.spread(k, 1, late[1] / area, late[2] / area, late[3] / area);
      misfits[k] = Math.log(areas[k] / area);
      worst = Math.max(worst, Math.abs(misfits[k]));
    }
    if (worst < CONVERGED || (worst >= before && worst < 100 * CONVERGED)) return true;
    if (!Number.isFinite(worst)) return false;
    gentle &&= worst < GENTLE;
    if (!gentle) spline.gather();
    spline.raise(misfits);
    if (gentle && worst < ONE_STEP_SHORT) return true;
    before = worst;
  }
  return false;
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
