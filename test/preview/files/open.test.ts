// Files that the preview did not write.
import { strToU8, zipSync } from "fflate";
import { fromXlsx } from "../../../src/sheet/xlsx/read";
import { fieldOf, fileWith, partsOf } from "../../support/preview-books";
import { readFile } from "../../support/preview-engine";
import { workbookParts, zipped } from "../../support/xlsx";

const sheetIn = (bytes) => fromXlsx(bytes).book.sheets[0];
const ONE = '<row r="1"><c r="A1"><v>1</v></c></row>';
const name = (text) => `<definedNames><definedName name="Mine">${text}</definedName></definedNames>`;

test("a shared formula is given to each of its cells", () => {
  const rows = `<row r="2"><c r="B2"><f t="shared" ref="B2:C3" si="0">A2*$A$1</f><v>1</v></c><c r="C2"><f t="shared" si="0"/></c></row>
    <row r="3"><c r="B3"><f t="shared" si="0"/><v>3</v></c></row>`;
  expect(fieldOf("formula", sheetIn(fileWith(rows)))).toEqual({ B2: "A2*$A$1", C2: "B2*$A$1", B3: "A3*$A$1" });
});

test("the cells of a spill are left empty, so that it can spill again", () => {
  const sheet = sheetIn(
    fileWith(`<row r="1"><c r="A1" cm="1"><f t="array" ref="A1:A2">_xlfn.SEQUENCE(2)</f><v>1</v></c></row>
      <row r="2"><c r="A2"><v>2</v></c><c r="B2"><v>7</v></c></row>`),
  );
  expect([fieldOf("value", sheet), fieldOf("result", sheet)]).toEqual([{ B2: 7 }, { A1: [[1], [2]] }]);
});

test("every kind of value is read, from cells with no address too", () => {
  const rows = `<row><c t="b"><v>0</v></c><c t="e"><v>#N/A</v></c><c t="str"><v>007</v></c><c t="d"><v>2000-01-01T12:00:00</v></c>
    <c t="inlineStr"><is><t>年齢</t><rPh><t>ねんれい</t></rPh></is></c></row>`;
  expect(fieldOf("value", sheetIn(fileWith(rows)))).toEqual({
    A1: false,
    B1: { error: "#N/A" },
    C1: "007",
    D1: 36526.5,
    E1: "年齢",
  });
});

test("a style is read through its theme, its numbered colours and its built-in format", () => {
  const parts = {
    "xl/theme/theme1.xml":
      '<theme><clrScheme><dk1><sysClr val="windowText" lastClr="000000"/></dk1><accent1><srgbClr val="4080C0"/></accent1></clrScheme></theme>',
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="id0" Target="/xl/worksheets/part0.xml"/><Relationship Type="a/theme" Target="theme/theme1.xml"/></Relationships>',
    "xl/styles.xml": `<styleSheet><fonts><font><b/><i val="0"/><color indexed="10"/></font></fonts>
      <fills><fill><patternFill patternType="solid"><fgColor theme="4" tint="-0.5"/></patternFill></fill></fills>
      <cellXfs><xf fontId="0" fillId="0" numFmtId="10"/></cellXfs></styleSheet>`,
  };
  expect(fromXlsx(fileWith(ONE, { parts })).book.styles).toEqual([
    { bold: true, colour: "#FF0000", fill: "#204060", format: "0.00%" },
  ]);
});

test.each([
  [/^Charts/, { parts: { "xl/charts/chart1.xml": "<chart/>" } }],
  [/^Comments/, { parts: { "xl/comments1.xml": "<comments/>" } }],
  [/^Pivot/, { parts: { "xl/pivotTables/pivotTable1.xml": "<pivot/>" } }],
  [/^Macros/, { parts: { "xl/vbaProject.bin": "code" } }],
  [/^Tables/, { parts: { "xl/tables/table1.xml": "<table/>" } }],
  [/^Links to other/, { parts: { "xl/externalLinks/externalLink1.xml": "<link/>" } }],
  [
    /^Pictures/,
    {
      parts: {
        "xl/worksheets/_rels/part0.xml.rels":
          '<Relationships><Relationship Type="a/drawing" Target="../drawings/d.xml"/></Relationships>',
        "xl/drawings/d.xml": "<wsDr><pic/></wsDr>",
      },
    },
  ],
  [/^Drop-downs/, { after: "<dataValidations><dataValidation/></dataValidations>" }],
  [/^Conditional/, { after: "<conditionalFormatting/>" }],
  [/^Iteration/, { inWorkbook: '<calcPr iterate="1"/>' }],
  [/^Names that use.*\(Mine\)/, { inWorkbook: name("[1]Other!$A$1") }],
  [/name with no \$.*\(Mine\)/, { inWorkbook: name("Data!A1") }],
])("the loss %s is told", (loss, extras) =>
  expect(fromXlsx(fileWith(ONE, extras)).losses).toEqual([expect.stringMatching(loss)]),
);

