import { refuse, show } from "../errors";
import { differences, dot, sum, tabulate, tailSums } from "../numeric/arrays";
import { gaussForDecay, integrate } from "../numeric/gauss";
import { logSplines } from "../numeric/log-spline";
import { checkReach, endlessWeights, seriesWeights, type Tail } from "../numeric/replicate";
import { LifeTable } from "../table/life-table";
import { Cubature } from "./abar";
import { type CubatureMethod, isRule, isSlabMethod } from "./methods";
import { discountKernel, endlessSlabWeights, slabWeights } from "./slab-weights";

function smoothly(slabs: readonly number[], delta: number, n: number, method: CubatureMethod, tail: Tail): number {
  const negative = slabs.findIndex((slab) => slab < 0);
  if (negative >= 0)
    refuse(`Slab ${negative + 1} is ${show(slabs[negative])}, and smooth fits logarithms. Use a polynomial method.`);
  if (sum(slabs) === 0) return 0;
  const edges = tabulate(slabs.length + 1, (k) => k * n);
  // Slabs that die away are the deaths of a life table. It starts at age n because a first slab is not infancy.
  if (tail === "zero") {
    const table = new LifeTable(
      edges.map((t) => t + n),
      tailSums([...slabs, 0]),
    );
    return sum(slabs) * new Cubature(table, delta, n, method, "assurance").at(0);
  }
  const nodes = gaussForDecay(20, delta * n);
  const halves = (k: number): number[][] => [
    [edges[k], edges[k] + n / 2],
    [edges[k] + n / 2, edges[k + 1]],
  ];
  return sum(
    logSplines(edges, slabs).map((arc, k) =>
      arc ? sum(halves(k).map(([a, b]) => integrate((t) => Math.exp(-delta * t) * arc.at(t), a, b, nodes))) : 0,
    ),
  );
}

/** ∫vᵗu dt from the integrals of u over successive n years. On years lived it is Phillips's formula (X). */
export function integrateSlabs(
  slabs: readonly number[],
  delta: number,
  n: number,
  method: CubatureMethod,
  tail: Tail,
): number {
  if (isSlabMethod(method)) {
    return dot(
      (tail === "zero" ? endlessSlabWeights : slabWeights)(method, discountKernel(delta, n), slabs.length),
      slabs,
    );
  }
  if (!isRule(method)) return smoothly(slabs, delta, n, method, tail);
  // By parts: the total, less δ times the integral of what is still to come.
  const toCome = tailSums(slabs).map((rest, k) => rest * Math.exp(-delta * n * k));
  checkReach(method, toCome);
  return toCome[0] - delta * n * dot(seriesWeights(method, slabs.length + (tail === "closed" ? 1 : 0), tail), toCome);
}

/** The factors `f` on a panel's slabs and on the one after, and the coefficients F, G, H, … on D (Phillips §§33–34). */
export function panelFactors(delta: number, n: number, method: CubatureMethod): { f: number[]; D: number[] } {
  let f: number[];
  if (isSlabMethod(method))
    f = endlessSlabWeights(method, discountKernel(delta, n), method.slabs + (method.sliding ? 2 : 1));
  else if (isRule(method)) {
    let factor = 1;
    const weights = endlessWeights(method, method.weights.length + (method.form === "ends" ? 1 : 0));
    f = weights.map((weight, k) => (factor -= delta * n * weight * Math.exp(-delta * n * k)));
  } else
    return refuse(
      "method is smooth, whose factors depend on the table. Choose another method, or use LIFE.CUBATURE_ABAR.",
    );
  return { f, D: [f[0], ...differences(f).map((change, k) => (0 - change) * Math.exp(delta * n * (k + 1)))] };
}
