// Polynomials that stand for a smooth function from −1 to 1, as their coefficients from the constant up.
import { dot, tabulate, transpose } from "./arrays";
import { gauss, legendre } from "./gauss";

const POINTS = 14;
const TOLERANCE = 1e-12;

const NODES = gauss(POINTS).t.map((t) => 2 * t - 1);
/** Row j, times a function's values at the nodes, is its coefficient of Legendre's Pⱼ. */
const TO_LEGENDRE = tabulate(POINTS, (j) =>
  NODES.map((node, k) => (2 * j + 1) * gauss(POINTS).weights[k] * legendre(j, node)[0]),
);
/** Row k, times Legendre coefficients, is the coefficient of the kth power. */
const TO_POWERS = transpose(legendrePolynomials());

function legendrePolynomials(): number[][] {
  const rows: number[][] = [tabulate(POINTS, (k) => (k ? 0 : 1))];
  for (let j = 1; j < POINTS; j++) {
    const [last, before] = [rows[j - 1], rows[Math.max(0, j - 2)]];
    rows.push(last.map((_, k) => ((2 * j - 1) * (k ? last[k - 1] : 0) - (j - 1) * before[k]) / j));
  }
  return rows;
}

/** The shortest polynomial that is f to 12 digits of its mean; none if that would take over 12 terms. */
export function polynomialFor(f: (s: number) => number): number[] | undefined {
  const values = NODES.map(f);
  const series = TO_LEGENDRE.map((row) => dot(row, values));
  const count = 1 + series.findLastIndex((term) => !(Math.abs(term) <= TOLERANCE * Math.abs(series[0])));
  if (count > POINTS - 2) return undefined;
  series.length = count;
  return series.map((_, k) => dot(series, TO_POWERS[k]));
}

/** By Horner's rule in s², whose steps wait on one another half as often. */
export function valueAt(polynomial: readonly number[], s: number): number {
  const square = s * s;
  let k = polynomial.length;
  let total = k & 1 ? polynomial[--k] : 0;
  for (; k > 0; k -= 2) total = total * square + (polynomial[k - 2] + s * polynomial[k - 1]);
  return total;
}

/** The least λ such that no derivative at 0 is larger, beside the value there, than that of e^(λs). */
export function paceOf(polynomial: readonly number[]): number {
  let pace = 0;
  for (let k = 1, factorial = 1; k < polynomial.length; factorial *= ++k)
    pace = Math.max(pace, Math.abs((factorial * polynomial[k]) / polynomial[0]) ** (1 / k));
  return pace;
}
