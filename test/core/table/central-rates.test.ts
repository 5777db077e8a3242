import fc from "fast-check";
import { column, integral, LIFE, makeham, range } from "../../support/life";

test("central rates in five-year groups give back the table that they came from", () => {
  const rates = range(20, (k) => [
    20 + 5 * k,
    (1 - makeham.p(20 + 5 * k, 5)) / integral((t) => makeham.p(20 + 5 * k, t), 0, 5, 200),
  ]);
  expect(LIFE.SURVIVAL([["age", "mx"], ...rates], 20, [45, 70])).toBeNear([makeham.p(20, 45), makeham.p(20, 70)], 2e-6);
});

test("high central rates never make l negative", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1, maxLength: 8 }), (rates) => {
      const lx = column(
        LIFE.TABLE(
          rates.map((m) => m / 1000),
          "mx",
          70,
          5,
        ),
        "lx",
      );
      expect(lx.every((l, k) => l >= 0 && !(l > lx[k - 1]))).toBe(true);
    }),
    { numRuns: 30 },
  );
});
