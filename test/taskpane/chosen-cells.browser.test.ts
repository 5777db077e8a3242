// Inputs that are taken from cells, and choices that must not outlive what they were made for.
import { eventually, usePane } from "../support/browser";
import { makeham, range, total } from "../support/life";

const paneAt = usePane();

const annuity = (age, i, m = 1) => total(range(70 * m, (k) => makeham.p(age, k / m) / (1 + i) ** (k / m) / m));

test("inputs from cells follow edits and inserted rows, in the pane and in what it inserts", async () => {
  const { page, sheet, pane, field, press, sees, answer, check } = await paneAt("Value");
  await sheet.add("Assumptions", [[0.04], [70], [12]]);
  await field("Table").selectOption("SULT");
  await sheet.select("A5");
  await press("Take Interest from the selected cell");
  await sees("Assumptions!A5 is empty");
  await sheet.select("A1");
  await press("Take Interest from the selected cell");
  await field("Age").fill("=a2");
  await field("Age").press("Enter");
  await sees("70 in Assumptions!A2");
  await sheet.select("A3");
  await field("How often").selectOption("From the selected cell");
  await eventually(async () => expect(await answer()).toBeNear(annuity(70, 0.04, 12), 1e-6));
  await check();

  await sheet.select("D1");
  await press("Insert value only");
  await sees("Inserted at Assumptions!D1");
  await page.evaluate(() => void window.univerAPI.getActiveWorkbook().getActiveSheet().insertRowBefore(0));
  await sheet.type("A2", "0.06");
  await eventually(async () =>
    expect([await answer(), await sheet.value("E12")]).toBeNear(Array(2).fill(annuity(70, 0.06, 12)), 1e-6),
  );

  await sheet.select("A3");
  await page.keyboard.press("Delete");
  await sees("Age is taken from Age, which is empty");
  expect(await pane.locator(".answer").count()).toBe(0);
  await eventually(async () => expect(await sheet.value("E12")).toMatch(/^#/));
});

test("true values fall with the quantity or the table, and wait for a word when interest changes", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Compare");
  await sheet.paste("J1", [
    ["age", "Abar"],
    [60, 0.6],
    [70, 0.7],
  ]);
  const take = async () => {
    await press("Use selection for true values");
    await sees("against your tabulated values");
  };
  for (const [label, option] of [
    ["Table", "SULT"],
    ["Quantity", "annuity"],
  ]) {
    await take();
    await field(label).selectOption(option);
    await sees("against the smooth model");
    expect(await field("True values").inputValue()).toBe("table");
  }
  await field("Quantity").selectOption("assurance");
  await take();
  await field("Interest").fill("4%");
  await sees("chosen when interest was 3%, and it is now 4%");
  expect(await pane.getByText("closest").count()).toBe(0);
  await check();
  await press("They are at 4%");
  await sees("against your tabulated values");
});

test("an annuity's options do not pass to an assurance, and one that is folded away is named", async () => {
  const { field, press, sees, answer } = await paneAt("Value");
  await field("Table").selectOption("SULT");
  await field("How often").selectOption("Monthly");
  await press("Deferment, increases and more");
  await field("Years deferred").fill("5");
  await press("Years deferred: 5");
  await sees("deferred 5 years");
  await field("Benefit").selectOption("Assurance");
  await eventually(async () => expect(await answer()).toBeNear(1 - (0.03 / 1.03) * annuity(65, 0.03), 1e-6));
});

test("true values of another quantity are doubted, and are never offered as a life table", async () => {
  const { sheet, pane, go, field, press, sees } = await paneAt("Compare");
  await field("Table").selectOption("SULT");
  await field("Quantity").selectOption("annuity");
  await sheet.add("Printed", [["age", "Abar"], ...range(71, (k) => [20 + k, 0.15 * 1.025 ** k])]);
  await press("Use selection for true values");
  await sees(/Nothing is ranked, since the true values average .* Check their quantity/);
  await go("Value");
  await eventually(async () =>
    expect(await pane.locator("optgroup[label='In this workbook'] option").allTextContents()).toEqual(["HealthyMales"]),
  );
});
