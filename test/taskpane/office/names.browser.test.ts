// The pane in Excel remembers cells by defined names.
import { eventually } from "../../support/browser";
import { useExcel, useOfficeWorkbook } from "../../support/office";
import { Model } from "../../support/office/model";
import { formulasOf, HM, stored, table } from "./named-table";

const excel = useExcel();
const officeWorkbook = useOfficeWorkbook();

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** ä at 3%, by the plain sum. */
function annuityDue(age) {
  const lives = HM.slice(1).filter(([x]) => x >= age);
  return lives.reduce((sum, [, l], t) => sum + l / lives[0][1] / 1.03 ** t, 0);
}

test("a table on a sheet with an apostrophe is named, inserted by its name, and followed past an inserted row", async () => {
  const { page, model, raise } = await excel({ sheets: { "Tom's": HM }, decimalComma: true });
  await page.getByRole("tab", { name: "Value" }).click();
  await page.getByLabel("Age", { exact: true }).fill("90");
  await page.getByText(annuityDue(90).toFixed(6)).first().waitFor();
  expect(formulasOf(model)).toEqual({ Toms: "='Tom''s'!$A$1:$B$90" });

  for (let k = 0; k < 5; k++) model.insertRow(model.active, 0);
  await raise("changed");
  await page.getByLabel("Age", { exact: true }).fill("94");
  await page.waitForTimeout(1000);
  await page.getByText(annuityDue(94).toFixed(6)).first().waitFor();

  await page.getByLabel("Interest", { exact: true }).fill("3,5%");
  model.selection = [0, 4, 1, 1];
  await press(page, "Insert value only");
  await page.getByText("Inserted at Tom's!E1").waitFor();
  expect([4, 5, 10].map((row) => model.active.at(row, 5).formula)).toEqual([
    94,
    0.035,
    "=$F$3*LIFE.ANNUITY(Toms,$F$5,$F$6,,$F$7,$F$8,,,$F$9)",
  ]);

  await stored(model, { version: 3, table: "Toms", age: "94" });
  const reopened = await excel(model);
  await reopened.page.getByText("(Toms,94,0.035)").waitFor();
  expect(model.names).toHaveLength(1);
});

test("native formulas refer rightly to such a sheet", async () => {
  const { page, model } = await excel({ sheets: { "Tom's": HM }, decimalComma: true });
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByLabel("Columns", { exact: true }).selectOption("mu5");
  model.selection = [0, 4, 1, 1];
  await press(page, "Insert as native formulas");
  await page.getByText("Inserted at").waitFor();
  expect([...model.active.cells.values()].map(({ formula }) => formula)).toContain(
    `=IF('Tom''s'!$B$2="",NA(),'Tom''s'!$B$2)`,
  );
});

test("when the table's sheet is deleted the pane says so, and shows no figure", async () => {
  const { page, model, raise } = await excel({ sheets: { "Tom's": HM, Other: [] } });
  await page.getByRole("tab", { name: "Compare" }).click();
  await page.getByText("smooth is closest").waitFor();
  model.deleteSheet(model.active);
  await raise("deleted");
  await page.getByText("The name Toms has been deleted, or its cells have").waitFor();
  expect(await page.getByText("smooth is closest").count()).toBe(0);
});

test("a selection of several areas is explained in the pane", async () => {
  const { page } = await excel({ selection: "areas" });
  await page.getByRole("tab", { name: "Value" }).click();
  await press(page, "Use selection for table");
  expect(await page.getByText("Several areas are selected").innerText()).toContain("Select one block of cells.");
});

test("every table that has a name is offered, and nothing else that has one", async () => {
  const notes = [
    ["Region", "Lives"],
    ["North", 12],
    ["South", 30],
  ];
  const model = new Model({ sheets: { Notes: notes, "Tom's": HM } });
  model.addName("Counts", { range: { sheet: model.sheet("Notes"), box: [0, 0, 3, 2] } });
  model.addName("Mine", { range: { sheet: model.sheet("Tom's"), box: [0, 0, HM.length, 2] } });
  model.addName("Rate", { formula: "=0.04" });
  const { page } = await excel(model);
  await page.getByRole("tab", { name: "Value" }).click();
  const offered = page.locator("optgroup[label='In this workbook'] option");
  await eventually(async () => expect(await offered.allTextContents()).toEqual(["Mine"]));
});

test("a renamed table leaves its old name standing for the new, so that no formula breaks", async () => {
  const { page, model } = await excel({ sheets: { "Tom's": HM }, decimalComma: true });
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByLabel("Its name in formulas").fill("Annuitants");
  await press(page, "Rename");
  await page.getByText("Formulas that say Toms still work").waitFor();
  expect(formulasOf(model)).toEqual({ Toms: "=Annuitants", Annuitants: "='Tom''s'!$A$1:$B$90" });
  await stored(model, { table: "Annuitants" });
});

test("a basis gets a sheet and a name, and a working's formulas and formats are ones that Excel takes", async () => {
  const { page, model } = await excel({ sheets: { "Tom's": HM }, decimalComma: true });
  await page.getByRole("tab", { name: "Value" }).click();
  await page.getByLabel("Lives").selectOption("survivor");
  await press(page, "Insert with working");
  await page.getByText(/on the new sheet Value, as the cells at the selection are in use\.$/).waitFor();
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByRole("tab", { name: "Basis" }).click();
  await page.getByLabel("Multiple of q", { exact: true }).fill("87,5%");
  await press(page, "Make the table");
  await page.getByText(/the pane is now using it\.$/).waitFor();
  expect(formulasOf(model).TomsBasis).toBe("='Mortality basis'!$A$8:$B$307");
  expect([3, 7].map((row, k) => model.active.at(row, 1 - k).formula)).toEqual([
    0.875,
    '=LIFE.ADJUST(Toms,IF($B$4="",NA(),$B$4),IF($B$5="",NA(),$B$5),IF($B$6="",NA(),$B$6))',
  ]);
});

describe("naming cells", () => {
  const name = (use, title, place = table) =>
    use(({ workbook, nameCells }, [where, words]) => nameCells(workbook, where, "table", words), [place, title]);

  test("never takes a name, a sheet's own name or a table that the user has", async () => {
    const model = new Model({ sheets: { "Tom's": HM }, tables: ["AM_92_3"] });
    model.addName("am_92", { formula: "=0.04" });
    model.active.names.push("AM_92_2");
    const { use } = await officeWorkbook(model);
    expect(await name(use, "AM92")).toBe("AM_92_4");
    expect(formulasOf(model)).toEqual({ am_92: "=0.04", AM_92_4: "='Tom''s'!$A$1:$B$90" });
  });

  test("uses the user's own name for just those cells, and moves no name to other cells", async () => {
    const model = new Model({ sheets: { "Tom's": HM } });
    model.addName("Mine", { range: { sheet: model.active, box: [0, 0, HM.length, 2] } });
    const { use } = await officeWorkbook(model);
    expect([await name(use, "Pri2012"), await name(use, "Mine", { ...table, rows: 50 })]).toEqual(["Mine", "Mine_2"]);
    expect(formulasOf(model).Mine).toBe("='Tom''s'!$A$1:$B$90");
  });

  test("falls back on the address in a workbook that takes no name", async () => {
    const { use } = await officeWorkbook({ sheets: { "Tom's": HM }, isReadOnly: true });
    expect(await name(use, "HM")).toEqual(table);
  });
});
