// officeWorkbook's reading and writing, through Microsoft's office.js.
import { formula } from "../../../src/sheet/formula";
import { put } from "../../../src/sheet/plan";
import { eventually } from "../../support/browser";
import { range } from "../../support/life";
import { useOfficeWorkbook } from "../../support/office";

const excel = useOfficeWorkbook();
const ROWS = [
  ["age", "lx"],
  [60, 100],
  [61, 50],
];
const sheets = { Data: ROWS };
const table = { sheet: "Data", row: 0, column: 0, rows: 3, columns: 2 };
const planOf = (name, cells) => ({ name, patches: [put("A1", cells)], widths: [], frozenRows: 0 });

test("the host is strict: it refuses an unloaded property, a newer API, a bad shape and a bad name", async () => {
  const { use } = await excel({ sheets });
  const codes = await use(() =>
    Promise.all(
      [
        (book) => book.getActiveCell().values,
        (book) => book.worksheets.onColumnSorted,
        (book) => (book.getActiveCell().formulas = [[1, 2]]),
        (book) => (book.getActiveCell().formulas = [["=SUM(1;2)"]]),
        (book) => book.names.add("AM92", book.getActiveCell()),
        (book) => book.worksheets.add("data"),
      ].map((act) => Excel.run(async ({ workbook }) => void act(workbook)).catch((error) => error.code)),
    ),
  );
  expect(codes).toEqual([
    "PropertyNotLoaded",
    "ApiNotFound",
    "InvalidArgument",
    "InvalidArgument",
    "InvalidArgument",
    "ItemAlreadyExists",
  ]);
});

test.each([
  ["one cell", [1, 1, 1, 1]],
  ["whole columns", [0, 0, 1_048_576, 3]],
  ["the whole sheet", [0, 0, 1_048_576, 16_384]],
])("a selection of %s gives the table, even while a cell is being edited", async (_name, selection) => {
  const { ask } = await excel({ sheets, selection, isEditing: true });
  expect([await ask("selection"), await ask("values", table)]).toEqual([table, ROWS]);
});

test("a cell is in use if it has a formula or a spilled value", async () => {
  const { ask, model } = await excel({ sheets, selection: [4, 3, 2, 2] });
  const place = { ...(await ask("activeCell")), rows: 1, columns: 1 };
  expect(await ask("isEmpty", place)).toBe(true);
  for (const cell of [
    { value: "", formula: '=""' },
    { value: 5, formula: "" },
  ]) {
    model.active.cells.set("4,3", cell);
    expect(await ask("isEmpty", place)).toBe(false);
  }
});

test("only a formula is written as one, and text stays text", async () => {
  const { ask, model } = await excel({ sheets });
  const texts = ["=1+1", "1-4", "007", "'quoted", "+x", "@a"];
  await ask("write", table, [put("A1", [[formula("1+1"), 7, ...texts]])]);
  expect([...model.active.cells.values()]).toEqual([
    { value: 0, formula: "=1+1" },
    ...[7, ...texts].map((value) => ({ value, formula: value })),
  ]);
});

test("a column is widened for what is written, and never narrowed", async () => {
  const { ask, model } = await excel({ sheets });
  await ask("write", table, [put("A1", [[1, 2]])], [3, 20]);
  expect(model.active.formats).toEqual([{ box: [0, 1, 1, 1], property: "ColumnWidth", value: 114 }]);
});

test("a new sheet takes a name that Excel allows, and never one in use", async () => {
  const { use } = await excel({ sheets });
  const names = [];
  for (const name of ["DATA", "'2020/22 [m]: a name that is far too long'", "???", "history"])
    names.push(await use(({ workbook, addSheet }, plan) => addSheet(workbook, plan), planOf(name, [[1]])));
  expect(names).toEqual(["DATA 2", "2020 22 m a name that is", "Table", "history 2"]);
});

test("12 MB of cells are written in parts, and read back in parts", async () => {
  const { use, ask, model } = await excel();
  const rows = range(6000, (k) => [k, `${k}`.padEnd(1000, "é")]);
  await use(({ workbook, addSheet }, plan) => addSheet(workbook, plan), planOf("Long", rows));
  expect(model.sheet("Long").cells.size).toBe(12_000);
  expect(await ask("values", { sheet: "Long", row: 0, column: 0, rows: 6000, columns: 2 })).toEqual(rows);
});

test("an edit, a calculation and a deleted sheet are each heard", async () => {
  const { use, raise, page } = await excel();
  await use(({ workbook }) => workbook.onChange(() => (window.heard = (window.heard ?? 0) + 1)));
  for (const event of ["changed", "calculated", "deleted"]) await raise(event);
  await eventually(async () => expect(await page.evaluate(() => window.heard)).toBe(3));
});

describe("Excel's own errors come in plain words, with a cure", () => {
  const cell = [put("A1", [[1]])];
  const added = { sheets: [planOf("New", [[1]])], names: { Fresh: "'New'!$A$1" } };

  test.each([
    ["several areas", { selection: "areas" }, ["selection"], /Several areas.*Select one block/],
    ["a chart", { selection: "chart" }, ["activeCell"], /A chart or shape is selected.*Select the one cell/],
    ["an empty selection", { selection: [9, 9, 2, 2] }, ["selection"], /selection is empty/],
    ["a deleted sheet", {}, ["values", { ...table, sheet: "Gone" }], /no longer a sheet called "Gone"/],
    ["a deleted name", {}, ["placeOf", "Gone"], /The name Gone has been deleted/],
    ["too many cells", {}, ["values", { ...table, rows: 200_000 }], /200,000 cells/],
    ["one cell that is too large", {}, ["write", table, [put("A1", [["x".repeat(6e6)]])]], /more than Excel will pass/],
    ["a protected workbook", { isProtected: true }, ["add", added], /Review > Protect Workbook/],
    ["a read-only workbook", { isReadOnly: true }, ["saveSettings", {}], /only for reading.*Save a copy/],
    ["merged cells", { faults: { Clear: { code: "MergedRangeConflict" } } }, ["write", table, cell], /Unmerge them/],
    [
      "a code that we do not know",
      { faults: { Values: { code: "Odd" } } },
      ["values", table],
      /only the code Odd\. Close/,
    ],
  ])("%s", async (_name, book, request, words) => {
    const { ask } = await excel({ sheets, ...book });
    await expect(ask(...request)).rejects.toThrow(words);
  });

  test("a protected sheet, which is left as it was", async () => {
    const { ask, model } = await excel({ sheets });
    model.active.isProtected = true;
    await expect(ask("write", table, cell)).rejects.toThrow(/"Data" is protected\. Choose Review > Unprotect Sheet/);
    expect(await ask("values", table)).toEqual(ROWS);
  });

  test("a write that fails part of the way leaves no shorter table behind", async () => {
    const { ask, model } = await excel({ sheets, faults: { Formulas: { code: "ConnectionFailure", after: 1 } } });
    const long = {
      ...added,
      sheets: [
        planOf(
          "New",
          range(3000, () => ["x".repeat(1000)]),
        ),
      ],
    };
    await expect(ask("add", long)).rejects.toThrow(/cannot be reached/);
    expect([model.sheets.map(({ name }) => name), model.names]).toEqual([["Data"], []]);
  });
});
