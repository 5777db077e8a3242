import { eventually, usePane } from "../../support/browser";

const paneAt = usePane();

test.each(["light", "dark"])("Help finds a function and inserts its example, in %s", async (scheme) => {
  const { sheet, pane, press, sees, check } = await paneAt("Help", scheme);
  await sees("LIFE.SENIORITY");
  await check();
  await pane.getByRole("searchbox").fill("zebra");
  await sees("Nothing matches");
  await pane.getByRole("searchbox").fill("higham theorem");
  await pane.getByRole("button", { name: /^LIFE.HIGHAM/ }).click();
  await sheet.select("I20");
  await press("Insert example");
  await eventually(async () => expect(await sheet.values("I24:L24")).toEqual([[1, 6, 18, 35]]));
  await check();
});

test("the best match comes first, says what it is for, and opens by keyboard", async () => {
  const { page, pane, sees } = await paneAt("Help");
  await pane.getByRole("searchbox").pressSequentially("gross widow's pension");
  await sees('Nothing mentions "gross"');
  await page.keyboard.press("Tab");
  expect(await page.locator(":focus").innerText()).toMatch(/^LIFE.JOINT_ANNUITY\s+.* on two independent lives/);
  await page.keyboard.press("Enter");
  await sees("The second life's table");
});

test("a template is found and opened", async () => {
  const { pane, press, sees, check } = await paneAt("Help");
  await pane.getByRole("searchbox").fill("experience study");
  await sees("1 match.");
  await check();
  await press("Open Graduation");
  await sees("Opened on the new sheet");
});
