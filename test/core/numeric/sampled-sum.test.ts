import { LIFE, range, total } from "../../support/life";

test("Lubbock's and Woolhouse's sums approach a geometric series", () => {
  const values = range(400, (k) => 0.98 ** (5 * k));
  expect(["lubbock", "woolhouse"].map((method) => LIFE.SUM_SAMPLED(values, 5, method))).toBeNear([50, 50], 1e-5);
});

test("Phillips §14: Woolhouse's annuity from every seventh D", () => {
  const D = (x) => LIFE.PURE_ENDOWMENT("HM", 40, 0.035, x);
  const force = LIFE.MU("HM", 40) + Math.log(1.035);
  const values = range(9, (k) => D(7 * k));
  expect(LIFE.SUM_SAMPLED(values, 7, "woolhouse", -force) - 1).toBeNear(
    7 * total(values.slice(1)) + 3 - 4 * force,
    1e-12,
  );
});
