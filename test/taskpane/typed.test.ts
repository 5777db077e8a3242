import { brief, typedNumber, typedRule } from "../../src/taskpane/typed";

test.each([
  ["3,5%", 0.035],
  ["3,5 %", 0.035],
  ["3.5%", 0.035],
  ["0,035", 0.035],
  ["1,125%", 0.01125],
  ["-0,5%", -0.005],
  ["62,25", 62.25],
  ["1,000,000", 1e6],
])("%s is read as %d", (text, value) => expect(typedNumber("It", text)).toBeNear(value, 1e-15));

test("a comma that could be of either kind is refused", () =>
  expect(() => typedNumber("λ", "1,125")).toThrow(/could be 1125 or 1\.125/));

test.each([
  ["1,4,1", [1, 4, 1]],
  ["1, 4, 1", [1, 4, 1]],
  ["0,5; 2; 0,5", [1, 4, 1]],
  ["0,5 2 0,5", [1, 4, 1]],
  ["0,5, 2, 0,5", [1, 4, 1]],
])("the weights %s are in the ratio %j", (text, ratio) => {
  const { weights } = typedRule(text);
  expect(weights.map((weight) => weight / weights[0])).toBeNear(ratio, 1e-12);
});

test("two figures take an exponent only when they are very small or large", () =>
  expect([0, 3.5e-6, 0.0999, 1.44, -2, 99.7, -483, 2.5e7].map(brief).join(" ")).toBe(
    "0 3.5e-6 0.10 1.4 -2.0 100 -480 2.5e7",
  ));
