import { dot, tabulate, zeros } from "./arrays";

/**
 * The weighted least-squares polynomial through values at 0, 1, 2, …, evaluated from `−beyond` to `beyond` past the
 * last. It is built from polynomials orthogonal under the weights, so no normal equations lose precision.
 */
export function polynomialFit(
  values: readonly number[],
  weights: readonly number[],
  degree: number,
  beyond = 0,
): number[] {
  const count = values.length + 2 * beyond;
  const pad = (inner: readonly number[]): number[] => tabulate(count, (k) => inner[k - beyond] ?? 0);
  const [w, y] = [pad(weights), pad(values)];
  const inner = (a: readonly number[], b: readonly number[]): number =>
    dot(
      a.map((value, k) => value * w[k]),
      b,
    );
  const basis: number[][] = [];
  const fit = zeros(count);
  for (let d = 0; d <= degree; d++) {
    let next = d ? basis[d - 1].map((value, k) => value * ((2 * k) / count - 1)) : tabulate(count, () => 1);
    for (const earlier of basis) {
      const overlap = inner(next, earlier);
      next = next.map((value, k) => value - overlap * earlier[k]);
    }
    const norm = Math.sqrt(inner(next, next));
    basis.push(next.map((value) => value / norm));
    const coefficient = inner(y, basis[d]);
    basis[d].forEach((value, k) => (fit[k] += coefficient * value));
  }
  return fit;
}
