import { eventually, usePane } from "../../support/browser";
import { makeham, range, total } from "../../support/life";
import { setAtOnce } from "../../support/preview";

const paneAt = usePane();

const annuity = (age) => total(range(70, (k) => makeham.p(age, k) / 1.05 ** k));
const liability = (...members) =>
  `Liability: ${total(members.map(([age, pension]) => pension * annuity(age))).toLocaleString("en", { maximumFractionDigits: 2, minimumFractionDigits: 2 })}`;

async function bookOf(list, scheme = "light") {
  const app = await paneAt("Value", scheme);
  const { sheet, go, press, field, sees } = app;
  await go("Book");
  await sees("Still to give: the members, the date, a rate or a curve and a table.");
  await sheet.add("List", list);
  await press("Use selection for members");
  await field("Valuation date").fill("2026-12-31");
  await field("Interest").fill("5%");
  await field("Men's table").selectOption("SULT");
  return app;
}

test("columns that are in doubt stop the valuation, and what is said of them goes into the inserted defaults", async () => {
  const list = [
    ["Ref", "Age", "Pre-97 pension", "Post-97 pension", "Term"],
    ["=A", 65, 100, 1000, 2],
    ["B", 80, 200, 500, 3],
  ];
  const { sheet, pane, field, press, sees, check } = await bookOf(list, "dark");
  await sees("could each be the amount. Say which below.");
  await check();
  expect(await pane.getByText("Liability").count()).toBe(0);
  await field("Pre-97 pension").selectOption("amount");
  await sees("leaves out ‘Post-97 pension’. Tranches are not added up");
  await field("Post-97 pension").selectOption("amount");
  await sees("‘Pre-97 pension’ and ‘Post-97 pension’ are each set to Amount");
  expect(await pane.getByText("Liability").count()).toBe(0);
  await press("Undo them");
  await field("Post-97 pension").selectOption("amount");
  await field("Term").selectOption({ label: "Not used" });
  await sees("Not used: Ref, Pre-97 pension and Term.");
  await sees(liability([65, 1000], [80, 500]));
  await sees("without ‘Pre-97 pension’");
  await check();
  await press("Leave it out");
  await sees(/2 rows at 31 December 2026\. Details/);

  await press("Insert");
  await eventually(async () => {
    const rows = new Map(await sheet.values("A1:B30"));
    expect(["amount", "columns not used"].map((label) => rows.get(label))).toEqual([
      "[Post-97 pension]",
      "Ref, Pre-97 pension, Term",
    ]);
    const ignored = (await sheet.values("A1:B30")).filter(([name]) => name === "ignore");
    expect(ignored.map(([, header]) => header)).toEqual(["[Term]", "[Pre-97 pension]"]);
    expect(rows.get("value")).toBeNear(1000 * annuity(65) + 500 * annuity(80), 1e-4);
    expect((await sheet.values("C5:C6", "Member values")).flat()).toEqual(["=A", "B"]);
  });
});

test("members past a blank row are not left out in silence, and no figure outlives its inputs", async () => {
  const { sheet, pane, field, press, sees } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
    ["", ""],
    [70, 2000],
  ]);
  await sees("Row 4 is filled, but is under the list and is not valued.");
  await sheet.select("A1:B4");
  await press("Use selection for members");
  await sees(liability([65, 1000], [70, 2000]));
  expect(await pane.getByText("is under the list").count()).toBe(0);

  await sheet.type("B2", "3000");
  await sees(liability([65, 3000], [70, 2000]));
  await field("Valuation date").fill("2026");
  expect(await pane.getByText("Liability").count()).toBe(0);
  await sees("Type the whole date");
});

test("a member who is listed twice is pointed out beside the liability", async () => {
  const ames = ["Ames", 65, 1000];
  const { sees, check } = await bookOf([["Name", "Age", "Pension"], ames, ["Bell", 70, 500], ames]);
  await sees(liability([65, 2000], [70, 500]));
  await sees("1 row is repeated, and valued again: row 4.");
  await check();
});

test("a list that grows keeps its name and its corrections, and the inserted sheets follow it", async () => {
  const { page, sheet, pane, field, press, sees, check } = await bookOf([
    ["Age", "Pension", "Term", "Pay p.a."],
    [65, 1000, 2, 1],
    [70, "-", 2, 1],
    ["", "", "", ""],
    ["", "", "", ""],
    ["Grand total", 1000, "", ""],
  ]);
  await pane.getByRole("button", { name: /^Columns/ }).click();
  await field("Term").selectOption({ label: "Not used" });
  await field("Pay p.a.").selectOption({ label: "Not used" });
  await sees(/Not used: Term and Pay p\.a\.$/);
  await sees(liability([65, 1000]));
  await sees("1 row is worth 0: B3.");
  expect(await pane.getByText("under the list").count()).toBe(0);
  await press("Insert");
  const inserted = (value, under, beside, alarm) =>
    eventually(async () => {
      const cells = await sheet.values("A1:B40", "Valuation");
      const rows = new Map(cells);
      expect(rows.get("value")).toBeNear(value, 1e-4);
      expect([rows.get("The 20 rows under the list"), rows.get("The columns beside it")]).toEqual([under, beside]);
      expect(cells[1][0]).toMatch(alarm);
    });
  await inserted(1000 * annuity(65), "hold no members", "are empty", /^$/);

  await press("B3");
  await eventually(async () =>
    expect(await page.evaluate(() => window.workbook.activeCell())).toEqual({ sheet: "List", row: 2, column: 1 }),
  );
  await sheet.paste("A4", [[80, 500, 2, 1]]);
  await sheet.paste("E1", [["Count"], [2], [1], [1]]);
  await sees("Column E is filled, but is beside the list and is not read.");
  await sees("without row 4 under the list and column E beside the list");
  await inserted(1000 * annuity(65), "are not valued", "are not read", /under the list.*press Use selection/);
  await check();

  await sheet.select("A1:E4");
  await press("Use selection for members");
  await sees("MemberList now covers List!A1:E4");
  await sees(liability([65, 2000], [80, 500]));
  await inserted(2000 * annuity(65) + 500 * annuity(80), "hold no members", "are empty", /^$/);

  await sheet.select("A1:C2");
  await press("Use selection for members");
  await sees(/inserted on MemberList still use only its cells.*\[Pay p\.a\.\] is dropped/);
  await sees(liability([65, 1000]));
});

