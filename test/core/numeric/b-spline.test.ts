import fc from "fast-check";
import { bSplines } from "../../../src/core/numeric/b-spline";
import { range, total } from "../../support/life";

test("on even breaks the splines are 1, 4, 1 sixths at a break, with second derivatives 1, −2, 1", () => {
  expect(bSplines(range(9), 4).values).toBeNear([1 / 6, 4 / 6, 1 / 6, 0], 1e-15);
  expect(bSplines(range(9), 4, 2).values).toBeNear([1, -2, 1, 0], 1e-15);
});

test("by Marsden's identity they give x³ and its derivatives on any breaks", () =>
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 8 }), fc.nat(100), (widths, at) => {
      const breaks = widths.reduce((all, width) => [...all, all.at(-1) + width], [0]);
      const knots = [0, 0, ...breaks, breaks.at(-1), breaks.at(-1)];
      const x = (at * breaks.at(-1)) / 100;
      const sums = range(4, (order) => {
        const { first, values } = bSplines(breaks, x, order);
        return total(values.map((value, j) => value * knots[first + j] * knots[first + j + 1] * knots[first + j + 2]));
      });
      expect(sums).toBeNear([x ** 3, 3 * x * x, 6 * x, 6], 1e-8);
    }),
  ));
