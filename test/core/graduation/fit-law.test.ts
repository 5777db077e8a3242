import { LIFE, range, total } from "../../support/life";
import { crude } from "./crude";

describe("FIT_LAW", () => {
  test.each([
    ["gompertz", [4e-5, 1.1]],
    ["makeham", [0.0007, 2e-5, 1.105]],
    ["perks", [0.001, 3e-5, 1.11, 4e-5]],
    ["perks", [0, 3e-5, 1.11, 0]],
    ["weibull", [2e-13, 6.2]],
    ["demoivre", [104.5]],
  ])("recovers %s from its own table, yearly or abridged", (law, parameters) => {
    const table = LIFE.LAW(law, parameters, 20, 110).slice(1);
    for (const rows of [table, table.filter((_, k) => k % 5 === 0)]) {
      expect(
        [LIFE.FIT_LAW(rows, law)].flat(2).map((value, k) => (parameters[k] ? value / parameters[k] : 1 + 1e6 * value)),
      ).toBeNear(
        parameters.map(() => 1),
        1e-5,
      );
    }
  });

  test("on deaths and exposure, the Poisson score equations hold", () => {
    const [[A, B, c]] = LIFE.FIT_LAW([["age", "deaths", "exposure"], ...crude], "makeham");
    const score = (slope) =>
      total(crude.map(([x, d, E]) => (d / (A + B * c ** (x + 0.5)) - E) * slope(x + 0.5))) /
      total(crude.map(([x, , E]) => E * slope(x + 0.5)));
    expect([() => 1, (x) => c ** x, (x) => x * c ** x].map(score)).toBeNear([0, 0, 0], 1e-8);
  });

  test("every law fits the adult ages of every published table", () => {
    for (const name of ["HM", "US2023M", "UK2023F"]) {
      for (const law of ["gompertz", "makeham", "perks", "weibull"]) {
        expect(LIFE.EXPECTANCY(LIFE.LAW(law, LIFE.FIT_LAW(name, law, 50, 95), 50), 60)).toBeNear(
          LIFE.EXPECTANCY(name, 60),
          0.6,
        );
      }
    }
  });

  test("a fit that cannot converge is an error", () => {
    expect(
      LIFE.FIT_LAW([["age", "deaths", "exposure"], ...range(12, (k) => [50 + k, k === 11 ? 90 : 10, 1000])], "makeham"),
    ).toBeRefused(/does not converge/);
    expect(LIFE.FIT_LAW("HM", "perks", 50, 51)).toBeRefused(/4 ages/);
  });
});
