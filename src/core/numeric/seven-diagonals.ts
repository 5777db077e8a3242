/** Linear equations with no term more than three places from the diagonal, which need no pivoting. */
export class SevenDiagonals {
  private size = 0;
  /** The right-hand sides, which `solve` turns into the unknowns. */
  x = new Float64Array(0);
  /** The term in a row and column is at 6·row + column + 3. */
  private terms = new Float64Array(0);

  /** Starts again with this many equations, all of whose terms are 0. */
  clear(size: number): void {
    // Three spare rows save testing for the end.
    const rows = (this.size = size) + 3;
    if (rows > this.x.length) [this.x, this.terms] = [new Float64Array(rows), new Float64Array(7 * rows)];
    this.x.fill(0, 0, rows);
    this.terms.fill(0, 0, 7 * rows);
  }

  add(row: number, column: number, term: number): void {
    this.terms[6 * row + column + 3] += term;
  }

  solve(): Float64Array {
    const { terms, x, size } = this;
    for (let k = 0, pivot = 3; k < size; k++, pivot += 7) {
      const scale = 1 / terms[pivot];
      const a = (terms[pivot + 1] *= scale);
      const b = (terms[pivot + 2] *= scale);
      const c = (terms[pivot + 3] *= scale);
      const total = (x[k] *= scale);
      for (let row = k + 1, below = pivot + 6; row <= k + 3; row++, below += 6) {
        const factor = terms[below];
        terms[below + 1] -= factor * a;
        terms[below + 2] -= factor * b;
        terms[below + 3] -= factor * c;
        x[row] -= factor * total;
      }
    }
    for (let k = size - 1, pivot = 7 * k + 3; k >= 0; k--, pivot -= 7)
      x[k] -= terms[pivot + 3] * x[k + 3] + terms[pivot + 2] * x[k + 2] + terms[pivot + 1] * x[k + 1];
    return x;
  }
}
