import { strFromU8, unzipSync } from "fflate";
import { sheetJsInNode } from "../../src/read/formats/sheetjs-in-node";
import { readWorkbook } from "../../src/read/formats/workbook";
import { formula } from "../../src/sheet/formula";
import { put } from "../../src/sheet/plan";
import { toXlsx } from "../../src/sheet/xlsx/write";

const written = (cells, saved) =>
  toXlsx([{ name: "A & B", patches: [put("A1", cells)], widths: [], frozenRows: 0 }], async () => saved);
const sheetXml = (bytes) => strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);

test("text in a written workbook stays text", async () => {
  const cells = [['=1+1 <b>"&', 2]];
  const bytes = await written(cells);
  expect(readWorkbook(sheetJsInNode(), bytes)).toEqual([{ name: "A & B", grid: cells }]);
  expect(sheetXml(bytes)).not.toContain("<f");
});

test("a formula is saved with all that it spills, a 0 included, and its own text is left alone", async () => {
  const saved = [
    [0, "a"],
    [1.5, 0],
  ];
  const bytes = await written([[formula('LIFE.RULES("LIFE.MU(")')]], saved);
  expect(readWorkbook(sheetJsInNode(), bytes)[0].grid).toEqual(saved);
  expect(sheetXml(bytes)).toContain('<f t="array" ref="A1:B2">_xldudf_LIFE_RULES(&quot;LIFE.MU(&quot;)</f>');
});
