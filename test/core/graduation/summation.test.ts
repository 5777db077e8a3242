import fc from "fast-check";
import { column, LIFE, range } from "../../support/life";
import { coefficients, polynomial } from "../polynomials";

test("the formulae of graduation reproduce a cubic to the very ends", () => {
  const formulas = fc.constantFrom("woolhouse", "higham", "spencer15", "spencer21", "henderson5", "henderson23");
  fc.assert(
    fc.property(formulas, coefficients(3), fc.integer({ min: 4, max: 50 }), (formula, c, count) => {
      const values = range(count, (k) => polynomial(c)(k / 10));
      expect(LIFE.GRADUATE(values, formula)).toBeNear(values, 1e-9);
    }),
  );
});

test("Spencer's and Henderson's weights are the published ones", () => {
  expect(column(LIFE.GRADUATE_WEIGHTS("spencer15"), "weight").slice(0, 8)).toBeNear(
    [-3, -6, -5, 3, 21, 46, 67, 74].map((w) => w / 320),
    1e-15,
  );
  expect(column(LIFE.GRADUATE_WEIGHTS("henderson13"), "weight").slice(0, 7)).toBeNear(
    [-0.019, -0.028, 0, 0.066, 0.147, 0.214, 0.24],
    6e-4,
  );
});

test("Hardy's formula misses a cubic by a twelfth of its second difference, at the ends as in the middle", () => {
  expect(
    LIFE.GRADUATE(
      range(30, (k) => k ** 3),
      "hardy",
    ),
  ).toBeNear(
    range(30, (k) => k ** 3 + (6 * k) / 12),
    1e-8,
  );
});

test("Levine: Higham's theorem in closed form", () => {
  for (const lengths of [[5, 5, 5], [4, 5, 6], [2, 7], [3]]) {
    const [t, n, s] = [lengths.length, lengths.reduce((a, p) => a + p - 1, 0), lengths.reduce((a, p) => a + p * p, 0)];
    expect(LIFE.HIGHAM(lengths)).toBeNear(
      [1, n / 2, (n * (n - 2)) / 8 + (s - t) / 24, (n * (n - 2) * (n - 4) + (n - 2) * (s - t)) / 48],
      1e-12,
    );
  }
});
