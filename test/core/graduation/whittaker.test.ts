import fc from "fast-check";
import { inverse, Matrix, solve } from "ml-matrix";
import { flip, LIFE, range, total } from "../../support/life";
import { ages, deaths, logRates } from "./crude";

describe("WHITTAKER", () => {
  /** The smoother as a dense matrix, from the normal equations. */
  function smoother(weights, lambda, order) {
    const D = range(order).reduce(
      (m) => m.subMatrix(1, m.rows - 1, 0, m.columns - 1).sub(m.subMatrix(0, m.rows - 2, 0, m.columns - 1)),
      Matrix.eye(weights.length),
    );
    return inverse(Matrix.diag(weights).add(D.transpose().mmul(D).mul(lambda))).mmul(Matrix.diag(weights));
  }
  const apply = (matrix, values) => matrix.mmul(Matrix.columnVector(values)).to1DArray();

  test("solves the normal equations", () => {
    const rows = fc.array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 9 })), {
      minLength: 6,
      maxLength: 20,
    });
    fc.assert(
      fc.property(rows, fc.constantFrom(0.1, 5, 3000), fc.integer({ min: 1, max: 4 }), (data, lambda, order) => {
        const [values, weights] = flip(data);
        expect(LIFE.WHITTAKER(values, weights, lambda, order)).toBeNear(
          apply(smoother(weights, lambda, order), values),
          1e-7,
        );
      }),
      { numRuns: 40 },
    );
  });

  test.each([1e18, 1e40, 1e200])("at λ = %f it is the weighted least-squares parabola", (lambda) => {
    const design = new Matrix(ages.map((_, k) => [1, k, k * k]));
    const roots = Matrix.diag(deaths.map(Math.sqrt));
    const fit = design.mmul(solve(roots.mmul(design), roots.mmul(Matrix.columnVector(logRates))));
    expect(LIFE.WHITTAKER(logRates, deaths, lambda, 3)).toBeNear(fit.to1DArray(), 1e-9);
  });

  test("without λ, it minimises the cross-validation score", () => {
    const fits = range(121, (k) => smoother(deaths, 10 ** (3 + k / 40), 2)).map((matrix) => {
      const fitted = apply(matrix, logRates);
      return {
        fitted,
        score: total(fitted.map((z, k) => deaths[k] * (z - logRates[k]) ** 2)) / (41 - matrix.trace()) ** 2,
      };
    });
    expect(LIFE.WHITTAKER(logRates, deaths)).toBeNear(fits.reduce((a, b) => (b.score < a.score ? b : a)).fitted, 5e-4);
  });

  test("a weight of 0 fills a gap, even at an end or over an error, and rows line up under a header", () => {
    const result = LIFE.WHITTAKER(
      ["y", "", 2, { code: "#NUM!" }, 4, 5, "", ""],
      ["w", 0, 1, 0, 1, 1, "", ""],
      10,
    ).flat();
    expect(result).toEqual(["graduated", ...[1, 2, 3, 4, 5].map((z) => expect.closeTo(z, 10)), "", ""]);
    expect(LIFE.WHITTAKER([1, 2, 3, "", ""], [1, 1, 1, 0, 0], 10)).toBeNear([1, 2, 3, 4, 5], 1e-12);
    expect(LIFE.WHITTAKER([1, "", 3, 4], [1, 1, 1, 1], 10)).toBeRefused(/empty in cell 2/);
    expect(LIFE.WHITTAKER([1, 2, 3, 4], [1, 1, 1], 10)).toBeRefused(/weights/);
  });
});
