import Fraction from "fraction.js";
import { refuse, show } from "../errors";
import { dot, tabulate } from "../numeric/arrays";
import { multiply, ONE, scale, toNumbers, total, ZERO } from "../numeric/exact";
import { windowAt } from "../numeric/lagrange";
import { polynomialFit } from "../numeric/polynomial-fit";
import { MAX_TERMS, parseSummation } from "./notation";

export const SUMMATION_FORMULAS: Readonly<Record<string, string>> = {
  woolhouse: "[5]^3{10[1]-3[3]}/125",
  higham: "[5]^3{2[3]-[5]}/125",
  hardy: "[4][5][6]{2[3]-[5]}/120",
  spencer15: "[4]^2[5]{[1]+6[3]-3[5]}/320",
  spencer21: "[5]^2[7]{[1]+[3]+[5]-[7]}/350",
};

/** Henderson's weights: of all that reproduce cubics, those with the smallest third differences. */
function henderson(length: number): Fraction[] {
  if (length % 2 === 0 || length < 5 || length > MAX_TERMS)
    refuse(`henderson${length} does not exist. Give an odd length from 5 to ${MAX_TERMS}.`);
  const n = (length + 3) / 2;
  const terms = tabulate(length, (k) => {
    const square = (k - n + 2) ** 2;
    return [(n - 1) ** 2 - square, n * n - square, (n + 1) ** 2 - square, 3 * n * n - 16 - 11 * square].reduce(
      (a, b) => a.mul(b),
      ONE,
    );
  });
  return scale(terms, total(terms).inverse());
}

/** The weights of a named formula, or of one in summation notation. */
export function summationWeights(formula: string): Fraction[] {
  const name = formula.trim().toLowerCase();
  if (!/^[a-z]/.test(name)) return parseSummation(formula);
  if (Object.hasOwn(SUMMATION_FORMULAS, name)) return parseSummation(SUMMATION_FORMULAS[name]);
  const length = /^henderson ?(\d+)$/.exec(name)?.[1];
  if (length) return henderson(Number(length));
  const names = Object.keys(SUMMATION_FORMULAS).join(", ");
  return refuse(
    `formula is ${show(formula)}. Choose one of: ${names}, henderson13 (or any odd length); or write one such as [5]^3/125.`,
  );
}

/**
 * The highest degree that symmetric weights reproduce. Negative weights mean a formula meant for cubics, as Hardy's
 * nearly is.
 */
function degreeOf(weights: readonly Fraction[]): number {
  const half = (weights.length - 1) / 2;
  const moment = (power: number): Fraction =>
    total(weights.map((weight, k) => weight.mul(new Fraction(k - half).pow(power))));
  let degree = 1;
  while (degree < weights.length && moment(degree + 1).equals(0)) degree += 2;
  return weights.some((weight) => weight.lt(0)) ? Math.max(degree, 3) : degree;
}

/**
 * A function that graduates a series by the formula. Each end is first extended by the least-squares polynomial, of the
 * formula's own degree, through one window of values; so whatever the formula reproduces, it reproduces to the ends.
 */
export function graduator(exact: readonly Fraction[]): (values: readonly number[]) => number[] {
  if (exact.length % 2 === 0)
    refuse(
      `formula has ${exact.length} terms, so its results fall between the rows. Use an odd number, or LIFE.HALVE.`,
    );
  if (!total(exact).equals(1))
    refuse(`The formula's weights add up to ${total(exact).toFraction()}. Divide by that, so that they add up to 1.`);
  const [weights, degree, half] = [toNumbers(exact), degreeOf(exact), (exact.length - 1) / 2];
  const extend = (end: readonly number[]): number[] =>
    polynomialFit(
      end,
      end.map(() => 1),
      Math.min(degree, end.length - 1),
      half,
    );
  return (values) => {
    const before = extend(values.slice(0, exact.length)).slice(0, half);
    const after = half ? extend(values.slice(-exact.length)).slice(-half) : [];
    const extended = [...before, ...values, ...after];
    return values.map((_, k) => dot(weights, extended, k));
  };
}

/** The graduation as weights: for each of `count` values, the rows that it uses and the weight on each. */
export function graduationWeights(exact: readonly Fraction[], count: number): { rows: number[]; weights: number[] }[] {
  const size = Math.min(count, exact.length);
  const graduate = graduator(exact);
  const responses = tabulate(size, (j) => graduate(tabulate(size, (k) => (j === k ? 1 : 0))));
  return tabulate(count, (row) => {
    const rows = windowAt(row, exact.length >> 1, size, count);
    return { rows, weights: responses.map((response) => response[row - rows[0]]) };
  });
}

/** Higham's theorem, by Levine's proof: the coefficients of u, Δu, Δ²u, … in Π((1+Δ)ᵖ − 1)/(pΔ). */
export function higham(lengths: readonly number[], order: number): number[] {
  const meanOf = (p: number): Fraction[] => {
    let term = ONE;
    return tabulate(order + 1, (k) => (term = k ? term.mul(p - k).div(k + 1) : term));
  };
  const start = tabulate(order + 1, (k) => (k ? ZERO : ONE));
  return toNumbers(lengths.reduce((product, p) => multiply(product, meanOf(p)).slice(0, order + 1), start));
}
