// Survival across one interval, under each assumption. Ages are absolute.
import type { Arc } from "../numeric/log-spline";

export interface Piece {
  /** The chance of living from the start of the interval to `age`. */
  survival(age: number): number;
  mu(age: number): number;
}

/** Deaths uniformly distributed: l is straight. */
export const uniformDeaths = (start: number, end: number, p: number): Piece => ({
  survival: (age) => (end - age + p * (age - start)) / (end - start),
  mu: (age) => (1 - p) / (end - age + p * (age - start)),
});

export const constantForce = (start: number, end: number, hazard: number): Piece => ({
  survival: (age) => Math.exp((-hazard * (age - start)) / (end - start)),
  mu: () => hazard / (end - start),
});

/** Balducci's assumption: 1/l is straight. */
export const balducci = (start: number, end: number, p: number): Piece => ({
  survival: (age) => (p * (end - start)) / (p * (end - age) + age - start),
  mu: (age) => (1 - p) / (p * (end - age) + age - start),
});

/** μ = mu·e^(slope·t), t years after `start`. */
export const gompertz = (start: number, mu: number, slope: number): Piece => ({
  survival: (age) => Math.exp(-mu * (slope ? Math.expm1(slope * (age - start)) / slope : age - start)),
  mu: (age) => mu * Math.exp(slope * (age - start)),
});

/** The first interval of life, over which the cumulative hazard grows as a power of age. μ is infinite at birth. */
export const infancy = (end: number, hazard: number, power: number): Piece => ({
  survival: (age) => Math.exp(-hazard * (age / end) ** power),
  mu: (age) => (age > 0 ? ((hazard * power) / age) * (age / end) ** power : Infinity),
});

/** The deaths of `piece`, scaled so that all have died by `end`. */
export function allDieBy(end: number, piece: Piece): Piece {
  const left = piece.survival(end);
  return {
    survival: (age) => (piece.survival(age) - left) / (1 - left),
    mu: (age) => piece.mu(age) / (1 - left / piece.survival(age)),
  };
}

/** A class, unlike the others, because nearly every call lands here. */
export class SmoothPiece implements Piece {
  constructor(private readonly hazard: Arc) {}

  survival(age: number): number {
    return Math.exp(-this.hazard.integralTo(age));
  }

  mu(age: number): number {
    return this.hazard.at(age);
  }
}
