// A group is judged by the share of it that is lived by those who die in it. The trapezium makes that a half.
import { clamp } from "../../numeric/arrays";

export interface Share {
  readonly age: number;
  readonly width: number;
  readonly hazard: number;
  readonly deaths: number;
  /** By the smooth model, from l alone. */
  readonly smooth: number;
  /** As printed, with the standard deviation of its rounding. Both are NaN if there is nothing to go by. */
  readonly printed: number;
  readonly spread: number;
}

/**
 * Roughly the median error of the smooth model's share, on the SOA's tables. It is least in middle life: before that
 * come the fall after birth and the hump of accidents, and after it tables are closed by hand.
 */
export function usualError({ age, width, hazard }: Pick<Share, "age" | "width" | "hazard">): number {
  if (age < 5 && (age === 0 || width > 1)) return 0.03;
  return width * (1e-4 + 2e-3 * Math.exp(-((age / 22) ** 2)) + 3e-4 * Math.min(hazard, 5));
}

/** How far a printed share is from the smooth model's, beyond its rounding. */
export const shiftOf = ({ printed, smooth, spread }: Share): number =>
  clamp(smooth, printed - 2 * spread, printed + 2 * spread) - smooth || 0;
