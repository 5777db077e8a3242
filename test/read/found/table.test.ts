import { readTables } from "../../../src";
import { ABRIDGED, HE } from "../../support/population";
import { workbookParts, zipped } from "../../support/xlsx";

test("cells keep the printed L, T and e and the open group's label, and the source is recorded", () => {
  const rows = HE.rows(ABRIDGED, true);
  const body = rows.map(({ group, m, l, L, T, e }) => [group, m, l, L, T, e]);
  const sheet = [["Abridged life table"], ["Age", "nMx", "lx", "nLx", "Tx", "ex"], ...body, ["1) Provisional"]];
  const [{ cells, source }] = readTables(zipped(workbookParts({ Men: sheet })), "tables.xlsx").tables;
  expect(cells.map(([age, l, , ...printed]) => [age, l, ...printed])).toEqual([
    ["age", "lx", "Lx", "Tx", "ex"],
    ...rows.map(({ x, l, L, T, e }) => [x === 85 ? "85+" : x, l, L, T, e]),
  ]);
  expect(source).toEqual({
    file: "tables.xlsx",
    sheet: "Men",
    titles: ["Abridged life table"],
    footnotes: ["1) Provisional"],
  });
});
