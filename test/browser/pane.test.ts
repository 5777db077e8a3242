import { eventually, expectAccessible, usePane } from "../support/browser";
import { makeham, range, total } from "../support/life";

const paneAt = usePane();

describe.each(["light", "dark"])("in %s", (scheme) => {
  test("Compare ranks the methods for every quantity, and explains bad input", async () => {
    const { pane, field, press, sees, check } = await paneAt("Compare", scheme);
    expect(await pane.locator(".woolhouse").evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
      scheme === "dark" ? "rgb(41, 41, 41)" : "rgb(255, 255, 255)",
    );
    await field("Table").selectOption("SULT");
    for (const [quantity, method] of [
      ["annuity", "perks6"],
      ["mu", "lagrange7"],
      ["lived", "wickens"],
      ["integral", "shovelton"],
      ["assurance", "bayley"],
    ]) {
      await field("Quantity").selectOption(quantity);
      await pane.getByRole("button", { name: method, exact: true }).click();
      await pane.locator("figcaption", { hasText: method }).waitFor();
    }
    await sees("smooth is closest");
    await sees("(log scale)");
    await pane.getByRole("button", { name: /^Methods/ }).click();
    await check();
    await press("None");
    await sees("No method is chosen");
    await field("phillips").check();
    await sees("phillips is closest");
    await field("Interest").fill("3");
    await sees("write 3%");
    await check();
  });

  test("Rules steps through a family, decomposes, and sends a user's weights to Compare", async () => {
    const { pane, field, press, sees, check } = await paneAt("Rules", scheme);
    for (const fold of ["Integrate your own values", "Wickens's family", "Rich's decomposition"]) await press(fold);
    await press("Next");
    await sees("this is weddle");
    await sees("33/25");
    await check();
    for (const rule of ["gregory", "shovelton", "king"]) {
      await field("Rule").selectOption(rule);
      await check();
    }
    await field("Rule").selectOption("own");
    await field("One panel's weights, in any scale").fill("7 32 12 32 7");
    await sees("Degree 5, on 4 intervals");
    await pane.getByRole("button", { name: "Send to Compare" }).first().click();
    const figures = async (name) =>
      (await pane.getByRole("row", { name: new RegExp(`^${name}`) }).innerText()).replace(name, "");
    expect(await figures("own")).toBe(await figures("boole"));
  });

  test("Tables marks a misprint as soon as it is typed, and graduates as the slider moves", async () => {
    const { page, sheet, pane, sees, check } = await paneAt("Tables", scheme);
    await sees("No misprint was found");
    await sheet.type("B32", "82824");
    await sees(/Age 40: Probable misprint\. It is 82824; its neighbours suggest 8228\d/);
    await sees("probable misprint");
    await check();
    await pane.getByRole("tab", { name: "Graduate" }).click();
    await pane.getByRole("row", { name: /chi-squared.*Pass/ }).waitFor();
    await pane.getByRole("slider").focus();
    await page.keyboard.press("Home");
    await pane.getByRole("row", { name: /smoothness.*Fail/ }).waitFor();
    await check();
  });

  test("Value shows the symbol and a working that adds up", async () => {
    const { pane, field, press, sees, check } = await paneAt("Value", scheme);
    await field("Table").selectOption("SULT");
    await press("Frequency, deferment, increases and more");
    for (const [name, text] of Object.entries({ Interest: "5%", Term: "10", "Times a year": "12", Increase: "linear" }))
      await field(name).fill(text);
    const exact = total(range(120, (k) => ((1 + Math.floor(k / 12)) * makeham.p(65, k / 12)) / 1.05 ** (k / 12) / 12));
    await sees(exact.toFixed(6));
    expect(await pane.locator(".answer annotation").textContent()).toBe(
      String.raw`(I\ddot{a})^{(12)}_{65:\overline{10}\mkern-2mu|}`,
    );
    expect(total((await pane.locator("tbody td:last-child").allInnerTexts()).map(Number))).toBeNear(exact, 5e-6);
    await check();
    await field("Age").fill("5");
    await sees("starts at 20");
  });

  test("Help finds a function and inserts its example", async () => {
    const { sheet, pane, press, sees, check } = await paneAt("Help", scheme);
    await sees("LIFE.SENIORITY");
    await check();
    await pane.getByRole("searchbox").fill("zebra");
    await sees("No function matches");
    await pane.getByRole("searchbox").fill("higham theorem");
    await press("LIFE.HIGHAM");
    await sheet.select("I20");
    await press("Insert example");
    await eventually(async () => expect(await sheet.values("I20:L20")).toEqual([[1, 6, 18, 35]]));
    await check();
  });
});

test("the pane works by keyboard alone", async () => {
  const { page, sheet, pane, sees } = await paneAt("Compare");
  await sheet.select("I20");
  await pane.getByRole("tab", { name: "Compare" }).focus();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Enter", ...range(6, () => "Tab")])
    await page.keyboard.press(key);
  await page.keyboard.type("97");
  await sees("= 1.000000");
  for (const key of ["Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await eventually(async () => expect(await sheet.value("I20")).toBe(1));
});

test("nothing is overwritten without asking, and the table never is", async () => {
  const { page, sheet, press, sees } = await paneAt("Value");
  await sheet.select("F2");
  await press("Insert formula");
  await expectAccessible(page, "[role=dialog]");
  await press("Cancel");
  expect(await sheet.value("F2")).toMatch(/^The Institute/);
  await press("Insert formula");
  await press("Overwrite");
  await eventually(async () => expect(typeof (await sheet.value("F2"))).toBe("number"));
  await sheet.select("B5");
  await press("Insert formula");
  await page.getByRole("dialog").waitFor();
  expect(await page.getByRole("button", { name: "Overwrite" }).count()).toBe(0);
  await press("Use a new sheet");
  await sees("on the new sheet Value");
});
