import fc from "fast-check";
import { _, LIFE } from "../../support/life";
import { METHODS } from "../edge-tables";

const table = fc.constantFrom("SULT", "HM", "US2023F", "UK2023M");
const age = fc.integer({ min: 2000, max: 9000 }).map((x) => x / 100);
const rate = fc.constantFrom(0.05, 0.12, 1e-10, 0, -0.01);
const method = fc.constantFrom(...METHODS);
const frequency = fc.constantFrom(1, 2, 4, 12);

test("Ā + δā = 1, and A + dä = 1 at any frequency", () => {
  fc.assert(
    fc.property(
      table,
      age,
      rate,
      fc.constantFrom(...METHODS, "woolhouse2", "woolhouse3"),
      frequency,
      (t, x, i, how, m) => {
        const delta = Math.log1p(i);
        expect(
          LIFE.ASSURANCE(t, x, i, _, "continuous", _, _, _, how) +
            delta * LIFE.ANNUITY(t, x, i, _, "continuous", _, _, _, how),
        ).toBeNear(1, 1e-12);
        expect(
          LIFE.ENDOWMENT(t, x, i, 15, _, m, how) -
            m * Math.expm1(-delta / m) * LIFE.ANNUITY(t, x, i, 15, _, m, _, _, how),
        ).toBeNear(1, 1e-12);
      },
    ),
    { numRuns: 50 },
  );
});

test("a value splits at any whole duration, by deferment or by recursion", () => {
  fc.assert(
    fc.property(table, age, rate, method, frequency, fc.integer({ min: 1, max: 7 }), (t, x, i, how, m, n) => {
      for (const value of [LIFE.ANNUITY, LIFE.ASSURANCE]) {
        const later = LIFE.PURE_ENDOWMENT(t, x, i, n, how) * value(t, x, i, _, _, m, _, _, how, n);
        expect([
          value(t, x, i, _, _, m, n, _, how),
          value(t, x, i, _, _, m, _, _, how) - value(t, x, i, n, _, m, _, _, how),
        ]).toBeNear([later, later], 1e-11);
      }
    }),
    { numRuns: 50 },
  );
});

test("the prospective reserve equals the retrospective", () => {
  const product = fc.constantFrom("whole", "term", "endowment", "pure");
  fc.assert(
    fc.property(
      table,
      fc.integer({ min: 20, max: 60 }),
      rate,
      product,
      frequency,
      fc.integer({ min: 1, max: 199 }),
      (t, x, i, kind, m, tenths) => {
        const s = tenths / 10;
        const paid = LIFE.PREMIUM(t, x, i, kind, 20, 15, _, m) * LIFE.ANNUITY(t, x, i, Math.min(s, 15), _, m);
        const retrospective =
          (paid - (kind === "pure" ? 0 : LIFE.ASSURANCE(t, x, i, s))) / LIFE.PURE_ENDOWMENT(t, x, i, s);
        expect(LIFE.RESERVE(t, x, i, kind, s, 20, 15, _, m)).toBeNear(retrospective, 1e-11);
      },
    ),
    { numRuns: 60 },
  );
});

test("increasing and decreasing add up to level", () => {
  const value = (increase) => LIFE.ASSURANCE("HM", 40.5, 0.04, 20, "continuous", _, 3, increase);
  expect(value("linear") + value("decreasing")).toBeNear(21 * value(_), 1e-12);
});
