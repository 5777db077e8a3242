import { LIFE, range, total } from "../../support/life";

test("Phillips §8: the block between two straight lines", () => {
  expect(LIFE.QUAD_PRODUCT([9, 4], [1, 0.7], 5, 1)).toBeNear((5 / 6) * (9 + 13 * 1.7 + 4 * 0.7), 1e-12);
});

describe("Beard, in the discussion of Phillips", () => {
  test("the product formula for 20 years", () => {
    const weights = range(3, (k) =>
      LIFE.QUAD_PRODUCT(
        range(3, (j) => (j === k ? 1 : 0)),
        0.03,
        10,
      ),
    );
    expect(weights.map((weight) => weight / total(weights))).toBeNear([0.21757, 0.66282, 0.11961], 6e-6);
  });

  test.each([
    [0.02, 10, 4.835, 31.695],
    [0.02, 20, 9.342, 120.34],
    [0.02, 30, 13.523, 256.579],
    [0.02, 40, 17.387, 431.555],
    [0.06, 10, 4.517, 28.598],
    [0.06, 20, 8.1, 96.801],
    [0.06, 30, 10.837, 182.244],
    [0.06, 40, 12.854, 268.892],
  ])("the true moments of vᵗ at %f over %i years", (i, years, m1, m2) => {
    const moment = (power) =>
      LIFE.QUAD_PRODUCT(
        range(3, (k) => ((k * years) / 2) ** power),
        i,
        years / 2,
      );
    expect([moment(1) / moment(0), moment(2) / moment(0)]).toBeNear([m1, m2], 0.006);
  });
});
