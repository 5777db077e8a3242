import { column, LIFE, range, total } from "../../support/life";

test.each([
  ["gauss", range(21, (k) => k + 1), (n) => 2 * n - 1],
  ["lobatto", range(20, (k) => k + 2), (n) => 2 * n - 3],
  ["chebyshev", [1, 2, 3, 4, 5, 6, 7, 9], (n) => n | 1],
])("%s's ordinates are exact to their degree", (family, counts, degreeOf) => {
  for (const points of counts) {
    const moment = (power) =>
      total(
        LIFE.RULE_NODES(family, points, -1, 1)
          .slice(1)
          .map(([t, weight]) => weight * t ** power),
      );
    expect(range(degreeOf(points) + 1, moment)).toBeNear(
      range(degreeOf(points) + 1, (power) => (power % 2 ? 0 : 2 / (power + 1))),
      1e-13,
    );
    if (points < 12) expect(Math.abs(moment(degreeOf(points) + 1) - 2 / (degreeOf(points) + 2))).toBeGreaterThan(1e-8);
  }
});

describe("Phillips, in the discussion of his paper", () => {
  test("opening remarks: four ordinates give Simpson's rule and the three-eighths", () => {
    expect(column(LIFE.RULE_NODES("phillips", 4, 0, 3, 2), "weight")).toBeNear([3 / 8, 9 / 8, 9 / 8, 3 / 8], 1e-15);
    expect(column(LIFE.RULE_NODES("phillips", 4, 0, 2, 1), "weight")).toBeNear([1 / 3, 2 / 3, 2 / 3, 1 / 3], 1e-15);
  });
});
