import { improve, lifeTable, readTables, survival } from "../../../src";
import { range } from "../../support/life";

const TABLE = lifeTable({ ages: [60, 61, 62], qx: [0.1, 0.2, 1] });
const ratesOf = (table) => [60, 61].map((age) => 1 - survival(table, age, 1));

test("a scale may be rates by age, or by age and year", () => {
  expect(ratesOf(improve(TABLE, { ages: [60, 61], rates: [0.1, 0.05] }, 2020, 2022))).toBeNear(
    [0.081, 0.2 * 0.95 ** 2],
    1e-14,
  );
  const scale = { ages: [60, 61], years: [2021, 2022], rates: [[0.1, 0.2], Float64Array.of(0, 0.05)] };
  expect(ratesOf(improve(TABLE, scale, 2020, 2022))).toBeNear([0.1 * 0.9 * 0.8, 0.2 * 0.95], 1e-14);
});

test("a scale that readTables found is taken as it is", () => {
  const rows = range(20, (k) => `${50 + k},0.02,-0.01`);
  const { tables } = readTables(Buffer.from(["Improvement scale", "age,2021,2022", ...rows].join("\n")));
  expect(ratesOf(improve(TABLE, tables[0], 2020, 2022))).toBeNear(
    [0.1, 0.2].map((q) => q * 0.98 * 1.01),
    1e-14,
  );
});

test.each([
  [[0.01, 0.02], /scale is not a scale/],
  [{ ages: [60, 61], rates: [0.01] }, /ages has 2 values, rates has 1/],
  [{ ages: [61, 60], rates: [0.01, 0.01] }, /Age 60 follows age 61/],
  [{ ages: [60], years: [2022, 2021], rates: [[0.01, 0.01]] }, /years do not rise/],
  [{ ages: [60], years: [2021, 2022], rates: [[0.01]] }, /years has 2 values, rates\[0\] has 1/],
  [{ ages: [60], rates: [0.98] }, /For a factor, give 1 less it/],
  [{ kind: "life", cells: [[60, 0.01]] }, /a life table, not an improvement scale/],
])("the scale %j is refused with its cure", (scale, message) =>
  expect(() => improve(TABLE, scale, 2020, 2022)).toThrow(message),
);
