import fc from "fast-check";
import { ranksOf } from "../../../src/core/compare/standings";
import { _, at, column, LIFE } from "../../support/life";

test("small steps do not chain the best to the worst", () =>
  expect(ranksOf([10, 12, 14, 16, 18, 30], 3)).toEqual([1, 1, 3, 3, 5, 6]));

test("a tie is never wider than the margin, and the best of each group is clear of the one before", () =>
  fc.assert(
    fc.property(fc.array(fc.nat(100), { minLength: 1 }), fc.nat(30), (figures, margin) => {
      const errors = figures.toSorted((a, b) => a - b);
      const ranks = ranksOf(errors, margin);
      ranks.forEach((rank, k) => expect(errors[k] - errors[rank - 1]).toBeLessThanOrEqual(margin));
      const bests = [...new Set(ranks)].map((rank) => errors[rank - 1]);
      bests.slice(1).forEach((best, k) => expect(best - bests[k]).toBeGreaterThan(margin));
    }),
  ));

test("a rule and its own weights are tied, though the data are exact", () => {
  const truth = [[60, 1 / 3]];
  const ranks = LIFE.COMPARE("SULT", 0.03, 10, truth, ["boole", "7 32 12 32 7", "hardy19"], _, _, "ranks");
  const [boole, own] = ["boole", "own"].map((method) => [at(ranks, method, "rank"), at(ranks, method, "tied")]);
  expect([own, own[1], at(ranks, "hardy19", "tied")]).toEqual([boole, "tied", ""]);
});

test("the ranks name each method's worst age, and count its values of l", () => {
  const ranks = LIFE.COMPARE("HM", 0.03, 10, _, "phillips, hardy", 20, 90, "ranks");
  // From 20 there is an l at 20, 30, …, 90, and Hardy's rule has no weight at 40 or 60.
  expect([at(ranks, "phillips", "values used"), at(ranks, "hardy", "values used")]).toEqual([8, 6]);
  for (const method of column(ranks, "method"))
    expect(Math.abs(at(ranks, method, at(ranks, method, "worst age")))).toBe(at(ranks, method, "max error"));
});
