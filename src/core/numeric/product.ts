import { refuse } from "../errors";
import { dot, tabulate } from "./arrays";
import { gaussForDecay, integrate } from "./gauss";
import { valueWeights, windowRound } from "./lagrange";

/**
 * ∫uw with u replaced, panel by panel, by its polynomial. A series w is treated likewise (Phillips §8). A number is a
 * force of interest, and vᵗ is kept exact, which is Sang's integration by parts (§§48–49) and at degree 2 Beard's
 * formula.
 */
export function integrateProduct(
  u: readonly number[],
  w: readonly number[] | number,
  h: number,
  degree: number,
): number {
  if (u.length <= degree)
    refuse(`degree ${degree} needs ${degree + 1} values and there are ${u.length}. Lower degree or add values.`);
  if (typeof w !== "number" && w.length !== u.length) {
    refuse(
      `values has ${u.length} numbers and weight has ${w.length}. Select the same rows for both, or give a rate of interest.`,
    );
  }
  const nodes = gaussForDecay(2 * degree, typeof w === "number" ? w * h : 0);
  const places = tabulate(degree + 1, (k) => k);
  const inPanels = u.length - 1 - ((u.length - 1) % degree);
  let total = 0;
  for (let k = 0; k < u.length - 1; k++) {
    const start = k < inPanels ? k - (k % degree) : windowRound(k, degree + 1, u.length)[0];
    const product = (t: number): number => {
      const weights = valueWeights(places, t - start);
      return dot(weights, u, start) * (typeof w === "number" ? Math.exp(-w * h * t) : dot(weights, w, start));
    };
    total += integrate(product, k, k + 1, nodes);
  }
  return h * total;
}
