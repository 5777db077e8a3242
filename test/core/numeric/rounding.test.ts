import { roundingUnits } from "../../../src/core/numeric/rounding";

test.each([
  ["whole lives", [100000, 99570, 98284, 41840, 14, 0], [1, 1, 1, 1, 1, 1]],
  ["five decimals", [1, 0.9957, 0.98284, 0.4184, 0.00014], [1e-5, 1e-5, 1e-5, 1e-5, 1e-5]],
  ["hundreds", [100000, 95800, 91300, 47000, 2100], [100, 100, 100, 100, 100]],
  ["three significant figures", [1000, 958, 470, 21.3, 0.142], [1, 1, 1, 0.1, 0.001]],
  ["too few figures to tell from whole lives", [100, 90, 70, 30], [1, 1, 1, 1]],
  ["single precision", [1e5, 1e5 / Math.E, 1e3 / Math.PI].map(Math.fround), [2 ** -7, 2 ** -8, 2 ** -15]],
  ["nothing", [100000, 99958, 1e5 / Math.E, 1e5 / Math.PI, 0], [0, 0, 0, 0, 0]],
])("a column rounded to %s is known as such", (_, column, units) => {
  roundingUnits(column).forEach((unit, k) => expect(unit).toBeCloseTo(units[k], 12));
});