test.each(["<f>[1]Other!A1</f>", "<f>SUM(Lives[age])</f>", '<f t="dataTable" ref="A1:A1" r1="B1"/>'])(
  "%s keeps its figure, and the user is told that it is now fixed",
  (formula) => {
    const { book, losses } = fromXlsx(fileWith(`<row><c>${formula}<v>42</v></c></row>`));
    expect([book.sheets[0].cells, losses]).toEqual([
      [{ row: 0, column: 0, value: 42 }],
      [expect.stringMatching(/will not follow.*Data!A1/)],
    ]);
  },
);

describe("a formula is calculated before the user sees it", () => {
  const doubtsIn = async (cell, extras) =>
    (
      await readFile(
        new Blob([fileWith(`<row><c><v>2</v></c><c>${cell}</c></row><row><c><v>3</v></c></row>`, extras)]),
        [],
      )
    ).doubts;

  test.each([
    ["<f>A1*A2</f><v>6</v>", []],
    ["<f>A1*A2</f>", []],
    ["<f>A1*A2</f><v>7</v>", [/Data!B1 was 7 and is 6/]],
    ["<f>A1:A2*2</f><v>4</v>", [/Data!B1 now spills/]],
    ["<f>_xlfn.FUTURE(A1)</f><v>1</v>", [/was 1 and is #NAME/, /lacks FUTURE/]],
    ["<f>SUM(_xlfn.ANCHORARRAY(A1))</f>", [/Spill references.*Data!B1/]],
  ])("%s", async (cell, doubts) =>
    expect(await doubtsIn(cell)).toEqual(doubts.map((one) => expect.stringMatching(one))),
  );

  test("dates from 1904 keep their meaning", async () =>
    expect(await doubtsIn("<f>YEAR(A1)</f><v>1904</v>", { inWorkbook: '<workbookPr date1904="1"/>' })).toEqual([
      expect.stringMatching(/from 1904/),
    ]));
});

describe("a file is refused, with cause and cure", () => {
  const plain = zipSync(
    Object.fromEntries(Object.entries(partsOf(fileWith(ONE))).map(([path, xml]) => [path, strToU8(xml)])),
    { level: 0 },
  );
  const altered = Buffer.from(Buffer.from(plain).toString("latin1").replace("<v>1</v>", "<v>7</v>"), "latin1");
  const sparse = Array.from({ length: 4000 }, (_, k) => `<row r="${k + 1}"><c r="XFD${k + 1}"><v>1</v></c></row>`).join(
    "",
  );

  test.each([
    ["that is empty", new Uint8Array(), /empty/],
    ["of text", strToU8("age,qx"), /not an \.xlsx.*import/],
    ["of an old format", new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), /\.xls .*password/],
    ["of OpenDocument", zipped({ "content.xml": "<a/>" }), /OpenDocument.*as \.xlsx/],
    ["of another zip", zipped({ "word/document.xml": "<a/>" }), /not an \.xlsx/],
    ["over 50 MB", new Uint8Array(51 * 2 ** 20), /50 MB/],
    ["that is cut short", fileWith(ONE).slice(0, 300), /damaged.*again/],
    ["with one figure altered", altered, /damaged/],
    ["with broken XML", fileWith("<row>"), /damaged/],
    ["with a word for a number", fileWith("<row><c><v>many</v></c></row>"), /damaged/],
    ["with a lost string", fileWith('<row><c t="s"><v>9</v></c></row>'), /damaged/],
    ["with a cell off the sheet", fileWith('<row><c r="A1048577"/></row>'), /damaged/],
    ["with a lost sheet", zipped({ "xl/workbook.xml": workbookParts({ Data: [] })["xl/workbook.xml"] }), /damaged/],
    ["with entities", fileWith(ONE, { parts: { "xl/styles.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a/>' } }), /entities/],
    ["with a vast spill", fileWith('<row><c><f t="array" ref="A1:XFD99999">1</f></c></row>'), /million cells/],
    ["with a vast area", fileWith(sparse), /60 million/],
  ])("%s", (_, bytes, message) => expect(() => fromXlsx(bytes)).toThrow(message));
});
