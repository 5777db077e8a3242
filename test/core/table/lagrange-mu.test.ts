import fc from "fast-check";
import { byAge, column, LIFE, range, total } from "../../support/life";

test("Lagrange's μ is exact to its degree and no further, at every row and at uneven ages", () => {
  const steps = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 9, maxLength: 14 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), fc.nat(7), steps, (points, before, widths) => {
      const ages = widths.map((_, k) => 20 + total(widths.slice(0, k)));
      const errors = (degree) => {
        const l = (x) => 1e3 * (2 - x / 100) + 1e3 * ((70 - x) / 50) ** degree;
        const mu = (x) => (10 + 20 * degree * ((70 - x) / 50) ** (degree - 1)) / l(x);
        return LIFE.MU_LAGRANGE(
          ages.map((x) => [x, l(x)]),
          points,
          before % points,
        ).map(([value], k) => Math.abs(value - mu(ages[k])));
      };
      expect(Math.max(...errors(points - 1))).toBeLessThan(1e-13);
      expect(Math.min(...errors(points))).toBeGreaterThan(1e-13);
    }),
  );
});

describe("Yang", () => {
  const mu50 = (lx, points, before) => LIFE.MU_LAGRANGE(byAge(48, 1, lx), points, before, 50);
  const fromFormula = (l) => range(7, (k) => l(48 + k));

  test("example 1: every formula is exact for a quadratic l", () => {
    const lx = fromFormula((x) => 20000 - 100 * x - x * x);
    for (const [points, before] of [
      [3, 0],
      [4, 0],
      [4, 1],
      [5, 0],
      [5, 1],
      [5, 2],
    ])
      expect(mu50(lx, points, before)).toBeNear(0.016, 1e-14);
  });

  test("example 2: four points are exact for a cubic, and three are close", () => {
    const lx = fromFormula((x) => 2e6 - 5000 * x - 50 * x * x - x ** 3);
    expect([mu50(lx, 4, 0), mu50(lx, 4, 1), mu50(lx, 3, 0)]).toBeNear([0.0116666, 0.0116666, 0.0116653], 1e-7);
  });

  const formulae = [
    [5, 2],
    [5, 0],
    [5, 1],
    [4, 0],
    [4, 1],
  ];

  test("example 3: Australian males, 1961", () => {
    const lx = [89705, 89118, 88473, 87762, 86979, 86119, 85175];
    expect(formulae.map(([points, before]) => mu50(lx, points, before))).toBeNear(
      [0.0076501, 0.0076426, 0.0076511, 0.0076482, 0.007652],
      1e-7,
    );
  });

  test("example 4: l as a square root", () => {
    const lx = [72111, 71414, 70710, 70000, 69282, 68556, 67822];
    expect(formulae.map(([points, before]) => mu50(lx, points, before))).toBeNear(
      [0.0099974, 0.0099844, 0.0099915, 0.0099844, 0.0099938],
      1e-7,
    );
  });

  test("equations 42 and 43: the weights on l and on d", () => {
    const weights = LIFE.MU_WEIGHTS(5, 0);
    expect(column(weights, "fraction")).toEqual(["25/12", "-4", "3", "-4/3", "1/4"]);
    expect(column(weights, "d").map((d) => 12 * d)).toBeNear([25, -23, 13, -3, 0], 1e-13);
  });
});

test("Lidstone, formula β: the central weights at every length", () => {
  const factorial = (n) => (n ? n * factorial(n - 1) : 1);
  for (let n = 1; n <= 10; n++) {
    const weight = (k) => ((-1) ** (k + 1) * factorial(n) ** 2) / (k * factorial(n + k) * factorial(n - k));
    expect(column(LIFE.MU_WEIGHTS(2 * n + 1), "l")).toBeNear(
      range(2 * n + 1, (j) => (j === n ? 0 : Math.sign(n - j) * weight(Math.abs(n - j)))),
      1e-14,
    );
  }
});
