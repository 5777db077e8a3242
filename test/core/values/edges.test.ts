import { _, LIFE, makeham, range, total } from "../../support/life";
import { closing, line, METHODS, unclosed } from "../edge-tables";

test.each(METHODS)("every life dies, at any age and frequency, under %s", (how) => {
  for (const [source, ages] of [
    [line, [8.3, 11, 11.9]],
    [closing, [90.7, 92, 92.99]],
    [unclosed, [90.5, 99.9, 103]],
  ]) {
    for (const [timing, m] of [
      ["end", 1],
      ["end", 12],
      ["continuous", 1],
    ])
      expect(LIFE.ASSURANCE(source, ages, 0, _, timing, m, _, _, how)).toBeNear([1, 1, 1], 1e-13);
  }
});

test("zero, tiny and negative interest keep their precision", () => {
  const moment = (power) => total(range(110, (k) => k ** power * makeham.p(20, k)));
  expect(LIFE.ANNUITY("SULT", 20, [0, 1e-12, -1e-12])).toBeNear(
    [moment(0), moment(0) - 1e-12 * moment(1), moment(0) + 1e-12 * moment(1)],
    2e-12,
  );
  expect(LIFE.ANNUITY("SULT", 20, -0.9999, _, "continuous")).toBeRefused(/too large/);
});

test("woolhouse3 never makes an annuity worth less than its first instalment", () => {
  const values = LIFE.ANNUITY(
    "SULT",
    range(16, (k) => 114 + k),
    0.05,
    _,
    "due",
    12,
    _,
    _,
    "woolhouse3",
  ).flat();
  expect(values.filter((value) => !(value >= 1 / 12 && value < 1))).toEqual([]);
});
