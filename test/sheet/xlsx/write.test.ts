import { sheetJsInNode } from "../../../src/read/formats/sheetjs-in-node";
import { readWorkbook } from "../../../src/read/formats/workbook";
import { withAddIn } from "../../../src/sheet/xlsx/add-in";
import { toXlsx } from "../../../src/sheet/xlsx/write";
import { ADD_IN, bookWith, partsOf, sheetWith } from "../../support/preview-books";

const gridOf = (bytes) => readWorkbook(sheetJsInNode(), bytes)[0].grid;
const sheetXml = (bytes) => partsOf(bytes)["xl/worksheets/sheet1.xml"];

test("text in a written workbook stays text", async () => {
  const texts = ['=1+1 <b>"&', "007", "1-4", "#N/A", "_x0041_", "a\u0007b"];
  const bytes = await toXlsx(bookWith(Object.fromEntries(texts.map((text, k) => [`A${k + 1}`, text]))));
  expect(gridOf(bytes).flat()).toEqual(texts);
  expect(sheetXml(bytes).match(/<c [^>]*t="s"/g)).toHaveLength(texts.length);
});

test("a formula is saved with all that it spills, a 0 included, and its own text is left alone", async () => {
  const result = [
    [0, "a"],
    [1.5, 0],
  ];
  const bytes = withAddIn(await toXlsx(bookWith({ A1: { formula: 'LIFE.RULES("LIFE.MU(")', result } })), ADD_IN);
  expect(gridOf(bytes)).toEqual(result);
  expect(sheetXml(bytes)).toContain('cm="1"><f t="array" ref="A1:B2">_xldudf_LIFE_RULES(&quot;LIFE.MU(&quot;)</f>');
});

test("a formula in merged cells is no array, which Excel would refuse", async () => {
  const merges = [{ row: 0, column: 0, rows: 1, columns: 2 }];
  const sheets = [sheetWith({ A1: { formula: "1+1", result: [[2]] } }, { merges })];
  expect(sheetXml(await toXlsx(bookWith({}, { sheets })))).toContain("<f>1+1</f><v>2</v>");
});

test("a name may be a formula, and a call in it is listed for the add-in with the pane's settings", async () => {
  const names = [{ name: "Force", formula: 'MU_LAGRANGE(Data!$A$1:$B$9,5)&"<"', sheet: 0 }];
  const bytes = withAddIn(await toXlsx(bookWith({ A1: 1 }, { names })), ADD_IN, { view: "value" });
  expect(sheetJsInNode().read(bytes).Workbook.Names).toEqual([
    { Name: "Force", Sheet: 0, Ref: '_xldudf_MU_LAGRANGE(Data!$A$1:$B$9,5)&"<"' },
  ]);
  const extension = partsOf(bytes)["xl/webextensions/webextension1.xml"];
  expect(extension).toContain("<we:customFunctionIds>_xldudf_MU_LAGRANGE</we:customFunctionIds>");
  expect(extension).toContain('<we:property name="woolhouse" value="{&#34;view&#34;:&#34;value&#34;}"/>');
});

test("a sheet's name that Excel would not allow is refused", () =>
  expect(toXlsx(bookWith({}, { sheets: [sheetWith({}, { name: "x".repeat(32) })] }))).rejects.toThrow(/Rename it/));
