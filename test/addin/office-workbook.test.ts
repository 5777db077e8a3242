import { officeWorkbook as workbook } from "../../src/taskpane/office-workbook";
import { restoreSettings, settingsToStore } from "../../src/taskpane/settings";
import { TEMPLATES } from "../../src/templates";
import { formula, put } from "../../src/templates/sheet";
import { installExcel } from "../support/excel";

const rows = {
  Data: [
    ["age", "lx"],
    [60, 100],
    [61, 50],
  ],
};
const table = { sheet: "Data", row: 0, column: 0, rows: 3, columns: 2 };
const excel = (initial = {}) => installExcel(globalThis, { rows, active: "Data", ...initial });

test("the stand-in refuses a read before load and sync, and holds a write until a sync", async () => {
  const state = excel();
  const run = (batch) =>
    Excel.run({ delayForCellEdit: true }, async (context) => batch(context.workbook.getActiveCell(), context));
  await expect(run((cell) => cell.load("values").values)).rejects.toThrow(/PropertyNotLoaded/);
  await expect(run((cell, context) => context.sync().then(() => cell.values))).rejects.toThrow(/PropertyNotLoaded/);
  await run((cell) => (cell.formulas = [[1]]));
  expect(state.sheets.Data.get("0,0").value).toBe("age");
});

test.each([
  ["one cell", [1, 1, 1, 1]],
  ["whole columns", [0, 0, 1_048_576, 3]],
])("a selection of %s gives the table", async (_name, selected) => {
  excel({ selected });
  expect(await workbook.selection()).toEqual(table);
  expect(await workbook.values(table)).toEqual(rows.Data);
});

test("an empty selection, a huge one and a lost sheet are explained", async () => {
  excel({ selected: [9, 9, 2, 2] });
  await expect(workbook.selection()).rejects.toThrow(/selection is empty/);
  await expect(workbook.values({ ...table, rows: 200_000 })).rejects.toThrow(/200,000/);
  await expect(workbook.values({ ...table, sheet: "Gone" })).rejects.toThrow(/no longer a sheet/);
});

test("a cell is in use if it has a formula or a spilled value", async () => {
  const { sheets } = excel({ selected: [4, 3, 2, 2] });
  const place = { ...(await workbook.activeCell()), rows: 1, columns: 1 };
  expect(await workbook.isEmpty(place)).toBe(true);
  for (const cell of [
    { value: "", formula: '=""' },
    { value: 5, formula: "" },
  ]) {
    sheets.Data.set("4,3", cell);
    expect(await workbook.isEmpty(place)).toBe(false);
  }
});

test("only a formula is written as one, and text stays text", async () => {
  const { sheets } = excel();
  await workbook.write(table, [
    put("A1", [
      [formula("1+1"), "=1+1"],
      ["1-4", 7],
    ]),
  ]);
  expect([...sheets.Data.values()]).toEqual([
    { value: 0, formula: "=1+1" },
    { value: "=1+1", formula: "=1+1", isText: true },
    { value: "1-4", formula: "1-4", isText: true },
    { value: 7, formula: 7 },
  ]);
});

test("a new sheet takes a name that Excel allows, and never one in use", async () => {
  excel();
  const add = (name) => workbook.addSheet({ name, patches: [put("A1", [[1]])], widths: [], frozenRows: 0 });
  expect([
    await add("DATA"),
    await add("'2020/22 [m]: a name that is far too long'"),
    await add("???"),
    await add("history"),
  ]).toEqual(["DATA 2", "2020 22  m   a name that", "Table", "history 2"]);
});

test.each(TEMPLATES)("$name opens with its formulas, formats and frozen header", async (template) => {
  const state = excel();
  await workbook.addSheet(template);
  expect(state.active).toBe(template.name);
  expect([...state.sheets[template.name].values()].some((cell) => /^=.*LIFE\./.test(cell.formula))).toBe(true);
  expect(state.formats).toEqual(
    expect.arrayContaining([[template.name, "frozen", 7], expect.arrayContaining(["columnWidth"])]),
  );
});

test("a change to any sheet is heard", async () => {
  const { handlers } = excel();
  const listener = jest.fn();
  workbook.onChange(listener);
  await workbook.activeCell();
  for (const handler of handlers) await handler();
  expect(listener).toHaveBeenCalledTimes(2);
});

test.each([
  [undefined, undefined],
  [{ isDarkTheme: true }, true],
  [{ bodyBackgroundColor: "#262626" }, true],
  [{ bodyBackgroundColor: "#E6E6E6" }, false],
])("the theme %j is dark: %s", (officeTheme, dark) => {
  globalThis.Office = { context: { officeTheme } };
  expect(workbook.isDark()).toBe(dark);
});

describe("settings", () => {
  // As the first release stores them. Every later one must open these whole.
  const VERSION_1 = {
    version: 1,
    view: "value",
    builtIn: "UK2023F",
    table,
    interest: "4,5%",
    spacing: "5",
    quantity: "mu",
    leftOut: ["king"],
    tabulated: table,
    ownWeights: "1, 4, 1",
    rule: "own",
    weightsDraft: "1 1",
    familyStep: "0.02",
    series: table,
    seriesStep: "2",
    tail: "zero",
    tablesTab: "graduate",
    columns: "mu5",
    crude: table,
    graduation: "higham",
    lambda: "100",
    product: "assurance",
    age: "40",
    term: "10",
    timing: "continuous",
    frequency: "12",
    defer: "1",
    increase: "linear",
    certain: "5",
    duration: "2",
    method: "udd",
  };

  test("of version 1 come back whole through the workbook", async () => {
    excel();
    expect(await workbook.loadSettings()).toBeUndefined();
    await workbook.saveSettings(settingsToStore(restoreSettings(VERSION_1), undefined));
    expect(await workbook.loadSettings()).toEqual({ ...VERSION_1, pickedColumn: "", pickedKind: "", pickedPer: "" });
  });

  test("that are damaged give way to the defaults one by one", () => {
    expect(restoreSettings({ ...VERSION_1, table: { sheet: 3 }, age: 7 })).toMatchObject({
      table: null,
      age: "65",
      term: "10",
    });
  });

  test("of a later version are never overwritten", () =>
    expect(settingsToStore(restoreSettings({}), { version: 2 })).toBeUndefined());
});
