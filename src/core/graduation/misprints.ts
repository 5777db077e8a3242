// A wrong value leaves 1, −4, 6, −4, 1 in the fourth differences of its logarithm. A sixth of the middle term is its
// distance from the cubic through its four neighbours, which is what is measured here, since that also suits uneven
// ages.
import { dot, largest, median } from "../numeric/arrays";
import { pick, valueWeights, windowAt } from "../numeric/lagrange";

export interface Point {
  readonly age: number;
  /** The logarithm of the value. */
  readonly y: number;
  /** An error in y smaller than this could be rounding, or is too small to matter. */
  readonly slack: number;
}

/** A misprint stands this many times the median of its neighbours' residuals from the curve. */
const STANDS_OUT = 9;
/** Taking it out leaves the nearest residuals this many times smaller than it. A kink or a step fails this test. */
const EXPLAINS = 3;
/** The first and last two values have neighbours on one side only, where the table may really turn. */
const AT_AN_END = 3;
/** The accident hump bends a true table sharply between these ages. */
const HUMP = [10, 30];
const NEIGHBOURHOOD = 21;
const MAX_FOUND = 100;

/**
 * y at an age, by the cubic through the four points nearest to where it would stand among them; and the gain on their
 * noise.
 */
function predict(points: readonly Point[], place: number, age: number, skip = -1): { y: number; gain: number } {
  const near = windowAt(place, 2, skip < 0 ? 4 : 5, points.length).filter((k) => k !== skip);
  const weights = valueWeights(
    near.map((k) => points[k].age),
    age,
  );
  return {
    y: dot(
      weights,
      near.map((k) => points[k].y),
    ),
    gain: Math.sqrt(1 + dot(weights, weights)),
  };
}

/** The value that the nearest points imply at an age that is not among them. */
export function expectedAt(points: readonly Point[], age: number): number {
  return Math.exp(predict(points, points.findLastIndex((point) => point.age < age) + 1, age).y);
}

function residual(points: readonly Point[], k: number): number {
  const { y, gain } = predict(points, k, points[k].age, k);
  return Math.abs(points[k].y - y) / gain;
}

/** How far a point passes the weakest of the tests; above 1, it is a misprint. */
function suspicion(points: readonly Point[], k: number, own: number): number {
  const { age, slack } = points[k];
  if (own <= slack) return 0;
  const around = windowAt(k, NEIGHBOURHOOD >> 1, NEIGHBOURHOOD, points.length);
  const others = around.filter((j) => j !== k).map((j) => points[j]);
  const residuals = others.map((_, j) => residual(others, j));
  const nearest = pick(residuals, windowAt(k - around[0], 2, 4, others.length));
  const caution = k < 2 || k >= points.length - 2 ? AT_AN_END : age >= HUMP[0] && age < HUMP[1] ? 1.5 : 1;
  return Math.min(own / (STANDS_OUT * median(residuals)), own / (EXPLAINS * largest(nearest)), own / slack) / caution;
}

/** The ages of probable misprints, with what their sound neighbours imply; and the points that remain. */
export function findMisprints(all: readonly Point[]): { found: Map<number, number>; sound: readonly Point[] } {
  const ages = new Set<number>();
  let sound = all;
  while (sound.length >= 7 && ages.size < MAX_FOUND) {
    const points = sound;
    const own = points.map((_, k) => residual(points, k));
    const scores = own.map((size, k) =>
      size >= 0.5 * Math.max(own[k - 1] ?? 0, own[k + 1] ?? 0) ? suspicion(points, k, size) : 0,
    );
    const peaks = points.filter(
      (_, k) => scores[k] > 1 && scores[k] >= largest(scores.slice(Math.max(0, k - 4), k + 5)),
    );
    if (!peaks.length) break;
    for (const { age } of peaks) ages.add(age);
    sound = points.filter(({ age }) => !ages.has(age));
  }
  // Only now, since one misprint may be another's neighbour.
  return { found: new Map([...ages].map((age) => [age, expectedAt(sound, age)])), sound };
}
