// taskpane.html, the page that Excel loads.
import { join } from "node:path";
import { eventually, expectAccessible, useBrowser } from "../support/browser";
import { installExcel } from "../support/excel";
import { rowsOf } from "../support/life";

const open = useBrowser();
const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = "node_modules/@microsoft/office-js/dist";

test("with Microsoft's own office.js, it registers the functions, and outside Excel says so", async () => {
  const chunks = [];
  const page = await open("taskpane.html", {
    async prepare(blank) {
      blank.on("request", (request) => request.url().includes("/chunks/") && chunks.push(request.url()));
      await blank.route(`${CDN}**`, (route) =>
        route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }),
      );
    },
  });
  await page.getByRole("link", { name: "open the preview" }).waitFor();
  const registered = await page.evaluate(() =>
    Object.keys(CustomFunctions._association?.mappings ?? window.CustomFunctionMappings),
  );
  expect(registered).toEqual(expect.arrayContaining(["LIFE.ANNUITY", "MU_LAGRANGE"]));
  expect(chunks).toEqual([]);
});

const asExcel = (initial, officeTheme) => ({
  viewport: { width: 320, height: 700 },
  prepare: (blank) =>
    blank.route(`${CDN}office.js`, (route) =>
      route.fulfill({
        contentType: "text/javascript",
        body: `window.state = (${installExcel})(window, ${JSON.stringify(initial)});
          window.CustomFunctions = { associate: () => (window.registeredBeforeThePane = !document.querySelector(".frame")) };
          window.Office = { HostType: { Excel: "Excel" }, context: ${JSON.stringify({ officeTheme })}, onReady: async () => ({ host: "Excel" }) };`,
      }),
    ),
});

test("in a stand-in for Excel, it starts from the selection in Office's theme, inserts, and remembers its settings", async () => {
  const book = { rows: { "Tom's": [["age", "lx"], ...rowsOf("HM")] }, active: "Tom's" };
  const page = await open("taskpane.html", asExcel(book, { isDarkTheme: true }));
  await page.getByText("smooth is closest").waitFor();
  expect(await page.evaluate(() => [window.registeredBeforeThePane, window.state.settings])).toEqual([true, {}]);
  expect(await page.locator(".woolhouse.dark").count()).toBeGreaterThan(0);
  await expectAccessible(page);

  await page.getByRole("tab", { name: "Value" }).click();
  await page.getByLabel("Age", { exact: true }).fill("40");
  await page.evaluate(() => (window.state.selected = [0, 4, 1, 1]));
  await page.getByRole("button", { name: "Insert formula" }).click();
  await page.getByText("Inserted at Tom's!E1").waitFor();
  expect(await page.evaluate(() => window.state.sheets["Tom's"].get("0,4").formula)).toBe(
    "=LIFE.ANNUITY('Tom''s'!$A$1:$B$90,40,0.03)",
  );

  const settings = await eventually(async () => {
    const stored = await page.evaluate(() => window.state.settings);
    expect(JSON.parse(stored.woolhouse)).toMatchObject({ version: 1, age: "40" });
    return stored;
  });
  const reopened = await open("taskpane.html", asExcel({ ...book, settings }));
  await reopened.getByText("$B$90,40,0.03)").waitFor();
});

test("in an empty workbook it starts from a built-in table", async () => {
  const page = await open("taskpane.html", asExcel({}));
  await page.getByText("smooth is closest").waitFor();
  expect(await page.getByLabel("Table", { exact: true }).inputValue()).toBe("HM");
});
