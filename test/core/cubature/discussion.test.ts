import { _, column, LIFE, range, total } from "../../support/life";
import { A2429, A2429_TRUE, AM5 } from "../../support/phillips";

const factors = (n, method, name) => column(LIFE.CUBATURE_FACTORS(0.03, n, method), name);
const abar = (method, age, n = 8) => LIFE.CUBATURE_ABAR(A2429, 0.03, n, method, _, age);

describe("Phillips, in the discussion of his paper", () => {
  test("opening remarks: a bad attempt and a worse blend into a good one", () => {
    const [bad, worse] = [abar("mean", 36), abar("mean", 36, 16)];
    expect([bad, worse]).toBeNear([0.37898, 0.38817], 2e-5);
    expect(LIFE.RICHARDSON(bad, worse)).toBeNear(abar("phillips", 36), 1e-14);
  });

  test("written reply: Simpson converted, and Gauss's two ordinates", () => {
    expect(factors(10, "simpson", "f").map((f, k) => (k === 2 ? f * 1.03 ** 20 : f))).toBeNear(
      [0.90147, 0.60821, 0.90144],
      1e-5,
    );
    expect(column(LIFE.RULE_NODES("gauss", 2, 0, 3 + Math.sqrt(3)), "t")).toBeNear([1, 2 + Math.sqrt(3)], 1e-14);
  });
});

describe("Martin, in the discussion of Phillips", () => {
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

describe("Bayley, in the discussion of Phillips", () => {
  test("three slabs, with G and H corrected", () => {
    expect(factors(6, "bayley", "D")).toBeNear([0.93767, 0.21318, 0.18459, 0.1343], 1e-5);
  });

  test("the error at age 68, by the paper's formula and by Simpson inverted", () => {
    expect([abar("phillips", 68), abar("simpson", 68)].map((value) => 1e5 * (0.74888 - value))).toBeNear([-22, -2], 2);
  });
});

test("Perks, in the discussion of Phillips: a parabola through three slabs, by the three-eighths rule", () => {
  const u = (t) => 2 + t - 0.05 * t * t;
  const slabs = range(3, (k) => LIFE.SIMPSON_REPL([u(5 * k), u(5 * k + 2.5), u(5 * k + 5)], 2.5));
  const ordinates = range(4, (k) => u(5 * k) * 1.03 ** (-5 * k));
  expect(LIFE.CUBATURE(slabs, 0.03, 5, "perks")).toBeNear(
    (15 / 8) * (ordinates[0] + 3 * ordinates[1] + 3 * ordinates[2] + ordinates[3]),
    1e-12,
  );
});

describe("Rich, in the discussion of Phillips", () => {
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
});
