import { _, column, LIFE, range } from "../../support/life";

// Each curve of 100 deaths, with the Ā printed for it. The paper cuts the factors, and the result, to three figures.
test.each([
  [
    "Phillips §§41–42, English Life Table No. 10",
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
    "Phillips §43, A 1924–29",
    [
      [[28, 42, 26, 4], 0.651],
      [[58, 37, 5], 0.773],
      [[87, 13], 0.865],
    ],
  ],
  [
    "Phillips §43, O(NM)",
    [
      [[36, 41, 21, 2], 0.686],
      [[64, 33, 3], 0.794],
      [[91, 9], 0.877],
    ],
  ],
  [
    "Phillips §44, English Life Table No. 8",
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
    "Phillips §45, H^M",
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
    "Phillips §46, A 1924–29 select",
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

test("Phillips §47: the curves of 100 deaths, for one to four lives aged 10 on H^M", () => {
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

test("Phillips §47: the printed working, and the tabular annuities", () => {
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
