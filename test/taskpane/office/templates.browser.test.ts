// The templates, opened from the pane in an Excel with decimal commas.
import { boxAt } from "../../../src/sheet/address";
import { isFormula } from "../../../src/sheet/formula";
import { cellsOf } from "../../../src/sheet/plan";
import { TEMPLATES } from "../../../src/templates";
import { useExcel } from "../../support/office";

const excel = useExcel();

async function opened(book, ...names) {
  const { page, model } = await excel({ decimalComma: true, ...book });
  for (const name of names) {
    await page.getByRole("tab", { name: "Value" }).click();
    await page.getByRole("tab", { name: "Help" }).click();
    await page.getByRole("button", { name: `Open ${name}` }).click();
    await page.getByText("Opened on the new sheet").waitFor();
  }
  return { model, notice: await page.getByText("Opened on the new sheet").innerText() };
}

const boxOf = ({ row, column, rows, columns }) => [row, column, rows, columns];

test.each(TEMPLATES)("$name arrives with every cell, name, drop-down and chart", async (template) => {
  const { model, notice } = await opened({}, template.name);
  expect([notice.includes("refused"), model.active.name]).toEqual([false, template.name]);
  for (const { name, patches, dropDowns = [], charts = [] } of template.sheets) {
    const sheet = model.sheet(name);
    const filled = cellsOf(patches).filter(({ content }) => content !== undefined && content !== "");
    expect(sheet.cells.size).toBe(filled.length);
    expect(filled.map(({ row, column }) => sheet.at(row, column).formula)).toEqual(
      filled.map(({ content }) => (isFormula(content) ? `=${content.formula}` : content)),
    );
    expect(sheet.formats.filter(({ property }) => property === "Rule").map(({ box }) => box)).toEqual(
      dropDowns.map(boxOf),
    );
    expect(
      sheet.charts.map(({ title, series }) => [title, series.map(({ x, y }) => [x.box, y.sheet.name, y.box])]),
    ).toEqual(charts.map(({ title, series }) => [title, series.map(({ x, y }) => [boxOf(x), y.sheet, boxOf(y)])]));
  }
  for (const [name, formula] of Object.entries(template.names)) {
    const defined = model.named(name);
    if (defined.range) expect(defined.range.box).toEqual(boxOf(boxAt(formula.split("!")[1])));
    else expect(defined.formula).toBe(`=${formula}`);
  }
});

test("a second template keeps to its own sheets and names, and the user's are untouched", async () => {
  const { model } = await opened({ sheets: { Checks: [["mine"]] } }, "Portfolio", "Abridged table");
  expect([...model.sheet("Checks").cells.values()]).toEqual([{ value: "mine", formula: "mine" }]);
  expect(model.named("LifeTable").formula).toMatch(/^=INDEX\('Table 2'!.*'Checks 2'!/);
  expect(model.named("LifeTable_2").formula).toMatch(/^=INDEX\('Table 3'!.*'Checks 3'!/);
  expect(model.sheet("Schedule 3").at(4, 1).formula).toContain(
    "LIFE.CUBATURE_SCHEDULE(LifeTable_2,Interest_2,Spacing_2)",
  );
  expect(model.sheet("Portfolio 2").at(1, 0).value).toMatch(/sheet ‘Policies 2’.*on ‘Table 2’/);
  expect(model.sheet("Schedule 3").at(2, 0).formula).toContain("The sheet ‘Checks 3’ says why.");
});

test("if Excel refuses a chart, the figures stay and the pane says so", async () => {
  const { model, notice } = await opened({ faults: { Charts: { code: "GeneralException" } } }, "Portfolio");
  expect([notice, model.sheet("Policies").at(5, 0).value]).toEqual([
    expect.stringContaining("Its figures are whole"),
    "W-001",
  ]);
});
