// The workbook's tables: one list, their names, and a basis made from one.
import { eventually, usePane } from "../../support/browser";
import { makeham, range, rowsOf, total } from "../../support/life";

const paneAt = usePane();

const offered = (field) => field.locator("optgroup[label='In this workbook'] option").allTextContents();

function annuityAt65(q) {
  let alive = 1;
  return total(range(60, (k) => (alive *= k ? 1 - q(64 + k) : 1) / 1.03 ** k));
}

test.each(["light", "dark"])("a basis is drawn, named, offered in every view and kept live, in %s", async (scheme) => {
  const { sheet, pane, go, field, press, sees, answer, check } = await paneAt("Tables", scheme);
  await go("Basis");
  await field("Start from").selectOption("SULT");
  await field("Multiple of q").fill("90%");
  await field("Then improve it by").selectOption("One rate a year");
  await sees("Year of the table is empty");
  await field("Year of the table").fill("2010");
  await field("Year wanted").fill("2030");
  const improved = (multiple) => (x) => multiple * (1 - makeham.p(x, 1)) * 0.99 ** 20;
  await pane.getByRole("row", { name: /^65/ }).getByText(improved(0.9)(65).toFixed(5)).waitFor();
  await pane.getByRole("img", { name: "q by age, in the original table and in the basis" }).waitFor();
  await check();

  await field("Name of the new table").fill("HealthyMales");
  await press("Make the table");
  await sees("The name HealthyMales is in use");
  await field("Name of the new table").fill("Pensioners");
  await press("Make the table");
  await sees("SULT, by a live formula");
  await sees("No misprint was found");
  await check();
  for (const view of ["Tables", "Compare", "Value"]) {
    await go(view);
    await eventually(async () => expect(await offered(field("Table"))).toEqual(["HealthyMales", "Pensioners"]));
  }
  await eventually(async () => expect(await answer()).toBeNear(annuityAt65(improved(0.9)), 1e-5));
  await sheet.type(await sheet.beside("Multiple of q"), "75%");
  await eventually(async () => expect(await answer()).toBeNear(annuityAt65(improved(0.75)), 1e-5));
  await sheet.type(await sheet.beside("Multiple of q"), "75");
  await sheet.type(await sheet.beside("Year wanted"), "soon");
  await sees("Pensioners is a formula that gives #VALUE!");
});

test("a renamed table takes its formulas with it, and a name that Excel would refuse is refused", async () => {
  const { sheet, go, field, press, sees } = await paneAt("Value");
  await press("Insert value only");
  await sees("on the new sheet Value");
  await go("Tables");
  for (const [name, cure] of [
    ["AM92", "AM_92 will do"],
    ["old men", "OldMen will do"],
    ["SULT", "such as SULT_2"],
  ]) {
    await field("Its name in formulas").fill(name);
    await press("Rename");
    await sees(cure);
  }
  await field("Its name in formulas").fill("Institute");
  await press("Rename");
  await sees("HealthyMales is now called Institute");
  await eventually(async () => expect(await offered(field("Table"))).toEqual(["Institute"]));
  const cell = await sheet.beside("Value");
  expect(await sheet.formulas(cell)).toEqual([expect.stringContaining("LIFE.ANNUITY(Institute,")]);
  await sheet.type(await sheet.beside("Age"), "95");
  const [l95, l96, l97] = rowsOf("HM")
    .slice(85)
    .map(([, l]) => l);
  await eventually(async () =>
    expect(await sheet.value(cell)).toBeNear(1 + (l96 / 1.03 + l97 / 1.03 ** 2) / l95, 1e-12),
  );
});

test("a table that is mended after it was picked stays in the list", async () => {
  const { sheet, field, press, sees, answer } = await paneAt("Value");
  const rows = rowsOf("HM");
  await sheet.add("Ours", [["age", "lx"], ...rows.with(5, [15, 200_000])]);
  await press("Use selection for table");
  await sees(/at age 15/i);
  await sheet.type("B7", String(rows[5][1]));
  await eventually(answer);
  await field("Table").selectOption("SULT");
  await eventually(async () => expect(await offered(field("Table"))).toEqual(["HealthyMales", "Ours_2"]));
});

test("nothing is inserted in the room that a basis has to grow", async () => {
  const { sheet, go, field, press, sees } = await paneAt("Tables");
  await go("Basis");
  await field("Age rating, in years").fill("5");
  await press("Make the table");
  await sees("the pane is now using it");
  await go("Value");
  await sheet.select("A200");
  await press("Insert value only");
  await sees("on the new sheet Value");
});
