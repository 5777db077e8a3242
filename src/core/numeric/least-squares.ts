// ml-matrix has this, but would take an eighth of the size that the worksheet functions are allowed.
import { dot } from "./arrays";

/**
 * The multiples of independent `columns` whose sum is nearest to `target`. It is the modified Gram–Schmidt method with
 * the target as a last column, which is as stable as Householder's.
 */
export function leastSquares([first, ...others]: readonly (readonly number[])[], target: readonly number[]): number[] {
  if (!first) return [];
  const along = (column: readonly number[]): number => dot(first, column) / dot(first, first);
  const across = (column: readonly number[]): number[] => {
    const share = along(column);
    return column.map((value, k) => value - share * first[k]);
  };
  const rest = leastSquares(others.map(across), across(target));
  return [along(target) - dot(others.map(along), rest), ...rest];
}
