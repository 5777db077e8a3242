import { readTables } from "../../../src";
import { importedSheet } from "../../../src/taskpane/insertions/imported-sheet";
import { LIFE, range } from "../../support/life";

function cellsOf(rows) {
  const { tables } = readTables(new TextEncoder().encode(rows.map(String).join("\n")), "table.csv");
  return importedSheet(tables[0]).plan.patches[1].cells;
}

const q = (age) => Number((0.0003 * 1.095 ** (age - 20)).toFixed(6));
const annuityAt = (age) => (age > 105 ? 0 : 1 + ((1 - (age < 105 ? q(age) : 1)) * annuityAt(age + 1)) / 1.04);

test("a file of rates comes in as rates, which give the file's own annuity", () => {
  const cells = cellsOf([["age", "qx"], ...range(86, (k) => [20 + k, k < 85 ? q(20 + k) : 1])]);
  expect([cells[0], cells.length]).toEqual([["age", "qx"], 87]);
  expect(LIFE.ANNUITY(cells, 65, 0.04)).toBeNear(annuityAt(65), 1e-10);
});

test("a file of survivors keeps them", () => {
  const cells = cellsOf([
    ["age", "lx"],
    ...range(80, (k) => [20 + k, Math.round(1e5 * Math.exp(-0.003 * (1.1 ** k - 1)))]),
  ]);
  expect(cells[0]).toEqual(["age", "lx", "qx"]);
});