test("a default that is chosen stays until it is removed, and one that the arrow keys pass over does not", async () => {
  const { page, pane, field } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
  ]);
  const added = pane.getByRole("button", { name: /^Remove the default/ });
  await field("Add a default").selectOption("frequency");
  await field("Add a default").selectOption("increase");
  expect(await added.count()).toBe(2);
  await field("Add a default").focus();
  for (const key of Array(3).fill("ArrowDown")) await page.keyboard.press(key, { delay: 50 });
  expect([await added.count(), await field("Frequency").count(), await field("Increase").count()]).toEqual([3, 1, 1]);
});

test("a default that has no say, a rate that may lack its sign, and terms under a curve are each noted", async () => {
  const { sheet, pane, field, press, sees, check } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
  ]);
  await field("Add a default").selectOption("increase");
  await field("Increase").fill("0.5");
  await sees("Increase is 50% a year. For 0.5%, type the % sign.");
  await sheet.paste("C1", [["Increase"]]);
  await sheet.select("A1:C2");
  await press("Use selection for members");
  await sees("The default for increase is not used, since the list has that column.");
  await sees(liability([65, 1000]));
  await press("Remove the default for increase");
  expect(await field("Add a default").locator("option[value=increase]").count()).toBe(0);

  await sheet.paste("F1", [
    ["term", "spot"],
    [1, 0.05],
    [10, 0.05],
  ]);
  await sheet.select("F1:G3");
  await press("Use selection for interest curve");
  await sees("by the name InterestCurve.");
  expect(await pane.getByText("has figures").count()).toBe(0);
  await sheet.paste("F4", [[30, 0.05]]);
  await sees("Row 4 has figures, but is under InterestCurve and is not used.");
  await check();
  await sheet.select("F1:G4");
  await press("Use selection for interest curve");
  await sees("Any sheets that were inserted on InterestCurve still use only its cells.");
  await pane.getByText("has figures").waitFor({ state: "detached" });
});

test("the inserted sheet warns of a default with no value, and sends a bad input to the summary's error", async () => {
  const { page, sheet, press, sees } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
  ]);
  await sees(liability([65, 1000]));
  await press("Insert");
  await sees("Inserted on the new sheet Valuation");
  const alarms = (words) => eventually(async () => expect(await sheet.value("A2")).toMatch(words));
  const rowOf = async (label) => Number((await sheet.beside(label)).slice(1));
  await alarms(/^$/);
  const spare = (await rowOf("Defaults")) + 1;
  for (const [row, name, value] of [
    [spare, "married", ""],
    [spare + 3, "guarantee", 10],
  ]) {
    await setAtOnce(page, `A${row}`, name);
    if (value) await setAtOnce(page, `B${row}`, value);
    await alarms(/^A default has no value.*or is under their box/);
    await sheet.select(`A${row}:B${row}`);
    await page.keyboard.press("Delete");
    await alarms(/^$/);
  }
  await setAtOnce(page, await sheet.beside("Interest"), 4.5);
  await alarms(/^There is no value\. Select the error in the summary/);
});

test("a young member who is paid from now, a spouse with no pension and a misprint are each pointed out", async () => {
  const { sheet, field, press, sees, check } = await bookOf([
    ["Age", "Pension", "NRA", "Spouse age"],
    [70, 1000, 65, 68],
    [30, 500, "", 31],
  ]);
  await sees(liability([70, 1000], [30, 500]).slice(0, -4));
  await sees("1 row is under 50, and paid from now: C3.");
  await sees("No spouse's pension is valued");
  await field("Add a default").selectOption("frequency");
  await press("Remove the default for frequency");
  expect(await field("Add a default").evaluate((select) => select === document.activeElement)).toBe(true);

  const rates = range(91, (k) => [20 + k, (k === 55 ? 10 : 1) * (1 - makeham.p(20 + k, 1))]);
  await sheet.add("Rates", [["age", "qx"], ...rates]);
  await press("Use selection for men's table");
  await sees(/Age 75: Probable misprint/);
  await check();
});

test("an imported scale with no negative rate is offered, whether or not it is in use", async () => {
  const { page, field, press } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
  ]);
  const rows = range(91, (k) => [20 + k, ...range(5, () => Math.min(0.015, (90 - k) / 2000))]);
  const text = [["Improvement scale B"], ["age", ...range(5, (k) => 2021 + k)], ...rows].join("\n");
  const chooser = page.waitForEvent("filechooser");
  await press("Import tables, scales or a curve");
  await (await chooser).setFiles({ name: "b.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await press("Import");
  await field("Women's improvement").locator("option", { hasText: "ImprovementScaleB" }).waitFor({ state: "attached" });
});
