// Polynomials with rational coefficients, lowest power first. A stencil is one too: a polynomial in the shift E.
import Fraction from "fraction.js";
import { tabulate } from "./arrays";

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

export const whole = (values: readonly number[]): Fraction[] => values.map((value) => new Fraction(value));

export const toNumbers = (values: readonly Fraction[]): number[] => values.map((value) => value.valueOf());

export const total = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => a.add(b), ZERO);

export const scale = (values: readonly Fraction[], by: Fraction): Fraction[] => values.map((value) => value.mul(by));

export function multiply(a: readonly Fraction[], b: readonly Fraction[]): Fraction[] {
  const product = tabulate(a.length + b.length - 1, () => ZERO);
  a.forEach((x, j) => b.forEach((y, k) => (product[j + k] = product[j + k].add(x.mul(y)))));
  return product;
}

/** The stencil of Δⁿ: 1, −4, 6, −4, 1 for n = 4. */
export const differenceStencil = (order: number): Fraction[] =>
  tabulate(order, () => whole([-1, 1])).reduce(multiply, [ONE]);

/** Lagrange's polynomials: the kth is 1 at the kth node and 0 at the others. */
export const lagrangeBasis = (nodes: readonly number[]): Fraction[][] =>
  nodes.map((node) =>
    nodes
      .filter((other) => other !== node)
      .map((other) => [new Fraction(-other, node - other), new Fraction(1, node - other)])
      .reduce(multiply, [ONE]),
  );

/** The weights that integrate, from 0 to `to`, the polynomial through the nodes. */
export const exactAreaWeights = (nodes: readonly number[], to: number): Fraction[] =>
  lagrangeBasis(nodes).map((polynomial) =>
    total(polynomial.map((c, power) => c.mul(new Fraction(to).pow(power + 1)).div(power + 1))),
  );

/**
 * The simplest fraction that `x` could be, given its rounding: the first close convergent of its continued fraction.
 */
export function rationalise(x: number): Fraction {
  let [above, below, aboveBefore, belowBefore] = [1n, 0n, 0n, 1n];
  for (let rest = x; ; rest = 1 / (rest - Math.floor(rest))) {
    const term = BigInt(Math.floor(rest));
    [above, aboveBefore] = [term * above + aboveBefore, above];
    [below, belowBefore] = [term * below + belowBefore, below];
    const close = Math.abs(Number(above) / Number(below) - x) <= 1e-14 * Math.max(Math.abs(x), 0.01);
    if (close || Number.isInteger(rest)) return new Fraction(above, below);
  }
}

/** Weights as whole numbers times one factor: 1/3, 4/3, 1/3 is 1/3 × (1, 4, 1). */
export function factorise(weights: readonly Fraction[]): { factor: Fraction; terms: string[] } {
  const factor = weights.reduce((a, b) => a.gcd(b), ZERO);
  return { factor, terms: weights.map((weight) => weight.div(factor).toFraction()) };
}
