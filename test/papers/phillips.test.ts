import { _, byAge, column, LIFE, range, rowsOf, total } from "../support/life";
import { A2429, AM5, PHI } from "./data";

const first = (count, result) => result.flat().slice(0, count);
const factors = (n, method, name = "f") => column(LIFE.CUBATURE_FACTORS(0.03, n, method), name);

test("§8: the block between two straight lines", () => {
  expect(LIFE.QUAD_PRODUCT([9, 4], [1, 0.7], 5, 1)).toBeNear((5 / 6) * (9 + 13 * 1.7 + 4 * 0.7), 1e-12);
});

test("§13: the formula of 1934, for De Moivre's law", () => {
  const survivors = range(10, (k) => Math.max(0, 1 + Math.log(1 - k / 10) / Math.log(1.03) / 60));
  expect(
    LIFE.ABAR_1934(
      [
        [40, 60],
        [100, 0],
      ],
      40,
      0.03,
    ),
  ).toBeNear(1.05 - total(survivors) / 10, 1e-12);
});

test("§14: Woolhouse's annuity from every seventh D", () => {
  const D = (x) => LIFE.PURE_ENDOWMENT("HM", 40, 0.035, x);
  const force = LIFE.MU("HM", 40) + Math.log(1.035);
  const values = range(9, (k) => D(7 * k));
  expect(LIFE.SUM_SAMPLED(values, 7, "woolhouse", -force) - 1).toBeNear(
    7 * total(values.slice(1)) + 3 - 4 * force,
    1e-12,
  );
});

