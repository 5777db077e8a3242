import fc from "fast-check";
import { inverse, Matrix, solve } from "ml-matrix";
import { simulatedExperience } from "../../src/templates/samples";
import { _, at, byAge, column, flip, LIFE, range, rowsOf, total } from "../support/life";

const crude = simulatedExperience();
const [ages, deaths, exposure] = flip(crude);
const logRates = deaths.map((d, k) => Math.log(d / exposure[k]));

describe("WHITTAKER", () => {
  /** The smoother as a dense matrix, from the normal equations. */
  function smoother(weights, lambda, order) {
    const D = range(order).reduce(
      (m) => m.subMatrix(1, m.rows - 1, 0, m.columns - 1).sub(m.subMatrix(0, m.rows - 2, 0, m.columns - 1)),
      Matrix.eye(weights.length),
    );
    return inverse(Matrix.diag(weights).add(D.transpose().mmul(D).mul(lambda))).mmul(Matrix.diag(weights));
  }
  const apply = (matrix, values) => matrix.mmul(Matrix.columnVector(values)).to1DArray();

  test("solves the normal equations", () => {
    const rows = fc.array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 9 })), {
      minLength: 6,
      maxLength: 20,
    });
    fc.assert(
      fc.property(rows, fc.constantFrom(0.1, 5, 3000), fc.integer({ min: 1, max: 4 }), (data, lambda, order) => {
        const [values, weights] = flip(data);
        expect(LIFE.WHITTAKER(values, weights, lambda, order)).toBeNear(
          apply(smoother(weights, lambda, order), values),
          1e-7,
        );
      }),
      { numRuns: 40 },
    );
  });

  test.each([1e18, 1e40, 1e200])("at λ = %f it is the weighted least-squares parabola", (lambda) => {
    const design = new Matrix(ages.map((_, k) => [1, k, k * k]));
    const roots = Matrix.diag(deaths.map(Math.sqrt));
    const fit = design.mmul(solve(roots.mmul(design), roots.mmul(Matrix.columnVector(logRates))));
    expect(LIFE.WHITTAKER(logRates, deaths, lambda, 3)).toBeNear(fit.to1DArray(), 1e-9);
  });

  test("without λ, it minimises the cross-validation score", () => {
    const fits = range(121, (k) => smoother(deaths, 10 ** (3 + k / 40), 2)).map((matrix) => {
      const fitted = apply(matrix, logRates);
      return {
        fitted,
        score: total(fitted.map((z, k) => deaths[k] * (z - logRates[k]) ** 2)) / (41 - matrix.trace()) ** 2,
      };
    });
    expect(LIFE.WHITTAKER(logRates, deaths)).toBeNear(fits.reduce((a, b) => (b.score < a.score ? b : a)).fitted, 5e-4);
  });

  test("a weight of 0 fills a gap, even at an end or over an error, and rows line up under a header", () => {
    const result = LIFE.WHITTAKER(
      ["y", "", 2, { code: "#NUM!" }, 4, 5, "", ""],
      ["w", 0, 1, 0, 1, 1, "", ""],
      10,
    ).flat();
    expect(result).toEqual(["graduated", ...[1, 2, 3, 4, 5].map((z) => expect.closeTo(z, 10)), "", ""]);
    expect(LIFE.WHITTAKER([1, 2, 3, "", ""], [1, 1, 1, 0, 0], 10)).toBeNear([1, 2, 3, 4, 5], 1e-12);
    expect(LIFE.WHITTAKER([1, "", 3, 4], [1, 1, 1, 1], 10)).toBeRefused(/empty in cell 2/);
    expect(LIFE.WHITTAKER([1, 2, 3, 4], [1, 1, 1], 10)).toBeRefused(/weights/);
  });
});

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

