import { _, byAge, column, LIFE, range } from "../support/life";

describe("Yang", () => {
  const mu50 = (lx, points, before) => LIFE.MU_LAGRANGE(byAge(48, 1, lx), points, before, 50);
  const fromFormula = (l) => range(7, (k) => l(48 + k));

  test("example 1: every formula is exact for a quadratic l", () => {
    const lx = fromFormula((x) => 20000 - 100 * x - x * x);
    for (const [points, before] of [
      [3, 0],
      [4, 0],
      [4, 1],
      [5, 0],
      [5, 1],
      [5, 2],
    ])
      expect(mu50(lx, points, before)).toBeNear(0.016, 1e-14);
  });

  test("example 2: four points are exact for a cubic, and three are close", () => {
    const lx = fromFormula((x) => 2e6 - 5000 * x - 50 * x * x - x ** 3);
    expect([mu50(lx, 4, 0), mu50(lx, 4, 1), mu50(lx, 3, 0)]).toBeNear([0.0116666, 0.0116666, 0.0116653], 1e-7);
  });

  const formulae = [
    [5, 2],
    [5, 0],
    [5, 1],
    [4, 0],
    [4, 1],
  ];

  test("example 3: Australian males, 1961", () => {
    const lx = [89705, 89118, 88473, 87762, 86979, 86119, 85175];
    expect(formulae.map(([points, before]) => mu50(lx, points, before))).toBeNear(
      [0.0076501, 0.0076426, 0.0076511, 0.0076482, 0.007652],
      1e-7,
    );
  });

  test("example 4: l as a square root", () => {
    const lx = [72111, 71414, 70710, 70000, 69282, 68556, 67822];
    expect(formulae.map(([points, before]) => mu50(lx, points, before))).toBeNear(
      [0.0099974, 0.0099844, 0.0099915, 0.0099844, 0.0099938],
      1e-7,
    );
  });

  test("equations 42 and 43: the weights on l and on d", () => {
    const weights = LIFE.MU_WEIGHTS(5, 0);
    expect(column(weights, "fraction")).toEqual(["25/12", "-4", "3", "-4/3", "1/4"]);
    expect(column(weights, "d").map((d) => 12 * d)).toBeNear([25, -23, 13, -3, 0], 1e-13);
  });
});

test("Lidstone, formula β: the central weights at every length", () => {
  const factorial = (n) => (n ? n * factorial(n - 1) : 1);
  for (let n = 1; n <= 10; n++) {
    const weight = (k) => ((-1) ** (k + 1) * factorial(n) ** 2) / (k * factorial(n + k) * factorial(n - k));
    expect(column(LIFE.MU_WEIGHTS(2 * n + 1), "l")).toBeNear(
      range(2 * n + 1, (j) => (j === n ? 0 : Math.sign(n - j) * weight(Math.abs(n - j)))),
      1e-14,
    );
  }
});

describe("Wickens", () => {
  const lx = [9000, 8700, 8300, 7750, 7100];

  test("§3: L and the mid-value, in terms of d", () => {
    const [before, after] = [lx[0] - lx[1], lx[2] - lx[3]];
    expect(LIFE.YEARS_LIVED(lx)[1]).toBeNear(8500 - (before - after) / 24, 1e-9);
    expect(LIFE.HALVE(lx)[3]).toBeNear(8500 - (before - after) / 16, 1e-9);
  });

  test("§4: the same weights by summation, and halving is exact for cubes", () => {
    expect(column(LIFE.GRADUATE_WEIGHTS("[2]{15-[3]}/24"), "fraction")).toEqual(["-1/24", "13/24", "13/24", "-1/24"]);
    expect(column(LIFE.GRADUATE_WEIGHTS("[2]{11-[3]}/16"), "fraction")).toEqual(["-1/16", "9/16", "9/16", "-1/16"]);
    expect(
      LIFE.HALVE(
        range(5, (k) => k ** 3),
        2,
      ),
    ).toBeNear(
      range(17, (k) => (k / 4) ** 3),
      1e-12,
    );
  });

  test("§5: a table from μ, exact when μ is a cubic", () => {
    const mu = (x) => 0.001 + 1e-7 * x ** 3;
    const exact = (x) => 1e5 * Math.exp(-0.001 * (x - 40) - (1e-7 * (x ** 4 - 40 ** 4)) / 4);
    expect(
      column(
        LIFE.TABLE(
          range(20, (k) => mu(40 + k)),
          "mu",
          40,
        ),
        "lx",
      ),
    ).toBeNear(
      range(20, (k) => exact(40 + k)),
      1e-8,
    );
  });

  test("§5: the first year and the last are treated specially", () => {
    const table = LIFE.TABLE("US2023M").slice(1);
    const lived = LIFE.YEARS_LIVED(table).flat();
    table.slice(0, -1).forEach(([, l], k) => expect(lived[k] <= l && lived[k] >= table[k + 1][1]).toBe(true));
    const [l1, l2, l3, l4] = table.slice(1, 5).map(([, l]) => l);
    expect(lived[1]).toBeNear((9 * l1 + 19 * l2 - 5 * l3 + l4) / 24, 1e-8);
    expect(lived[0]).toBeLessThan(l1 + 0.25 * (1e5 - l1));
  });
});

test("Ackland: a₅₀:₄₈ by his three formulae, from H^M at 3%", () => {
  const ages = [40, 45, 50, 55];
  const annuity = (y) => LIFE.JOINT_ANNUITY("HM", 50, "HM", y, 0.03, _, _, "arrears");
  const values = annuity(ages);
  const estimates = [[1], [2, "forward"], [2, "central"]].map((how) => LIFE.INTERPOLATE(ages, values, 48, ...how));
  expect([...estimates, annuity(48)]).toBeNear([10.8331, 10.8578, 10.8543, 10.8535], 2e-4);
});

test("Levine: Higham's theorem in closed form", () => {
  for (const lengths of [[5, 5, 5], [4, 5, 6], [2, 7], [3]]) {
    const [t, n, s] = [lengths.length, lengths.reduce((a, p) => a + p - 1, 0), lengths.reduce((a, p) => a + p * p, 0)];
    expect(LIFE.HIGHAM(lengths)).toBeNear(
      [1, n / 2, (n * (n - 2)) / 8 + (s - t) / 24, (n * (n - 2) * (n - 4) + (n - 2) * (s - t)) / 48],
      1e-12,
    );
  }
});

describe("uniform seniority", () => {
  test("under Makeham's law, equal ages replace any", () => {
    const w = LIFE.EQUAL_AGE(1.124, [48, 61, 70]);
    const joint = (ages) => column(LIFE.JOINT_TABLE("SULT", ages), "lx").slice(0, 30);
    expect(joint([w, w, w])).toBeNear(joint([48, 61, 70]), 1e-3);
  });

  test("under Gompertz's law, one life replaces two", () => {
    const table = LIFE.LAW("gompertz", [3e-5, 1.1]);
    expect(LIFE.ANNUITY(table, LIFE.SINGLE_AGE(1.1, [50, 58]), 0.04)).toBeNear(
      LIFE.JOINT_ANNUITY(table, 50, table, 58, 0.04),
      1e-10,
    );
    expect(LIFE.SENIORITY(1.1, 8)[9]).toBeNear(
      [8, Math.log((1 + 1.1 ** 8) / 2) / Math.log(1.1), Math.log(1 + 1.1 ** 8) / Math.log(1.1)],
      1e-12,
    );
  });
});