test("§§16–26: the weights of the rules", () => {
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

test("§23: ā₄₀ on H^M at 3½%", () => expect(LIFE.ANNUITY("HM", 40, 0.035, _, "continuous")).toBeNear(16.5989, 1e-4));

// The paper reports 16.5978 and 16.5970. Its own weights on the H^M l give 16.5987 and 16.6007.
test.each([9, 6])("§23: the same by Woolhouse's nugget, with h = %i", (h) => {
  const lx = range(11, (k) => rowsOf("HM")[30 + k * h]?.[1] ?? 0);
  const printed = [0.28093, 1.61899, 0, 2.1849, 0, 1.83036, 0, 2.1849, 0, 1.61899, 0.28093];
  expect(LIFE.QUAD(lx, h, "nugget", _, 0.035) / lx[0]).toBeNear(
    (h * total(lx.map((l, k) => (printed[k] * l) / 1.035 ** (k * h)))) / lx[0],
    1e-4,
  );
});

test("§25: Wickens's family passes through Weddle's rule and his own", () => {
  const family = LIFE.RULE_FAMILY("hardy", 0.01, 12);
  expect(family[2]).toBeNear(
    [1, 5, 1, 6, 1, 5, 1].map((w) => 0.3 * w),
    1e-14,
  );
  expect(family[5]).toBeNear(
    [1.1, 4.4, 2.5, 4, 2.5, 4.4, 1.1].map((w) => 0.3 * w),
    1e-14,
  );
  expect(family[11][0]).toBeNear(0.39, 1e-14);
});

test.each([
  ["hardy", [1.4, 6.987, 0, 7.06, 0, 3.869, 1.154, 2.879, 0, 2.909]],
  ["nugget", [1.405, 6.983, 0, 7.012, 0, 4.371, 0, 3.882, 0, 2.141, 0.641]],
  [
    "simpson",
    [
      1.667, 5.75, 2.48, 4.279, 1.846, 3.184, 1.373, 2.369, 1.022, 1.763, 0.76, 1.312, 0.566, 0.976, 0.421, 0.726,
      0.313, 0.54, 0.233, 0.402,
    ],
  ],
  ["wickens2", [1.65, 5.693, 2.79, 3.851, 2.076, 3.152, 1.36, 2.346]],
  ["shovelton", [1.587, 5.99, 2.215, 4.457, 1.648, 3.412, 1.226, 2.468, 0.912, 1.836, 0.724, 1.366]],
])("§28: the schedule for %s", (rule, printed) => {
  expect(column(LIFE.RULE_SCHEDULE(rule, 5, 0.03, printed.length), "coefficient")).toBeNear(printed, 0.0011);
});

test.each([
  ["hardy", [0.2922, 0.3594, 0.4485, 0.5582, 0.6746]],
  ["nugget", [0.292, 0.3595, 0.4486, 0.5578, 0.6752]],
  ["simpson", [0.292, 0.3591, 0.4483, 0.5578, 0.6745]],
  ["wickens2", [0.292, 0.359, 0.4485, 0.5578, 0.6741]],
  ["shovelton", [0.292, 0.3592, 0.4482, 0.558, 0.6743]],
])("§29: Ā by %s", (rule, printed) => {
  expect(range(5, (k) => LIFE.QUAD(PHI.slice(2 * k), 5, rule, "zero", 0.03) / (10 * AM5[k][1]))).toBeNear(
    printed,
    7e-5,
  );
});

test("§§35, 36 and 38: formulae 1a, 1b and 1c", () => {
  expect([8, 4, 10].map((n) => factors(n, _, "D"))).toBeNear(
    [
      [0.92241, 0.3182, 0.1547],
      [0.96076, 0.158, 0.0785],
      [0.90378, 0.3999, 0.1911],
    ],
    5e-5,
  );
});

test("§35: A 1924–29 at every eighth age", () => {
  expect(first(7, LIFE.CUBATURE_ABAR(A2429, 0.03))).toBeNear(
    [0.21321, 0.25574, 0.30863, 0.37592, 0.45641, 0.54969, 0.65075],
    2e-5,
  );
});

test("§38: the continuous method, whose printed working has three-figure factors", () => {
  const schedule = LIFE.CUBATURE_SCHEDULE(AM5, 0.03);
  expect(column(schedule, "deaths")).toEqual([42, 45, 70, 135, 238, 288, 161, 21]);
  expect(column(schedule, "lA")).toBeNear([291.9, 343.55, 409.37, 470.26, 477.31, 368.43, 158.27, 18.98], 0.15);
  expect(first(5, column(schedule, "Abar"))).toBeNear([0.2919, 0.3586, 0.4484, 0.5578, 0.6742], 1e-4);
});

test("§38: the errors, which the paper rounds to four places", () => {
  const [, row] = LIFE.COMPARE(AM5, 0.03, 10, byAge(20, 10, [0.2917, 0.3587, 0.4484, 0.5577, 0.6742]), "phillips");
  expect(row.slice(3)).toBeNear([2e-4, -1e-4, 0, 1e-4, 0], 8e-5);
  expect(row.slice(1, 3)).toBeNear([total(row.slice(3).map(Math.abs)) / 5, row[3]], 1e-15);
});

test("§40: the factors of formula 3", () => {
  const factor = (k) =>
    LIFE.CUBATURE(
      range(10, (j) => (j === k ? 1 : 0)),
      0.03,
      10,
    );
  expect(range(10, factor)).toBeNear(
    [0.90378, 0.60623, 0.5004, 0.33566, 0.27706, 0.18585, 0.15341, 0.1029, 0.08494, 0.05697],
    1e-5,
  );
});

// Each curve of 100 deaths, with the Ā printed for it. The paper cuts the factors, and the result, to three figures.
test.each([
  [
    "§§41–42, English Life Table No. 10",
    [
      [[2, 3, 4, 7, 13, 22, 31, 16, 2], 0.222],
      [[3, 4, 8, 13, 22, 31, 17, 2], 0.282],
      [[4, 7, 14, 24, 32, 17, 2], 0.352],
      [[8, 13, 25, 34, 18, 2], 0.444],
      [[15, 27, 36, 20, 2], 0.552],
      [[32, 43, 22, 3], 0.67],
      [[63, 33, 4], 0.789],
      [[90, 10], 0.874],
    ],
  ],
  [
    "§43, A 1924–29",
    [
      [[28, 42, 26, 4], 0.651],
      [[58, 37, 5], 0.773],
      [[87, 13], 0.865],
    ],
  ],
  [
    "§43, O(NM)",
    [
      [[36, 41, 21, 2], 0.686],
      [[64, 33, 3], 0.794],
      [[91, 9], 0.877],
    ],
  ],
  [
    "§44, English Life Table No. 8",
    [
      [[2, 4, 6, 9, 15, 23, 26, 13, 2], 0.242],
      [[4, 6, 9, 15, 24, 27, 13, 2], 0.307],
      [[6, 10, 16, 24, 28, 14, 2], 0.382],
      [[10, 17, 26, 30, 15, 2], 0.47],
      [[19, 29, 33, 17, 2], 0.575],
      [[36, 41, 20, 3], 0.684],
      [[64, 32, 4], 0.792],
      [[89, 11], 0.871],
    ],
  ],
  [
    "§45, H^M",
    [
      [[4, 6, 8, 9, 14, 21, 24, 13, 1], 0.272],
      [[7, 7, 10, 15, 21, 25, 14, 1], 0.333],
      [[8, 11, 15, 24, 26, 15, 1], 0.396],
      [[12, 16, 26, 29, 15, 2], 0.478],
      [[19, 29, 33, 17, 2], 0.575],
      [[35, 41, 22, 2], 0.682],
      [[63, 34, 3], 0.79],
      [[91, 9], 0.877],
    ],
  ],
  [
    "§46, A 1924–29 select",
    [
      [[2, 2, 3, 5, 10, 21, 33, 21, 3], 0.203],
      [[2, 3, 5, 10, 22, 34, 21, 3], 0.254],
      [[3, 5, 10, 23, 34, 22, 3], 0.324],
      [[5, 11, 23, 35, 23, 3], 0.414],
      [[11, 25, 37, 23, 4], 0.524],
      [[27, 42, 27, 4], 0.647],
      [[56, 38, 6], 0.766],
      [[85, 15], 0.859],
    ],
  ],
])("%s", (_, curves) => {
  for (const [deaths, printed] of curves)
    expect(LIFE.CUBATURE(deaths, 0.03, 10, null, "zero") / 100).toBeNear(printed, 7e-4);
});

test("§47: the curves of 100 deaths, for one to four lives aged 10 on H^M", () => {
  expect(column(LIFE.HUNDRED_DEATHS("HM"), 10)).toEqual([4, 6, 8, 9, 14, 21, 24, 13, 1]);
  // The paper's joint survivors are not always the nearest whole number: 92.6 at age 20 is printed as 92.
  const survivors = (lives) =>
    LIFE.SURVIVAL(
      LIFE.JOINT_TABLE(
        "HM",
        range(lives, () => 10),
      ),
      0,
      [10, 20, 30, 40, 50, 60],
    ).map(([p]) => 100 * p);
  expect([2, 3, 4].map(survivors)).toBeNear(
    [
      [92, 81, 67, 53, 35, 14],
      [89, 73, 55, 39, 21, 5],
      [85, 66, 45, 28, 12, 2],
    ],
    0.85,
  );
});

test("§47: the printed working, and the tabular annuities", () => {
  const printed = [
    [8, 11, 14, 14, 18, 21, 12, 2],
    [11, 16, 18, 16, 18, 16, 5],
    [15, 19, 21, 17, 16, 10, 2],
  ];
  expect(printed.map((deaths) => LIFE.CUBATURE(deaths, 0.03, 10, _, "zero") / 100)).toBeNear(
    [0.365, 0.4275, 0.4788],
    6e-4,
  );
  const tabular = (lives, age) =>
    LIFE.ANNUITY(
      LIFE.JOINT_TABLE(
        "HM",
        range(lives, () => age),
      ),
      0,
      0.03,
      _,
      "arrears",
    );
  expect([tabular(2, 10), tabular(3, 10), tabular(4, 10), tabular(2, 20), tabular(3, 20)]).toBeNear(
    [20.98, 18.8, 17.1, 18.62, 16.29],
    0.06,
  );
});

describe("§§49–51: the integral of each power of t/10, from −10 to 10", () => {
  const slabs = (power) => [(10 * (-1) ** power) / (power + 1), 10 / (power + 1)];
  const by = (method) => range(5, (power) => LIFE.CUBATURE(slabs(power), 0.03, 10, method));

  test("(i), exactly, with the last two corrected", () => {
    const exact = range(5, (power) =>
      LIFE.QUAD_PRODUCT(
        range(5, (k) => (k / 2 - 1) ** power),
        0.03,
        5,
        4,
      ),
    );
    expect(exact).toBeNear([15.0995, -1.4792, 5.0912, -0.88896, 3.06978], 1.5e-4);
  });
  test("(ii), by formula 2", () => expect(by("phillips")).toBeNear([15.1001, -1.4878, 5.0334, -0.7439, 3.02], 1e-4));
  test("(iii), by moments", () => {
    expect(first(2, factors(10, "moments"))).toBeNear([0.902895, 0.607055], 1e-5);
    expect(by("moments")).toBeNear([15.0995, -1.4792, 5.0332, -0.7396, 3.0199], 1e-4);
  });
});

test("§51: Simpson's rule on φ gives back the deaths", () => {
  expect(range(8, (k) => 0.6 * LIFE.SIMPSON_REPL(PHI.slice(2 * k, 2 * k + 3), 5))).toBeNear(
    [250, 275, 418, 809, 1429, 1732, 964, 123],
    1e-9,
  );
});

test("§52: O^M at every fifth age", () => {
  const om = byAge(
    10,
    5,
    [
      100000, 98284, 96453, 94387, 91942, 88995, 85467, 81262, 76185, 69919, 62073, 52307, 40615, 27752, 15530, 6359,
      1596, 186, 7,
    ],
  );
  const printed = [
    0.25609, 0.28326, 0.31417, 0.34864, 0.38633, 0.42709, 0.47116, 0.51883, 0.56991, 0.62358, 0.67844, 0.73266,
  ];
  expect(first(12, LIFE.CUBATURE_ABAR(om, 0.03))).toBeNear(printed, 1e-5);
  expect(LIFE.CUBATURE_SCHEDULE(om, 0.03)[1]).toBeNear([10, 100000, 1716, 1632, 1429, 22548.2, 25609.2, 0.25609], 1);
});
