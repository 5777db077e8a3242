// A rule's weights over a whole series.
import { refuse } from "../errors";
import { MAX_POINTS } from "../limits";
import { dot, sum, tabulate, zeros } from "./arrays";
import { toNumbers } from "./exact";
import { areaWeights, windowRound } from "./lagrange";
import { gregoryCorrections, type Rule } from "./rules";

export const TAILS = ["closed", "zero"] as const;
export type Tail = (typeof TAILS)[number];

/** The first `count` weights of the rule carried on for ever. */
export function endlessWeights({ form, weights }: Rule, count: number): number[] {
  if (form !== "panel") return tabulate(count, (k) => weights[k] ?? (form === "ends" ? 1 : 0));
  const panel = weights.length - 1;
  return tabulate(count, (k) => weights[k % panel] + (k > 0 && k % panel === 0 ? weights[panel] : 0));
}

const corrections: number[][] = [];

function gregoryWeights(order: number, count: number): number[] {
  const weights = tabulate(count, (k): number => (k === 0 || k === count - 1 ? 0.5 : 1));
  (corrections[order] ??= toNumbers(gregoryCorrections(order))).forEach((correction, k) => {
    weights[k] += correction;
    weights[count - 1 - k] += correction;
  });
  return weights;
}

/**
 * Weights from the first ordinate to the last of `count`. Intervals left over after the last whole panel are each
 * integrated at the rule's degree. If that takes more than `count` ordinates, it draws on up to `available`.
 */
export function closedWeights(rule: Rule, count: number, available = count): number[] {
  const size = rule.weights.length;
  if (rule.form === "once") return endlessWeights(rule, count);
  if (rule.form === "ends" && count >= size) return gregoryWeights(size - 1, count);
  const points = Math.min((rule.degree ?? 0) + 1, MAX_POINTS);
  const weights = zeros(Math.max(count, Math.min(available, points)));
  let done = 0;
  for (; done + size <= count; done += size - 1) rule.weights.forEach((weight, k) => (weights[done + k] += weight));
  for (; done < count - 1; done++) {
    const near = windowRound(done, points, weights.length);
    areaWeights(near, done, done + 1).forEach((weight, k) => (weights[near[k]] += weight));
  }
  return weights;
}

/** The weights on `count` ordinates, with h = 1. */
export function seriesWeights(rule: Rule, count: number, tail: Tail): number[] {
  if (tail === "closed") return closedWeights(rule, count);
  return rule.form === "ends" ? closedWeights(rule, count + 1).slice(0, count) : endlessWeights(rule, count);
}

/** King's formula stops at 7h, and is wrong if anything much lies beyond. */
export function checkReach(rule: Rule, ordinates: readonly number[]): void {
  if (rule.form !== "once") return;
  const sizes = ordinates.map(Math.abs);
  if (sum(sizes.slice(rule.weights.length + 1)) > 1e-3 * sum(sizes)) {
    refuse(
      `${rule.name} uses only ${rule.weights.length} ordinates, and these ${sizes.length} run on past them. Widen the interval, or use hardy.`,
    );
  }
}

/** h·Σ weight·vᵗ·value. */
export function quadrature(values: readonly number[], h: number, rule: Rule, tail: Tail, delta: number): number {
  if (values.length < 2 && tail === "closed")
    refuse("values has one number. Select at least two to integrate between.");
  const ordinates = values.map((value, k) => value && value * Math.exp(-delta * h * k));
  checkReach(rule, ordinates);
  return h * dot(seriesWeights(rule, values.length, tail), ordinates);
}
