import { at, column, LIFE, range, total } from "../../support/life";
import { ages, deaths, exposure, logRates } from "./crude";

describe("GRADUATION_TESTS", () => {
  // Expected deaths are 100 at each age, so the deviations are 2, 1, −1, −2, 1, 1, .5, −.5.
  const results = LIFE.GRADUATION_TESTS(
    [120, 110, 90, 80, 110, 110, 105, 95],
    range(8, () => 1000),
    range(8, () => 0.1),
    2,
  );
  const figures = (name) => [at(results, name, "statistic"), at(results, name, "p")];

  test("lists the tests in order", () =>
    expect(column(results, "test")).toEqual([
      "chi-squared",
      "standardised deviations",
      "signs",
      "grouping of signs",
      "cumulative deviation",
      "serial correlation",
      "smoothness",
    ]));
  test("chi-squared, on six degrees of freedom", () =>
    expect(figures("chi-squared")).toBeNear([12.5, Math.exp(-6.25) * (1 + 6.25 + 6.25 ** 2 / 2)], 1e-12));
  test("standardised deviations", () =>
    expect(figures("standardised deviations")[0]).toBeNear(
      total(
        [
          [2, 1.26924],
          [1, 2.73076],
          [4, 2.73076],
          [1, 1.26924],
        ].map(([o, e]) => (o - e) ** 2 / e),
      ),
      1e-4,
    ));
  test("signs", () => expect(figures("signs")).toBeNear([5, (2 * (1 + 8 + 28 + 56)) / 256], 1e-12));
  test("grouping of signs", () => expect(figures("grouping of signs")).toBeNear([2, (4 + 4 * 6) / 56], 1e-12));
  test("cumulative deviation", () => expect(figures("cumulative deviation")).toBeNear([Math.SQRT1_2, 0.4795], 1e-4));
  test("serial correlation", () =>
    expect(figures("serial correlation")[0]).toBeNear(
      (Math.sqrt(8) * 2.25) / Math.sqrt((12.25 - 6.25 / 7) * 8.5),
      1e-12,
    ));

  test("a straight line through curved data fails, and the crude rates are not smooth", () => {
    const verdicts = (rates) =>
      column(LIFE.GRADUATION_TESTS(deaths, exposure, rates), "verdict").map((verdict) => verdict.slice(0, 4));
    expect(verdicts(ages.map((x) => 0.003 * (x - 54))).filter((_, k) => [0, 3, 5, 6].includes(k))).toEqual([
      "Fail",
      "Fail",
      "Fail",
      "Pass",
    ]);
    expect(verdicts(logRates.map(Math.exp))[6]).toBe("Fail");
  });
});
