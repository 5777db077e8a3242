import { _, column, LIFE, range, total } from "../support/life";
import { A2429, A2429_TRUE, AM5 } from "./data";

const factors = (n, method, name) => column(LIFE.CUBATURE_FACTORS(0.03, n, method), name);
const abar = (method, age, n = 8) => LIFE.CUBATURE_ABAR(A2429, 0.03, n, method, _, age);

describe("Phillips", () => {
  test("opening remarks: a bad attempt and a worse blend into a good one", () => {
    const [bad, worse] = [abar("mean", 36), abar("mean", 36, 16)];
    expect([bad, worse]).toBeNear([0.37898, 0.38817], 2e-5);
    expect(LIFE.RICHARDSON(bad, worse)).toBeNear(abar("phillips", 36), 1e-14);
  });

  test("opening remarks: four ordinates give Simpson's rule and the three-eighths", () => {
    expect(column(LIFE.RULE_NODES("phillips", 4, 0, 3, 2), "weight")).toBeNear([3 / 8, 9 / 8, 9 / 8, 3 / 8], 1e-15);
    expect(column(LIFE.RULE_NODES("phillips", 4, 0, 2, 1), "weight")).toBeNear([1 / 3, 2 / 3, 2 / 3, 1 / 3], 1e-15);
  });

  test("reply: two Simpsons blend into Boole's rule", () => {
    const u = [3, 1, 4, 1, 5];
    expect(LIFE.RICHARDSON(LIFE.SIMPSON_REPL(u), LIFE.SIMPSON_REPL([3, 4, 5], 2), 4)).toBeNear(
      (2 / 45) * (21 + 32 + 48 + 32 + 35),
      1e-13,
    );
  });

  test("written reply: Simpson converted, and Gauss's two ordinates", () => {
    expect(factors(10, "simpson", "f").map((f, k) => (k === 2 ? f * 1.03 ** 20 : f))).toBeNear(
      [0.90147, 0.60821, 0.90144],
      1e-5,
    );
    expect(column(LIFE.RULE_NODES("gauss", 2, 0, 3 + Math.sqrt(3)), "t")).toBeNear([1, 2 + Math.sqrt(3)], 1e-14);
  });
});

describe("Martin", () => {
  test("histograms", () => {
    expect(LIFE.CUBATURE_ABAR(AM5, 0.03, _, "histogram").slice(0, 5)).toBeNear(
      [0.2931, 0.3601, 0.4504, 0.559, 0.6726],
      7e-5,
    );
  });

  test("the constants C and K, and the coefficients of §51", () => {
    const [f0, f1] = factors(10, "moments", "f");
    expect([(f0 - f1) / 2, f0 - factors(10, "histogram", "f")[0]]).toBeNear([0.14792, 0.03714], 1e-5);
    expect(factors(8, "moments", "D")).toBeNear([0.92193, 0.317, 0.1559], 1e-4);
  });
});

describe("Bayley", () => {
  test("three slabs, with G and H corrected", () => {
    expect(factors(6, "bayley", "D")).toBeNear([0.93767, 0.21318, 0.18459, 0.1343], 1e-5);
  });

  test("the error at age 68, by the paper's formula and by Simpson inverted", () => {
    expect([abar("phillips", 68), abar("simpson", 68)].map((value) => 1e5 * (0.74888 - value))).toBeNear([-22, -2], 2);
  });
});

describe("Beard", () => {
  test("the product formula for 20 years", () => {
    const weights = range(3, (k) =>
      LIFE.QUAD_PRODUCT(
        range(3, (j) => (j === k ? 1 : 0)),
        0.03,
        10,
      ),
    );
    expect(weights.map((weight) => weight / total(weights))).toBeNear([0.21757, 0.66282, 0.11961], 6e-6);
  });

  test.each([
    [0.02, 10, 4.835, 31.695],
    [0.02, 20, 9.342, 120.34],
    [0.02, 30, 13.523, 256.579],
    [0.02, 40, 17.387, 431.555],
    [0.06, 10, 4.517, 28.598],
    [0.06, 20, 8.1, 96.801],
    [0.06, 30, 10.837, 182.244],
    [0.06, 40, 12.854, 268.892],
  ])("the true moments of vᵗ at %f over %i years", (i, years, m1, m2) => {
    const moment = (power) =>
      LIFE.QUAD_PRODUCT(
        range(3, (k) => ((k * years) / 2) ** power),
        i,
        years / 2,
      );
    expect([moment(1) / moment(0), moment(2) / moment(0)]).toBeNear([m1, m2], 0.006);
  });
});

test("Perks: a parabola through three slabs, by the three-eighths rule", () => {
  const u = (t) => 2 + t - 0.05 * t * t;
  const slabs = range(3, (k) => LIFE.SIMPSON_REPL([u(5 * k), u(5 * k + 2.5), u(5 * k + 5)], 2.5));
  const ordinates = range(4, (k) => u(5 * k) * 1.03 ** (-5 * k));
  expect(LIFE.CUBATURE(slabs, 0.03, 5, "perks")).toBeNear(
    (15 / 8) * (ordinates[0] + 3 * ordinates[1] + 3 * ordinates[2] + ordinates[3]),
    1e-12,
  );
});

describe("Rich", () => {
  test("the coefficients to six places", () => {
    expect([factors(8, _, "D"), factors(8, "simpson", "D")]).toBeNear(
      [0.922412, 0.318241, 0.154651, 0.921177, 0.315294, 0.157647],
      1e-6,
    );
    expect([factors(4, _, "D"), factors(4, "simpson", "D")]).toBeNear(
      [0.960756, 0.158015, 0.078454, 0.960588, 0.157647, 0.078823],
      1e-6,
    );
  });

  test("the total errors in the table of §35", () => {
    const errors = (method) =>
      total(
        A2429_TRUE.map((value, k) => Math.abs(Math.round(1e5 * abar(method, 12 + 8 * k)) - Math.round(1e5 * value))),
      );
    expect([errors("phillips"), errors("simpson")]).toBeNear([30, 37], 1);
  });

  test("Hardy's formula and Wickens's as sums of Simpson's", () => {
    const inFiftieths = LIFE.RULE_SIMPSONS("hardy")
      .slice(1)
      .map(([from, to, multiple]) => [from, to, 50 * multiple]);
    expect(inFiftieths).toBeNear(
      [
        [0, 2, 58],
        [1, 3, -11],
        [2, 4, 66],
        [3, 5, -11],
        [4, 6, 58],
        [0, 4, -8],
        [1, 5, 11],
        [2, 6, -8],
      ],
      1e-12,
    );
    expect(LIFE.RULE_SIMPSONS("wickens1").slice(1)).toBeNear(
      [
        [0, 2, 2 / 3],
        [2, 4, 2 / 3],
        [0, 4, 1 / 3],
      ],
      1e-15,
    );
  });
});
