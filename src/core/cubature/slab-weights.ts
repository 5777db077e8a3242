import { tabulate, tailSums, zeros } from "../numeric/arrays";
import { gaussForDecay } from "../numeric/gauss";
import { annuityCertain } from "../numeric/interest";
import { slopeWeights, windowRound } from "../numeric/lagrange";
import type { SlabMethod } from "./methods";

/** What u is integrated against, with t in slabs. `decay` is δ times the width of a slab. */
export interface Kernel {
  readonly decay: number;
  at(t: number): number;
}

/** vᵗ: deaths give an assurance. */
export const discountKernel = (delta: number, n: number): Kernel => ({
  decay: delta * n,
  at: (t) => Math.exp(-delta * n * t),
});

/** ā for t years: deaths give an annuity, with no division by δ. */
export const annuityKernel = (delta: number, n: number): Kernel => ({
  decay: delta * n,
  at: (t) => annuityCertain(delta, n * t),
});

/** u at t, as weights on the slabs that it is fitted to: the slope of the polynomial through their running total. */
const ordinateWeights = (slabs: number, t: number): number[] =>
  tailSums(
    slopeWeights(
      tabulate(slabs + 1, (k) => k),
      t,
    ),
  ).slice(1);

/**
 * The factor on each slab in the integral over the first `count`. A slab left over after the last whole panel is
 * integrated with vᵗ exact and u at the method's degree. If u needs more slabs than `count`, it draws on up to
 * `available`.
 */
export function slabWeights(method: SlabMethod, kernel: Kernel, count: number, available = count): number[] {
  const { slabs, rule, sliding } = method;
  const weights = zeros(Math.max(count, Math.min(available, sliding ? Math.max(count + 1, slabs) : slabs)));
  const size = Math.min(slabs, weights.length);
  const gauss = gaussForDecay(size, kernel.decay);
  const ordinates = new Map<number, number[]>();

  const addOrdinate = (start: number, t: number, weight: number): void => {
    const onSlabs = ordinates.get(t) ?? ordinateWeights(size, t);
    ordinates.set(t, onSlabs);
    const discounted = weight * kernel.at(start + t);
    onSlabs.forEach((share, j) => (weights[start + j] += discounted * share));
  };

  const inPanels = sliding ? 0 : count - (count % slabs);
  for (let k = 0; k < count; k++) {
    const start = k < inPanels ? k - (k % slabs) : windowRound(k, size, weights.length)[0];
    if (!rule || k >= inPanels) gauss.t.forEach((t, j) => addOrdinate(start, k - start + t, gauss.weights[j]));
    else if (k === start) rule.weights.forEach((weight, t) => addOrdinate(start, t, weight));
  }
  return weights;
}

/** The first `count` factors of the method carried on for ever, as when all later slabs are 0. */
export const endlessSlabWeights = (method: SlabMethod, kernel: Kernel, count: number): number[] =>
  slabWeights(method, kernel, count + 2 * method.slabs).slice(0, count);
