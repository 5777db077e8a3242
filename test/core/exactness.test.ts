import fc from "fast-check";
import { _, byAge, column, integral, LIFE, range, total } from "../support/life";

const DEGREES = {
  trapezoid: 1,
  simpson: 3,
  "three-eighths": 3,
  boole: 5,
  cotes5: 5,
  weddle: 5,
  hardy: 5,
  nugget: 7,
  wickens1: 3,
  wickens2: 5,
  shovelton: 5,
  hardy22: 1,
  hardy19: 1,
  gregory: 5,
};

const coefficients = (degree) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { minLength: degree + 1, maxLength: degree + 1 });
const polynomial = (c) => (x) => c.reduceRight((value, term) => value * x + term, 0);
const area = (c) => total(c.map((term, power) => term / (power + 1)));

describe.each(Object.entries(DEGREES))("%s", (rule, degree) => {
  test("is exact to its degree at any length", () => {
    expect(LIFE.RULE_DEGREE(rule)).toBe(degree);
    fc.assert(
      fc.property(coefficients(degree), fc.integer({ min: degree, max: 70 }), (c, intervals) => {
        expect(
          LIFE.QUAD(
            range(intervals + 1, (k) => polynomial(c)(k / intervals)),
            1 / intervals,
            rule,
          ),
        ).toBeNear(area(c), 1e-11);
      }),
    );
  });

  test("is exact no further, at any length", () => {
    for (let intervals = degree; intervals <= 30; intervals++) {
      const value = LIFE.QUAD(
        range(intervals + 1, (k) => (k - intervals / 2) ** (degree + 1)),
        1,
        rule,
      );
      expect(Math.abs(value - (2 * (intervals / 2) ** (degree + 2)) / (degree + 2))).toBeGreaterThan(1e-3);
    }
  });
});

test("a user's weights, in any scale, are the rule that they spell", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(DEGREES).slice(0, -1)),
      fc.double({ min: 1e-3, max: 1e3, noNaN: true }),
      (rule, scale) => {
        const own = [LIFE.RULE_WEIGHTS(rule)[0].map((weight) => weight * scale)];
        expect(LIFE.RULE_DEGREE(own)).toBe(DEGREES[rule]);
        expect(LIFE.CUBATURE_ABAR("HM", 0.03, 4, own, _, 30)).toBeNear(
          LIFE.CUBATURE_ABAR("HM", 0.03, 4, rule, _, 30),
          1e-12,
        );
      },
    ),
    { numRuns: 40 },
  );
});

test("Rich's decomposition adds back up to the rule", () => {
  for (const rule of ["simpson", "boole", "weddle", "nugget", "wickens2", "shovelton"]) {
    const [weights] = LIFE.RULE_WEIGHTS(rule);
    const rebuilt = weights.map(() => 0);
    for (const [from, to, multiple] of LIFE.RULE_SIMPSONS(rule).slice(1))
      [1, 4, 1].forEach((w, k) => (rebuilt[from + (k * (to - from)) / 2] += (multiple * w * (to - from)) / 6));
    expect(rebuilt).toBeNear(weights, 1e-12);
  }
});

test.each([
  ["gauss", range(21, (k) => k + 1), (n) => 2 * n - 1],
  ["lobatto", range(20, (k) => k + 2), (n) => 2 * n - 3],
  ["chebyshev", [1, 2, 3, 4, 5, 6, 7, 9], (n) => n | 1],
])("%s's ordinates are exact to their degree", (family, counts, degreeOf) => {
  for (const points of counts) {
    const moment = (power) =>
      total(
        LIFE.RULE_NODES(family, points, -1, 1)
          .slice(1)
          .map(([t, weight]) => weight * t ** power),
      );
    expect(range(degreeOf(points) + 1, moment)).toBeNear(
      range(degreeOf(points) + 1, (power) => (power % 2 ? 0 : 2 / (power + 1))),
      1e-13,
    );
    if (points < 12) expect(Math.abs(moment(degreeOf(points) + 1) - 2 / (degreeOf(points) + 2))).toBeGreaterThan(1e-8);
  }
});

