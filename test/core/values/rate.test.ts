import fc from "fast-check";
import { _, LIFE, makeham, range, total } from "../../support/life";

test("ANNUITY_RATE gives back the rate of a plain sum", () =>
  fc.assert(
    fc.property(
      fc.integer({ min: 30, max: 90 }),
      fc.constantFrom(-0.6, -0.02, 0, 1e-7, 0.045, 0.9),
      fc.constantFrom(0, 10),
      fc.constantFrom(2, 25),
      (age, i, defer, term) => {
        const value = total(range(term, (k) => makeham.p(age, defer + k) / (1 + i) ** (defer + k)));
        expect(LIFE.ANNUITY_RATE("SULT", age, value, term, _, _, defer)).toBeNear(i, 1e-10);
      },
    ),
  ));

test.each([
  [[65, 0.5], /even at 100% the annuity is worth 1\.9/],
  [[65, 5000, 3], /more than the annuity is worth even at -90%\. Divide it/],
  [[65, 1, 1], /worth 1 at any rate/],
  [[65, -3], /value is -3/],
])("a value that no rate gives is refused: %j", (args, message) =>
  expect(LIFE.ANNUITY_RATE("SULT", ...args).message).toMatch(message),
);
