/** (1 − vᵗ)/δ, with full precision as δ goes to 0. */
export const annuityCertain = (delta: number, t: number): number =>
  Math.abs(delta * t) < 1e-17 ? t : -Math.expm1(-delta * t) / delta;
