/**
 * Least squares for a banded system, by Givens rotations, in time linear in its length. The normal equations are never
 * formed, so rows of very different sizes keep their precision. Rows must come in order of their first column.
 */
export class BandedLeastSquares {
  /** Row k of the triangle R holds columns k … k + width − 1. */
  private readonly triangle: Float64Array;
  private readonly rotated: Float64Array;
  private readonly row: Float64Array;

  constructor(
    private readonly size: number,
    private readonly width: number,
  ) {
    this.triangle = new Float64Array(size * width);
    this.rotated = new Float64Array(size);
    this.row = new Float64Array(width);
  }

  /** Adds the equation scale·Σ terms[j]·x[first + j] = scale·target. */
  add(first: number, terms: readonly number[], target: number, scale: number): void {
    const { triangle, rotated, row, width } = this;
    for (let j = 0; j < width; j++) row[j] = j < terms.length ? scale * terms[j] : 0;
    let rest = scale * target;
    for (let k = first; k < Math.min(first + width, this.size); k++) {
      const lead = k - first;
      if (row[lead] === 0) continue;
      const length = Math.hypot(triangle[k * width], row[lead]);
      const cos = triangle[k * width] / length;
      const sin = row[lead] / length;
      for (let j = 0; lead + j < width; j++) {
        const kept = triangle[k * width + j];
        triangle[k * width + j] = cos * kept + sin * row[lead + j];
        row[lead + j] = cos * row[lead + j] - sin * kept;
      }
      const kept = rotated[k];
      rotated[k] = cos * kept + sin * rest;
      rest = cos * rest - sin * kept;
    }
  }

  solve(): Float64Array {
    const { triangle, size, width } = this;
    const x = new Float64Array(size);
    for (let k = size - 1; k >= 0; k--) {
      let rest = this.rotated[k];
      for (let j = 1; j < width && k + j < size; j++) rest -= triangle[k * width + j] * x[k + j];
      x[k] = rest / triangle[k * width];
    }
    return x;
  }

  /** The diagonal of (RᵀR)⁻¹, by Takahashi's recursion, which needs only the entries within the band. */
  variances(): Float64Array {
    const { triangle, size, width } = this;
    const inverse = new Float64Array(size * width);
    const entry = (a: number, b: number): number => inverse[Math.min(a, b) * width + Math.abs(a - b)];
    for (let k = size - 1; k >= 0; k--) {
      const pivot = triangle[k * width];
      const reach = Math.min(width, size - k);
      for (let j = reach - 1; j >= 0; j--) {
        let rest = j ? 0 : 1 / pivot;
        for (let m = 1; m < reach; m++) rest -= triangle[k * width + m] * entry(k + m, k + j);
        inverse[k * width + j] = rest / pivot;
      }
    }
    return inverse.filter((_, k) => k % width === 0);
  }
}
