import { eventually, usePane } from "../support/browser";
import { makeham, range, total } from "../support/life";

const paneAt = usePane();

describe.each(["light", "dark"])("in %s", (scheme) => {
  test("Compare ranks the methods for every quantity, and explains bad input", async () => {
    const { pane, field, press, sees, check } = await paneAt("Compare", scheme);
    expect(await pane.locator(".woolhouse").evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(
      scheme === "dark" ? "rgb(41, 41, 41)" : "rgb(255, 255, 255)",
    );
    await field("Table").selectOption("SULT");
    await press("Show all 24 methods");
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
    const figures = (name) =>
      pane
        .getByRole("row", { name: new RegExp(`^\\d+= ${name}`) })
        .locator("td + td + td")
        .allInnerTexts();
    await sees("Your own weights. The panel");
    await press("Show all 25 methods");
    await sees("Boole's rule");
    expect([(await figures("own")).length, await figures("own")]).toEqual([3, await figures("boole")]);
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
    await press("Deferment, increases and more");
    for (const [name, text] of Object.entries({ Interest: "5%", Term: "10", Increase: "linear" }))
      await field(name).fill(text);
    await field("How often").selectOption("Monthly");
    const exact = total(range(120, (k) => ((1 + Math.floor(k / 12)) * makeham.p(65, k / 12)) / 1.05 ** (k / 12) / 12));
    await sees(exact.toFixed(6));
    expect(await pane.locator(".answer annotation").textContent()).toBe(
      String.raw`(I\ddot{a})^{(12)}_{65:\overline{10}\mkern-2mu|}`,
    );
    expect(total((await pane.locator("tbody td:last-child").allInnerTexts()).map(Number))).toBeNear(exact, 5e-6);
    await check();
    await field("Age").fill("5");
    await sees("starts at 20");

    await field("Age").fill("65");
    await field("Benefit").selectOption("Endowment");
    await field("Lives").selectOption("joint");
    await field("Sum assured").fill("2,500,000");
    for (const find of ["Its value", "Net premium", "Reserve"]) {
      await field("Find").selectOption(find);
      await pane.getByRole("row", { name: /^Maturity/ }).waitFor();
      await check();
    }
  });

  test("the first screen says what this is, and each job leads to its view", async () => {
    const { page, go, sees, check } = await paneAt(undefined, scheme);
    await sees("turns a life table into annuities");
    await check();
    for (const [job, sign] of [
      ["Value a pension", "The working"],
      ["Check a table", "No misprint was found"],
      ["Build a basis", "Multiple of q"],
      ["Compare methods", "is closest"],
      ["Find a function", "Templates"],
    ]) {
      await page.getByRole("button", { name: job }).click();
      await sees(sign);
      await check();
      await go("Start");
    }
  });
});

test("the pane works by keyboard alone", async () => {
  const { page, sheet, pane, sees } = await paneAt("Start");
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(25);
      await page.keyboard.press("Tab");
    }
  };
  await sheet.select("I1");
  await pane.getByRole("tab", { name: "Start" }).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await tabTo(pane.getByLabel("Age", { exact: true }));
  await page.keyboard.type("97");
  await sees("= 1.000000");
  await tabTo(pane.getByRole("button", { name: "Insert value only" }));
  await page.keyboard.press("Enter");
  await eventually(async () => expect(await sheet.values("I11:J11")).toEqual([["Value", 1]]));
});

test("a block goes to the active cell if there is room, and otherwise to a new sheet, and overwrites nothing", async () => {
  const { sheet, press, sees } = await paneAt("Value");
  await sheet.add(
    "Mine",
    range(12, (k) => ["", "", k === 9 ? "mine" : ""]),
  );
  await sheet.select("E2");
  await press("Insert value only");
  await sees("Inserted at Mine!E2:G12");
  await sheet.select("A2");
  const before = await sheet.values("A1:H15");
  await press("Insert value only");
  await sees("on the new sheet Value");
  expect(await sheet.value("A1")).toBe("Annuity for life");
  expect(await sheet.values("A1:H15", "Mine")).toEqual(before);
});

test("a view whose code does not arrive says so, and the other views still work", async () => {
  const { page, go, sees } = await paneAt();
  page.removeAllListeners("console");
  await page.route("**/chunks/*", (route) => route.abort());
  await go("Rules");
  await sees("This view could not be shown");
  await page.unroute("**/chunks/*");
  await go("Compare");
  await sees("is closest");
});
