import { groupsTo, printed, withTrapezium } from "../../support/abridged";
import { eventually, usePane } from "../../support/browser";
import { range } from "../../support/life";
import { HE } from "../../support/population";

const paneAt = usePane();

async function abridged(cells) {
  const app = await paneAt("Tables");
  await app.go("Abridged");
  if (cells) {
    await app.sheet.paste("J1", cells);
    await app.press("Use selection for table");
    await app.sees("by the name LifeTable");
  }
  const offered = () =>
    app
      .field("Fill it in by")
      .locator("option")
      .evaluateAll((options) => options.map(({ value }) => value));
  return { ...app, offered };
}

test("a yearly table is given no bound, and a sample is offered that works by keyboard", async () => {
  const { page, pane, field, sees, check } = await abridged();
  await sees("has every age already");
  expect(await pane.getByText("±").count()).toBe(0);
  await check();
  await pane.getByRole("button", { name: "Try a sample" }).focus();
  await page.keyboard.press("Enter");
  await sees("L is used.");
  await check();
  await field("Fill it in by").focus();
  await page.keyboard.press("ArrowDown");
  await sees("This method takes l alone");
  await field("Name of the new table").fill("Filled");
  await page.keyboard.press("Enter");
  await sees("Filled is on the new sheet");
});

test("the tasks' tabs fit the pane in one row", async () => {
  const { pane, check } = await abridged();
  const tabs = pane.getByRole("tablist", { name: "Tasks" }).getByRole("tab");
  const tops = await tabs.evaluateAll((all) => all.map((tab) => tab.offsetTop));
  expect(tops).toEqual(Array(4).fill(tops[0]));
  await check();
});

test("with no L, lived is not offered, and an open table is valued to its last age", async () => {
  const { pane, field, sees, offered, check } = await abridged(printed(groupsTo(85), "lx"));
  await sees("If the publisher prints one, select it with the table");
  expect(await offered()).toEqual(["smooth", "udd", "constant", "balducci"]);
  await sees("these assurances stop there too. For whole life, take in");
  await pane.getByRole("columnheader", { name: "Ā to age 85" }).waitFor();
  await field("Last age").fill("110");
  await sees("from age 0 to 110");
  await check();
});

test("an L that is only the trapezium is said not to be used, and so is one beside a column picked by hand", async () => {
  const { pane, field, sees, offered } = await abridged(withTrapezium(groupsTo(100)));
  await sees(/L is not used.*falls back on l.*trapezium/);
  await pane.getByRole("button", { name: "Its source and reading" }).click();
  await field("It holds").selectOption("lx");
  await sees("A column that is picked by hand is read alone");
  expect(await offered()).not.toContain("lived");
});

test("a select table, which is yearly, has nothing to fill in", async () => {
  const { sees } = await abridged([
    ["x", "q[x]", "q(x+1)"],
    ...range(60, (k) => [40 + k, 0.8 * HE.q(40 + k), HE.q(41 + k)]),
  ]);
  await sees("LifeTable has every age already");
});

test("a file that is imported here is filled in here, with its L", async () => {
  const { pane, sees } = await abridged();
  const text = printed(groupsTo(85), "lx", "Lx").join("\n");
  await pane
    .locator("input[type=file]")
    .setInputFiles({ name: "Men.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await pane.getByRole("button", { name: /^Import/ }).click();
  await sees("L is used.");
});

test("Help leads here", async () => {
  const { pane, press } = await paneAt("Help");
  await pane.getByRole("searchbox").fill("ungroup five-year age groups");
  await press("Go to Fill in an abridged table");
  await eventually(async () =>
    expect(await pane.getByRole("tab", { name: "Abridged" }).getAttribute("aria-selected")).toBe("true"),
  );
});

test("one press values on the yearly table, and Compare ranks nothing on it or on a basis made from it", async () => {
  const { pane, go, field, press, sees, answer, check } = await abridged(printed(groupsTo(85), "lx"));
  await field("Last age").fill("110");
  await press("Make the table");
  await sees("Value on LifeTableYearly");
  await check();
  await press("Value on LifeTableYearly");
  await eventually(async () => expect(await answer()).toBeGreaterThan(10));
  await go("Compare");
  await sees("Nothing is ranked, since LifeTableYearly was filled in from LifeTable.");
  await go("Tables");
  await go("Basis");
  await field("Multiple of q").fill("110%");
  await field("Name of the new table").fill("Loaded");
  await press("Make the table");
  await sees("Loaded is on the new sheet");
  await go("Compare");
  await sees("Nothing is ranked, since Loaded was filled in from LifeTable.");
  expect(await pane.getByText("closest").count()).toBe(0);
});

test("a probable misprint comes before the columns that it sets at odds", async () => {
  const cells = printed(groupsTo(100), "lx", "Lx", "ex");
  cells[groupsTo(100).indexOf(50) + 1][1] += 900;
  const { pane, sees, check } = await abridged(cells);
  await sees("Insert Ā and its bounds");
  expect(await pane.getByRole("alert").first().innerText()).toMatch(/Age 50: Probable misprint/);
  await check();
});

test("an empty selection is refused, and uses up no name", async () => {
  const { sheet, press, sees } = await abridged();
  await sheet.select("P30");
  await press("Use selection for table");
  await sees(/There is nothing in .*P30/);
  await sheet.paste("J1", printed(groupsTo(85), "lx"));
  await press("Use selection for table");
  await sees("by the name LifeTable.");
});
