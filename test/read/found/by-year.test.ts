import { lifeTable } from "../../../src";
import { ADULT, HE, SHE } from "../../support/population";
import { tablesIn } from "../reading";

const he = HE.rows(ADULT);
const YEARS = [2020, 2021, 2022];

describe.each([
  ["Probability of dying by calendar year", "age \\ year"],
  ["Probability of dying by year of birth", "age \\ born"],
  ["Probability of dying", "age"],
])('rates under "%s"', (title, corner) => {
  const rate = ({ q }, year) => Number((q * 0.98 ** (year - 2020)).toFixed(8));
  const cells = he.map((row) => [row.x, ...YEARS.map((year) => rate(row, year))]);
  const tables = tablesIn([title, ["Age", ...YEARS], ...cells]);

  test("are a life table for each year, and then a grid", () => {
    expect(tables.map(({ kind }) => kind)).toEqual(["life", "life", "life", "grid"]);
    expect(tables[3].cells).toEqual([[corner, ...YEARS], ...cells]);
    expect(tables[3].notes).toHaveLength(corner === "age" ? 1 : 0);
  });

  test("are not one life table", () => expect(() => lifeTable(tables[3])).toThrow(/grid of rates, not a life table/));
});

test("tables with a year in their names keep them, and are no grid", () => {
  const rows = ADULT.map((x) => [x, HE.q(x), 0.9 * HE.q(x), SHE.q(x)]);
  const tables = tablesIn([["Age", "UP1994 qx", "RP2000 qx", "Pri2012 qx"], ...rows]);
  expect(tables.map(({ name }) => name)).toEqual(["UP1994", "RP2000", "Pri2012"]);
});
