import { eventually, usePane } from "../../support/browser";
import { rowsOf } from "../../support/life";

const paneAt = usePane();

test("Compare states its span, follows a new one, and inserts what it shows", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Compare");
  const rankOf = (method) =>
    pane
      .getByRole("row")
      .filter({ has: pane.page().getByRole("button", { name: method, exact: true }) })
      .getByRole("cell")
      .first()
      .innerText();
  await sees("Unless you choose, the ages are 20 to 70");
  await press("Show all 24 methods");
  await sees("Bayley's cubature");
  expect(await rankOf("simpson")).toBe("2");
  await field("From age").fill("10");
  await field("To age").fill("90");
  await sees("At ages 10, 20, …, 90");
  await sees(/Age 90 makes \d\d% of its error/);
  await check();
  await press("Show only the main methods");
  await field("From age").fill("85.5");
  await field("To age").fill("89");
  await sees("There is no age to compare from 85.5 to 89");
  await field("From age").fill("65");
  await sees("At ages 65, 75 and 85");
  const shown = await pane.locator(".ranked").allInnerTexts();
  await press("Insert ranking");
  await eventually(async () => {
    const rows = await sheet.values("A1:J30");
    const top = rows.findIndex(([first]) => first === "method");
    expect(rows[top].slice(7)).toEqual([65, 75, 85]);
    expect(rows.slice(top + 1).flatMap(([name]) => name || [])).toEqual(shown);
  });
});

test("on a five-yearly table smooth is not ranked, and at the table's own spacing nothing is", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Compare");
  await sheet.add("Abridged", [["age", "lx"], ...rowsOf("HM").filter(([age]) => age % 5 === 0)]);
  await press("Use selection for table");
  await sees("smooth is not ranked");
  await sees("closest of those ranked");
  await check();
  await field("Spacing, in years").fill("5");
  await sees("No method can be ranked");
  expect(await pane.getByText("closest").count()).toBe(0);
});

test("Phillips's comparison leaves the user's own as it was", async () => {
  const { pane, field, press, sees } = await paneAt("Compare");
  await field("Table").selectOption("SULT");
  await field("Interest").fill("5%");
  await field("To age").fill("50");
  await sees("At ages 20, 30, 40 and 50");
  const before = await pane.locator("main").innerText();
  await press("See Phillips's own comparison, of 1951");
  await press("wickens2");
  await sees("Ā by wickens2");
  await press("Back to your own table");
  await eventually(async () => expect(await pane.locator("main").innerText()).toBe(before));
  expect(await field("Interest").inputValue()).toBe("5%");
});
