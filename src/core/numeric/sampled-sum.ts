// u₀ + u₁ + u₂ + … of a series that dies away, from every nth term (Phillips §14).
import { refuse } from "../errors";
import { differences, dot, sum, tabulate } from "./arrays";
import { pick, slopeWeights, windowAt } from "./lagrange";

const crudeSum = (values: readonly number[], n: number): number => n * sum(values) - ((n - 1) * values[0]) / 2;

export function lubbock(values: readonly number[], n: number): number {
  if (values.length < 5)
    refuse(`values has ${values.length} numbers. Lubbock's formula takes fourth differences, so give 5 or more.`);
  let column = values.slice(0, 5);
  const leading = tabulate(4, () => (column = differences(column))[0]);
  const coefficients = [
    1 / (12 * n),
    -1 / (24 * n),
    (19 * n * n - 1) / (720 * n ** 3),
    -(9 * n * n - 1) / (480 * n ** 3),
  ];
  return crudeSum(values, n) + (n * n - 1) * dot(coefficients, leading);
}

/** Without `slope`, u′₀ comes from the polynomial through the first five values. */
export function woolhouse(values: readonly number[], n: number, slope?: number): number {
  if (slope === undefined && values.length < 2) refuse("values has one number. Give more, or give slope.");
  const near = windowAt(0, 0, 5, values.length);
  return crudeSum(values, n) + ((n * n - 1) * (slope ?? dot(slopeWeights(near, 0), pick(values, near)) / n)) / 12;
}

/** The blend of estimates at h and 2h that removes an error in h^order. */
export const richardson = (fine: number, coarse: number, order: number): number =>
  fine + (fine - coarse) / (2 ** order - 1);
