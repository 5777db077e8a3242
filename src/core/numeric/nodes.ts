// Rules whose ordinates are not equally spaced, on the interval from 0 to 1.
import { refuse } from "../errors";
import { sum, tabulate } from "./arrays";
import { gauss, legendre, type Nodes, polish } from "./gauss";

/** Gauss's rule with both ends among the ordinates, from which Hardy rounded his formula (Phillips §§17, 19). */
function lobatto(points: number): Nodes {
  if (points < 2) refuse("points is 1, and lobatto includes both ends. Give 2 or more.");
  const n = points - 1;
  const roots = tabulate(points, (k) =>
    polish(-Math.cos((Math.PI * k) / n), (x) => {
      const [value, slope] = legendre(n, x);
      return ((x * x - 1) * slope) / (n * points * value);
    }),
  );
  return { t: roots.map((x) => (1 + x) / 2), weights: roots.map((x) => 1 / (n * points * legendre(n, x)[0] ** 2)) };
}

/**
 * Equal weights (Phillips §26). The power sums of the nodes are known, so Newton's identities give their polynomial.
 */
function chebyshev(points: number): Nodes {
  if (points === 8 || points > 9)
    refuse(`points is ${points}. Chebyshev's ordinates are real only for 1 to 7 points, and 9.`);
  const powerSum = (k: number): number => (k % 2 ? 0 : points / (k + 1));
  const coefficients = [1];
  for (let k = 1; k <= points; k++) coefficients.push(-sum(coefficients.map((c, j) => c * powerSum(k - j))) / k);
  const roots: number[] = [];
  while (roots.length < points) {
    // From the left of all real roots, Newton's method climbs to the least; dividing out those found leaves the next.
    const correction = (x: number): number => {
      const [value, slope] = coefficients.reduce(([v, s], c) => [v * x + c, s * x + v], [0, 0]);
      return value / (slope - value * sum(roots.map((root) => 1 / (x - root))));
    };
    const last = roots.at(-1);
    roots.push(polish(polish(last === undefined ? -1 : last + 1e-3, correction), correction));
  }
  return { t: roots.map((x) => (1 + x) / 2), weights: roots.map(() => 1 / points) };
}

/** The four-ordinate formula of Phillips's opening remarks, with the inner two at `inset` from the ends. */
function phillips(points: number, inset = 1 / 3): Nodes {
  if (points !== 4) refuse(`points is ${points}. Phillips's formula has 4.`);
  if (!(inset > 0 && inset < 1))
    refuse("a must put the inner ordinates inside the interval. Give more than 0 and less than to − from.");
  const inner = 1 / (12 * inset * (1 - inset));
  const near = Math.min(inset, 1 - inset);
  return { t: [0, near, 1 - near, 1], weights: [0.5 - inner, inner, inner, 0.5 - inner] };
}

export const NODE_FAMILIES = { gauss, lobatto, chebyshev, phillips } satisfies Record<
  string,
  (points: number, inset?: number) => Nodes
>;