describe("CHECK", () => {
  const rates = column(LIFE.COLUMNS("US2023M"), "qx")
    .slice(0, 110)
    .map((q) => Number(q.toFixed(6)));
  const findings = (header, rows) => LIFE.CHECK([["age", header], ...rows]).slice(1);

  test.each(["SULT", "HM", "US2023M", "US2023F", "UK2023M", "UK2023F"])(
    "is quiet on %s, with its infancy, hump and oldest ages",
    (name) => {
      expect(LIFE.CHECK(name)).toHaveLength(1);
      expect(
        findings(
          "lx",
          rowsOf(name).map(([x, l]) => [x, Math.round(l)]),
        ),
      ).toEqual([]);
    },
  );

  test("names the age of any planted error in q, and suggests the value", () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 90 }), fc.constantFrom(0.1, 0.8, 0.9, 1.1, 1.25), (age, factor) => {
        expect(findings("qx", byAge(0, 1, rates.with(age, rates[age] * factor)))).toEqual([
          [
            age,
            "Probable misprint",
            rates[age] * factor,
            expect.closeTo(rates[age], 2 - Math.ceil(Math.log10(rates[age]))),
          ],
        ]);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ["lx", 1],
    ["Dx", 1.03],
  ])("finds two misprints in %s", (header, growth) => {
    const sound = rowsOf("SULT")
      .slice(0, 90)
      .map(([x, l]) => [x, Math.round(l / growth ** x)]);
    const found = findings(header, sound.with(30, [50, sound[30][1] + 900]).with(55, [75, sound[55][1] - 90]));
    expect(found.map(([age, , , suggested]) => [age, suggested])).toBeNear([sound[30], sound[55]], 2);
  });

  test("two misprints side by side do not spoil each other's suggestion", () => {
    const found = findings("qx", byAge(0, 1, rates.with(56, 1.9 * rates[56]).with(57, 0.14 * rates[57])));
    expect(found.map(([age, , , suggested]) => [age, suggested / rates[age]])).toBeNear([56, 1, 57, 1], 0.01);
  });

  test("finds a wrong q that has been carried into l, and one printed beside a sound l", () => {
    const wrong = rates.with(60, 1.2 * rates[60]);
    const survivors = (qx) =>
      column(LIFE.TABLE(qx, "qx", 0), "lx")
        .slice(0, -1)
        .map(Math.round);
    const suggested = expect.closeTo(rates[60], 3);
    expect(findings("lx", byAge(0, 1, survivors(wrong)))).toEqual([
      [60, "Probable misprint in the q that l implies", expect.closeTo(wrong[60], 4), suggested],
    ]);
    expect(
      LIFE.CHECK([["age", "lx", "qx"], ...survivors(rates).map((l, age) => [age, l, wrong[age]])]).slice(1),
    ).toEqual([[60, "Probable misprint (qx)", wrong[60], suggested]]);
  });

  test("reports on a table that the others refuse", () => {
    const rows = byAge(0, 1, rates.with(40, 2.5).with(50, "n/a").with(60, -0.01)).slice(0, 66).toSpliced(55, 1);
    const found = findings("qx", rows);
    expect(found.slice(0, 4).map(([age, finding]) => [age, finding])).toEqual([
      [40, "Impossible: qx is above 1"],
      [50, "Impossible: not a number"],
      [55, "Missing age"],
      [60, "Impossible: qx is negative"],
    ]);
    expect(found.slice(0, 4).map(([age, , , suggested]) => suggested / rates[age])).toBeNear([1, 1, 1, 1], 0.02);
  });

  test("reports an open end, and a rising l with no header", () => {
    expect(findings("qx", byAge(0, 1, rates.slice(0, 66)))).toEqual([[66, expect.stringMatching(/^Open end/), "", ""]]);
    expect(LIFE.CHECK(rowsOf("HM").with(30, [40, 92284]))[1]).toEqual([
      40,
      expect.stringMatching(/l rises/),
      92284,
      expect.closeTo(82284, -1.3),
    ]);
    expect(LIFE.CHECK(rates, _)).toBeRefused(/ages/);
  });
});
