import gammainc from "@stdlib/math-base-special-gammainc";
import gammaln from "@stdlib/math-base-special-gammaln";
import { gammaAbove, logGamma } from "../../../src/core/numeric/gamma";
import { range, total } from "../../support/life";

const SHAPES = [0.01, 0.5, 1, 2, 2.35, 15.5, 16, 50, 120.5];

test.each([...SHAPES, 500_000])("ln Γ(%d) is stdlib's", (a) =>
  expect(logGamma(a)).toBeNear(gammaln(a), 1e-14 * Math.max(1, gammaln(a))),
);

test.each(SHAPES)("the share of Γ(%d) above a point is stdlib's, far into both tails", (a) => {
  const near = [-6, -1, 0, 0.01, 1, 6, 30].map((deviations) => a + 1 + deviations * Math.sqrt(a));
  for (const x of [1e-20, a / 3, a, a + 200, ...near.filter((one) => one > 0)]) {
    const share = gammainc(x, a, true, true);
    expect(gammaAbove(a, x)).toBeNear(share, 1e-11 * share);
  }
});

// At such shapes stdlib's share is wrong: by 0.01 near the middle at 1,200, and in the far tail at 400.
test.each([400, 1200, 20_000])("the share of Γ(%d) above x is the chance of fewer events, when x are expected", (a) => {
  for (const x of [-3, -0.2, 0, 0.5, 4, 30].map((deviations) => a + deviations * Math.sqrt(a))) {
    const chance = total(range(a, (k) => Math.exp(k * Math.log(x) - x - gammaln(k + 1))));
    expect(gammaAbove(a, x)).toBeNear(chance, 1e-9 * chance);
  }
});

test("all of it lies above 0, and none above infinity", () =>
  expect([gammaAbove(3, 0), gammaAbove(3, Infinity)]).toEqual([1, 0]));
