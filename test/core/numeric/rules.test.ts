import fc from "fast-check";
import { _, column, LIFE, range } from "../../support/life";
import { area, coefficients, polynomial } from "../polynomials";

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

test("Phillips §§16–26: the weights of the rules", () => {
  expect(LIFE.RULE_WEIGHTS("hardy")).toBeNear([0.28, 1.62, 0, 2.2, 0, 1.62, 0.28], 1e-15);
  expect(LIFE.RULE_WEIGHTS("nugget")).toBeNear(
    [0.28093, 1.61899, 0, 2.1849, 0, 1.83036, 0, 2.1849, 0, 1.61899, 0.28093],
    1e-5,
  );
  expect(LIFE.RULE_WEIGHTS("king")).toBeNear([0.28, 1.62, 0, 2.2, 0, 1.62, 0.56, 1.62], 1e-15);
  expect(LIFE.RULE_WEIGHTS("hardy22")[0].filter(Boolean)).toBeNear(
    [0.23, 0.48, 0.58, 0.48, 0.23].map((w) => 11 * w),
    1e-14,
  );
  expect(column(LIFE.RULE_NODES("lobatto", 5), "t")).toBeNear([0, 0.1727, 0.5, 0.8273, 1], 5e-5);
});
