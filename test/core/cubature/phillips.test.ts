import { _, byAge, column, LIFE, range, total } from "../../support/life";
import { A2429, AM5 } from "../../support/phillips";

const first = (count, result) => result.flat().slice(0, count);
const factors = (n, method, name = "f") => column(LIFE.CUBATURE_FACTORS(0.03, n, method), name);

test("Phillips §13: the formula of 1934, for De Moivre's law", () => {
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

test("Phillips §§35, 36 and 38: formulae 1a, 1b and 1c", () => {
  expect([8, 4, 10].map((n) => factors(n, _, "D"))).toBeNear(
    [
      [0.92241, 0.3182, 0.1547],
      [0.96076, 0.158, 0.0785],
      [0.90378, 0.3999, 0.1911],
    ],
    5e-5,
  );
});

test("Phillips §35: A 1924–29 at every eighth age", () => {
  expect(first(7, LIFE.CUBATURE_ABAR(A2429, 0.03))).toBeNear(
    [0.21321, 0.25574, 0.30863, 0.37592, 0.45641, 0.54969, 0.65075],
    2e-5,
  );
});

test("Phillips §38: the continuous method, whose printed working has three-figure factors", () => {
  const schedule = LIFE.CUBATURE_SCHEDULE(AM5, 0.03);
  expect(column(schedule, "deaths")).toEqual([42, 45, 70, 135, 238, 288, 161, 21]);
  expect(column(schedule, "lA")).toBeNear([291.9, 343.55, 409.37, 470.26, 477.31, 368.43, 158.27, 18.98], 0.15);
  expect(first(5, column(schedule, "Abar"))).toBeNear([0.2919, 0.3586, 0.4484, 0.5578, 0.6742], 1e-4);
});

test("Phillips §40: the factors of formula 3", () => {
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

describe("Phillips §§49–51: the integral of each power of t/10, from −10 to 10", () => {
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

test("Phillips §52: O^M at every fifth age", () => {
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
