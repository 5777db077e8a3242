import { Matrix, QrDecomposition } from "ml-matrix";
import { leastSquares } from "../../../src/core/numeric/least-squares";
import { range } from "../../support/life";

const AGES = range(40, (k) => 50 + k);
const POWERS = range(4, (power) => AGES.map((x) => x ** power));

test("a cubic is found again from columns that are nearly dependent", () =>
  expect(
    leastSquares(
      POWERS,
      AGES.map((x) => 3 - 2 * x + 0.5 * x * x + 0.01 * x ** 3),
    ),
  ).toBeNear([3, -2, 0.5, 0.01], 1e-8));

test("the nearest sum is the one that Householder's method finds", () => {
  const target = AGES.map((x) => Math.exp(x / 10));
  const expected = new QrDecomposition(new Matrix(POWERS).transpose()).solve(Matrix.columnVector(target)).to1DArray();
  leastSquares(POWERS, target).forEach((multiple, k) => expect(multiple / expected[k]).toBeNear(1, 1e-10));
});
