import { column, LIFE } from "../../support/life";
import { closing } from "../edge-tables";

test("a loading that takes q past 1 closes the table", () => {
  expect(LIFE.ADJUST(closing, 2.5).slice(1)).toBeNear(
    [
      [90, 1e5],
      [91, 25000],
      [92, 0],
    ],
    1e-9,
  );
  expect(LIFE.ADJUST(closing, 1, 0, -0.4)).toBeRefused(/negative/);
});

test("a lighter table is carried on until it is finished", () => {
  expect(LIFE.ASSURANCE(LIFE.ADJUST("UK2023F", 0.3), 60, 0)).toBeNear(1, 1e-13);
});

test("an age rating moves the rates, either way", () => {
  expect([3, -3].map((years) => LIFE.SURVIVAL(LIFE.ADJUST("HM", 1, years), 50, 10))).toBeNear(
    [LIFE.SURVIVAL("HM", [53, 47], 10)],
    1e-13,
  );
});

describe("improvement", () => {
  const base = [
    ["age", "qx"],
    [60, 0.1],
    [61, 0.2],
    [62, 1],
  ];
  const scale = [
    ["age", 2021, 2022],
    [60, 0.1, 0.2],
    [61, 0.03, 0.04],
  ];
  const rates = (...args) => column(LIFE.COLUMNS(LIFE.IMPROVE(base, ...args)), "qx").slice(0, 3);

  test("by age and year, with the last year's rates continuing", () =>
    expect(rates(scale, 2020, 2023)).toBeNear([0.1 * 0.9 * 0.8 * 0.8, 0.2 * 0.97 * 0.96 * 0.96, 1], 1e-14));
  test("for a cohort", () =>
    expect(rates(scale, 2020, 1961, "cohort")).toBeNear([0.1 * 0.9, 0.2 * 0.97 * 0.96, 1], 1e-14));
  test("backwards", () =>
    expect(
      rates(
        [
          [60, 0.1],
          [61, 0.2],
        ],
        2020,
        2019,
      ),
    ).toBeNear([0.1 / 0.9, 0.25, 1], 1e-14));
  test("a rate of 1.5 is a probable 1.5%", () => expect(LIFE.IMPROVE(base, 1.5, 2020, 2030)).toBeRefused(/1\.5%/));
});
