import fc from "fast-check";
import { _, LIFE } from "../../support/life";
import { area, coefficients, polynomial } from "../polynomials";

test("interpolation and Newton's quadrature are exact to their degree at uneven points", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 5 }).chain(coefficients),
      fc.uniqueArray(fc.integer({ min: 1, max: 19 }), { minLength: 5 }),
      (c, inner) => {
        const xs = [0, ...inner.sort((a, b) => a - b), 20].map((x) => x / 20);
        expect(LIFE.QUAD_UNEVEN(xs, xs.map(polynomial(c)), c.length - 1)).toBeNear(area(c), 1e-9);
        expect(LIFE.INTERPOLATE(xs, xs.map(polynomial(c)), 0.37, c.length - 1)).toBeNear(polynomial(c)(0.37), 1e-9);
      },
    ),
  );
});

test("Ackland: a₅₀:₄₈ by his three formulae, from H^M at 3%", () => {
  const ages = [40, 45, 50, 55];
  const annuity = (y) => LIFE.JOINT_ANNUITY("HM", 50, "HM", y, 0.03, _, _, "arrears");
  const values = annuity(ages);
  const estimates = [[1], [2, "forward"], [2, "central"]].map((how) => LIFE.INTERPOLATE(ages, values, 48, ...how));
  expect([...estimates, annuity(48)]).toBeNear([10.8331, 10.8578, 10.8543, 10.8535], 2e-4);
});
