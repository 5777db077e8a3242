// The first group of life and the last, which no spline follows. Each is a law that joins its neighbour and meets its L.
import { bisect } from "../../numeric/bisect";
import { gauss, integrate } from "../../numeric/gauss";
import { expectancyUnder, type Law, levelFor, SLOPES } from "../continuation";
import type { Piece } from "../pieces";
import { LEAST_POWER } from "../smooth";

/** The years lived by each newborn up to `end`. The nodes are crowded where infants die. */
export const livedFromBirth = ({ survival }: Piece, end: number): number =>
  end * integrate((u) => 8 * u ** 7 * survival(end * u ** 8), 0, 1, gauss(30));

/**
 * At t of the way through, the cumulative hazard is the share w·tᵏ + (1 − w)·t of the whole. For every k, w is such that
 * μ falls to `last` times its mean; with k equal to that, w is 1 and this is the smooth model's power law.
 */
function falling(end: number, hazard: number, last: number, power: number): Piece {
  // (tᵏ⁻¹ − 1)/(1 − k), which is −ln t at k = 1.
  const excess = (age: number): number =>
    power === 1 ? -Math.log(age / end) : Math.expm1((power - 1) * Math.log(age / end)) / (1 - power);
  return {
    survival: (age) => (age > 0 ? Math.exp(-hazard * (age / end) * (1 + (1 - last) * excess(age))) : 1),
    mu: (age) => (hazard / end) * (last + (1 - last) * power * excess(age)),
  };
}

/** At the greater, deaths are all but even. */
const POWERS = [LEAST_POWER, 20] as const;

/** The fall after birth, down to `mu` at its end unless so high a floor would leave too few to die early. */
export function firstGroup(end: number, hazard: number, mu: number, years: number): Piece {
  const isShort = (last: number, power: number): boolean =>
    livedFromBirth(falling(end, hazard, last, power), end) < years;
  const last = bisect((one) => isShort(one, POWERS[0]), 0, Math.min((mu * end) / hazard, 0.5));
  const power = bisect((one) => isShort(last, one), ...POWERS);
  return falling(end, hazard, last, power);
}

/** Gompertz's law for `width` years, in which all die. It starts from `mu`, unless that would need a slope out of bounds. */
export function lastLaw(width: number, mu: number, years: number): Law {
  const isLong = (slope: number): boolean => expectancyUnder({ mu, slope }, width) > years;
  const slope = mu > 0 ? bisect(isLong, ...SLOPES) : SLOPES[1];
  return { mu: levelFor(years, slope, width), slope };
}
