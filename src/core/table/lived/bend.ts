// The gentlest bend in ln μ that makes a hazard give back the years lived in each group, as well as its deaths.
import { differences, dot, largest, tabulate, zeros } from "../../numeric/arrays";
import { type Basis, bSplines } from "../../numeric/b-spline";
import { BandedLeastSquares } from "../../numeric/banded";
import { gauss, integrate } from "../../numeric/gauss";
import { areaWeights } from "../../numeric/lagrange";
import type { Piece } from "../pieces";
import type { Estimate } from "./printed";

interface Group {
  /** ∫μ, which is kept. */
  readonly hazard: number;
  readonly believed?: Estimate;
}

/** The bend is a cubic spline with this many spans to a group. An even number has a break at the smooth model's knot. */
const SPANS = 6;
/**
 * The usual size of the bend and of its first two derivatives, against which its roughness is measured. The last sets
 * how far a rounded L is believed, and the others keep a bend from spreading to groups that do not call for it.
 */
const USUAL = [1, 0.15, 0.03];
/** The spread given to a figure that is to be met exactly. */
const EXACT = 1e-10;
/** Each L is given back within this many standard deviations, which is less than rounding can have moved it. */
const WITHIN = 1.5;
const [SETTLING, SETTLED] = [1e-2, 1e-8];
const MAX_ROUNDS = 200;

interface Span {
  readonly from: number;
  readonly width: number;
  /** At each of Gauss's nodes, the splines and the hazard before the bend. */
  readonly nodes: readonly (Basis & { mu: number })[];
  /** Equations whose squares add up to the roughness of the bend. */
  readonly roughness: readonly (Basis & { scale: number })[];
}

function spanOf(breaks: readonly number[], k: number, piece: Piece): Span {
  const [from, width] = [breaks[k], breaks[k + 1] - breaks[k]];
  const agesAt = (points: number): number[] => gauss(points).t.map((t) => from + t * width);
  return {
    from,
    width,
    nodes: agesAt(8).map((age) => ({ ...bSplines(breaks, age), mu: piece.mu(age) })),
    roughness: agesAt(2).flatMap((age) =>
      USUAL.map((usual, order) => ({ ...bSplines(breaks, age, order), scale: Math.sqrt(width / 2) / usual })),
    ),
  };
}

/** A group's ∫μ and years lived under a bend, and their derivatives in the coefficients that reach it. */
interface Outcome {
  readonly hazard: number;
  readonly lived: number;
  readonly byHazard: readonly number[];
  readonly byLived: readonly number[];
  /** ∫μ up to the start of each span. */
  readonly reached: readonly number[];
}

/** Weights on Gauss's nodes for the integral up to each of them. */
let running: number[][] | undefined;

/** More hazard at an age takes its share of all the years that would have been lived after it. */
function outcomeOf(spans: readonly Span[], bend: readonly number[]): Outcome {
  const { t, weights } = gauss(8);
  const upTo = (running ??= t.map((node) => areaWeights(t, 0, node)));
  const [byHazard, spared, reached] = [zeros(SPANS + 3), zeros(SPANS + 3), zeros(SPANS)];
  let [hazard, lived] = [0, 0];
  spans.forEach(({ width, nodes }, span) => {
    const mu = nodes.map((node) => node.mu * Math.exp(dot(node.values, bend, node.first)));
    const alive = upTo.map((row) => Math.exp(-hazard - width * dot(row, mu)));
    nodes.forEach(({ values }, j) => {
      const before = lived + width * dot(upTo[j], alive);
      values.forEach((value, m) => {
        const more = width * weights[j] * mu[j] * value;
        byHazard[span + m] += more;
        spared[span + m] += more * before;
      });
    });
    reached[span] = hazard;
    hazard += width * dot(weights, mu);
    lived += width * dot(weights, alive);
  });
  return { hazard, lived, byHazard, byLived: spared.map((years, m) => years - lived * byHazard[m]), reached };
}

/**
 * The pieces between `ages`, with ln μ bent by the spline of least roughness that keeps their deaths and meets their years
 * lived. It is found by Gauss and Newton's method, in time linear in the groups. There are none if that does not
 * settle.
 */
export function bent(ages: readonly number[], pieces: readonly Piece[], groups: readonly Group[]): Piece[] | undefined {
  const breaks = differences(ages).flatMap((width, k) => tabulate(SPANS, (j) => ages[k] + (j * width) / SPANS));
  breaks.push(ages[groups.length]);
  const spans = pieces.map((piece, k) => tabulate(SPANS, (j) => spanOf(breaks, SPANS * k + j, piece)));
  const trust = groups.map(({ believed }) => 1 / ((believed?.spread ?? Infinity) + EXACT));

  function stepFrom(bend: readonly number[], outcomes: readonly Outcome[]): number[] {
    const system = new BandedLeastSquares(bend.length, SPANS + 3);
    groups.forEach(({ hazard, believed }, k) => {
      const now = outcomes[k];
      if (hazard) system.add(SPANS * k, now.byHazard, hazard - now.hazard, 1 / (EXACT * hazard));
      if (believed) system.add(SPANS * k, now.byLived, believed.years - now.lived, trust[k]);
      for (const { first, values, scale } of spans[k].flatMap(({ roughness }) => roughness))
        system.add(first, values, -dot(values, bend, first), scale);
    });
    return [...system.solve()];
  }

  function pieceOf(k: number, bend: readonly number[], { hazard, reached }: Outcome): Piece {
    const exact = hazard && groups[k].hazard / hazard;
    const mu = (age: number): number => {
      const { first, values } = bSplines(breaks, age);
      return exact * pieces[k].mu(age) * Math.exp(dot(values, bend, first));
    };
    const survival = (age: number): number => {
      const j = spans[k].findLastIndex(({ from }) => from <= age);
      return Math.exp(-exact * reached[j] - integrate(mu, spans[k][j].from, age));
    };
    return { mu, survival };
  }

  let bend = zeros(breaks.length + 2);
  let pace = 1;
  let before = bend;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const outcomes = spans.map((own) => outcomeOf(own, bend));
    const step = stepFrom(bend, outcomes);
    const size = largest(step.map(Math.abs));
    if (!(size < Infinity)) break;
    const missed = groups.flatMap(({ hazard, believed }, k) => {
      const unsettled = size * hazard + 100 * EXACT;
      return believed && Math.abs(believed.years - outcomes[k].lived) > WITHIN * believed.spread + unsettled ? [k] : [];
    });
    if (size < SETTLED && !missed.length) return outcomes.map((outcome, k) => pieceOf(k, bend, outcome));
    if (size < SETTLING) for (const k of missed) trust[k] *= 2;
    // A step that turns back on the last one has overshot.
    pace = dot(step, before) < -0.5 * dot(before, before) ? pace / 2 : Math.min(1, 1.5 * pace);
    bend = bend.map((one, j) => one + (pace * step[j]) / Math.max(1, size));
    before = step;
  }
  return undefined;
}