test("Lagrange's μ is exact to its degree and no further, at every row and at uneven ages", () => {
  const steps = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 9, maxLength: 14 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 8 }), fc.nat(7), steps, (points, before, widths) => {
      const ages = widths.map((_, k) => 20 + total(widths.slice(0, k)));
      const errors = (degree) => {
        const l = (x) => 1e3 * (2 - x / 100) + 1e3 * ((70 - x) / 50) ** degree;
        const mu = (x) => (10 + 20 * degree * ((70 - x) / 50) ** (degree - 1)) / l(x);
        return LIFE.MU_LAGRANGE(
          ages.map((x) => [x, l(x)]),
          points,
          before % points,
        ).map(([value], k) => Math.abs(value - mu(ages[k])));
      };
      expect(Math.max(...errors(points - 1))).toBeLessThan(1e-13);
      expect(Math.min(...errors(points))).toBeGreaterThan(1e-13);
    }),
  );
});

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

describe.each([
  ["histogram", 0],
  ["moments", 1],
  ["bayley", 2],
  ["central", 2],
])("%s", (method, degree) => {
  const u = (t) => (1 + t / 20) ** degree;
  const upTo = (t) => (20 * ((1 + t / 20) ** (degree + 1) - 1)) / (degree + 1);

  test.each([0.04, 1e-9, 0, -0.02])("is exact for its u at i = %f, wherever the slabs or the term end", (i) => {
    const table = byAge(
      30,
      5,
      range(12, (k) => 1000 - upTo(5 * k)),
    );
    for (let count = 1; count <= 8; count++) {
      const exact = integral((t) => u(t) * (1 + i) ** -t, 0, 5 * count, 2000);
      expect(LIFE.CUBATURE_ABAR(table, i, 5, method, 5 * count, 30)).toBeNear(exact / 1000, 1e-12);
      if (count > degree)
        expect(
          LIFE.CUBATURE(
            range(count, (k) => upTo(5 * k + 5) - upTo(5 * k)),
            i,
            5,
            method,
          ),
        ).toBeNear(exact, 1e-9);
    }
  });
});

test.each(["phillips", "mean", "central", "perks6", "smooth", "weddle", "gregory"])(
  "%s gives Ā + δā + E = 1, and ā has its limit at i = 0",
  (method) => {
    for (const term of [_, 5, 25, 200]) {
      const [abar, annuity] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ANNUITY].map(
        (value) => (i) => value("HM", i, 5, method, term, 40),
      );
      expect(
        abar(0.04) + Math.log(1.04) * annuity(0.04) + (term ? LIFE.PURE_ENDOWMENT("HM", 40, 0.04, term) : 0),
      ).toBeNear(1, 1e-13);
      expect(annuity(0)).toBeNear(annuity(1e-12), 1e-8);
    }
  },
);

test("a smooth closed cubature is exact for an exponential, such as a salary scale", () => {
  const slabs = range(6, (k) => (Math.exp(0.1 * (k + 1)) - Math.exp(0.1 * k)) / 0.02);
  const rate = 0.02 - Math.log(1.05);
  expect(LIFE.CUBATURE(slabs, 0.05, 5, "smooth")).toBeNear(Math.expm1(30 * rate) / rate, 1e-11);
});

test("Lubbock's and Woolhouse's sums approach a geometric series", () => {
  const values = range(400, (k) => 0.98 ** (5 * k));
  expect(["lubbock", "woolhouse"].map((method) => LIFE.SUM_SAMPLED(values, 5, method))).toBeNear([50, 50], 1e-5);
});

test("the formulae of graduation reproduce a cubic to the very ends", () => {
  const formulas = fc.constantFrom("woolhouse", "higham", "spencer15", "spencer21", "henderson5", "henderson23");
  fc.assert(
    fc.property(formulas, coefficients(3), fc.integer({ min: 4, max: 50 }), (formula, c, count) => {
      const values = range(count, (k) => polynomial(c)(k / 10));
      expect(LIFE.GRADUATE(values, formula)).toBeNear(values, 1e-9);
    }),
  );
});

test("Spencer's and Henderson's weights are the published ones", () => {
  expect(column(LIFE.GRADUATE_WEIGHTS("spencer15"), "weight").slice(0, 8)).toBeNear(
    [-3, -6, -5, 3, 21, 46, 67, 74].map((w) => w / 320),
    1e-15,
  );
  expect(column(LIFE.GRADUATE_WEIGHTS("henderson13"), "weight").slice(0, 7)).toBeNear(
    [-0.019, -0.028, 0, 0.066, 0.147, 0.214, 0.24],
    6e-4,
  );
});

test("Hardy's formula misses a cubic by a twelfth of its second difference, at the ends as in the middle", () => {
  expect(
    LIFE.GRADUATE(
      range(30, (k) => k ** 3),
      "hardy",
    ),
  ).toBeNear(
    range(30, (k) => k ** 3 + (6 * k) / 12),
    1e-8,
  );
});
