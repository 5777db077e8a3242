import { checkRate } from "../checks";

/** δ = ln(1 + i). */
export const forceOfInterest = (i: number): number => Math.log1p(checkRate("i", i));

/** (1 − vᵗ)/δ, with full precision as δ goes to 0. */
export const annuityCertain = (delta: number, t: number): number =>
  Math.abs(delta * t) < 1e-17 ? t : -Math.expm1(-delta * t) / delta;
