import { _, column, LIFE, range, rowsOf, total } from "../../support/life";
import { AM5, PHI } from "../../support/phillips";

test("Phillips §23: ā₄₀ on H^M at 3½%", () =>
  expect(LIFE.ANNUITY("HM", 40, 0.035, _, "continuous")).toBeNear(16.5989, 1e-4));

// The paper reports 16.5978 and 16.5970. Its own weights on the H^M l give 16.5987 and 16.6007.
test.each([9, 6])("Phillips §23: the same by Woolhouse's nugget, with h = %i", (h) => {
  const lx = range(11, (k) => rowsOf("HM")[30 + k * h]?.[1] ?? 0);
  const printed = [0.28093, 1.61899, 0, 2.1849, 0, 1.83036, 0, 2.1849, 0, 1.61899, 0.28093];
  expect(LIFE.QUAD(lx, h, "nugget", _, 0.035) / lx[0]).toBeNear(
    (h * total(lx.map((l, k) => (printed[k] * l) / 1.035 ** (k * h)))) / lx[0],
    1e-4,
  );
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
])("Phillips §28: the schedule for %s", (rule, printed) => {
  expect(column(LIFE.RULE_SCHEDULE(rule, 5, 0.03, printed.length), "coefficient")).toBeNear(printed, 0.0011);
});

test.each([
  ["hardy", [0.2922, 0.3594, 0.4485, 0.5582, 0.6746]],
  ["nugget", [0.292, 0.3595, 0.4486, 0.5578, 0.6752]],
  ["simpson", [0.292, 0.3591, 0.4483, 0.5578, 0.6745]],
  ["wickens2", [0.292, 0.359, 0.4485, 0.5578, 0.6741]],
  ["shovelton", [0.292, 0.3592, 0.4482, 0.558, 0.6743]],
])("Phillips §29: Ā by %s", (rule, printed) => {
  expect(range(5, (k) => LIFE.QUAD(PHI.slice(2 * k), 5, rule, "zero", 0.03) / (10 * AM5[k][1]))).toBeNear(
    printed,
    7e-5,
  );
});

test("Phillips §51: Simpson's rule on φ gives back the deaths", () => {
  expect(range(8, (k) => 0.6 * LIFE.SIMPSON_REPL(PHI.slice(2 * k, 2 * k + 3), 5))).toBeNear(
    [250, 275, 418, 809, 1429, 1732, 964, 123],
    1e-9,
  );
});
