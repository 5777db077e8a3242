// How taskpane.html starts.
import { eventually, expectAccessible, useBrowser } from "../../support/browser";
import { rowsOf } from "../../support/life";
import { serveOfficeJs, useExcel } from "../../support/office";

const excel = useExcel();
const open = useBrowser();
const chunks = (requested) => requested.filter((url) => url.includes("/chunks/"));
const shown = (page) => page.getByText("What would you like to do?").waitFor();

test("started by a formula, it loads none of the interface until Excel shows the pane", async () => {
  const { page, call, raise, requested } = await excel({}, { hidden: true });
  expect((await call("LIFE.MU", [["SULT"]], [[65]])).value).toHaveLength(1);
  await raise("visibility", { visibility: "Hidden" });
  await page.waitForTimeout(500);
  expect(chunks(requested)).toEqual([]);
  await raise("visibility", { visibility: "Visible" });
  await shown(page);
  expect(chunks(requested)).not.toEqual([]);
});

test("if Excel's word that the pane shows is missed, the pointer starts it", async () => {
  const { page, call } = await excel({}, { hidden: true });
  await call("LIFE.RULES");
  await page.mouse.move(100, 100);
  await shown(page);
  await page.getByRole("tab", { name: "Value" }).click();
  expect(await page.getByLabel("Table", { exact: true }).inputValue()).toBe("HM");
});

test("in an empty workbook it starts from a built-in table, and changes nothing", async () => {
  const { page, model } = await excel();
  await shown(page);
  await page.waitForTimeout(1000);
  expect([model.settings, model.names]).toEqual([{}, []]);
});

test.each([
  ["dark", { bodyBackgroundColor: 0x262626 }, true],
  [
    "light, with a flag that office.js makes into a colour",
    { bodyBackgroundColor: 0xe6e6e6, isDarkTheme: false },
    false,
  ],
  ["one that throws when it is asked for", null, false],
])("it follows Office's theme: %s", async (_name, theme, isDark) => {
  const { page } = await excel({ sheets: { Data: [["age", "lx"], ...rowsOf("HM")] } }, { theme });
  await shown(page);
  expect((await page.locator(".woolhouse.dark").count()) > 0).toBe(isDark);
  await expectAccessible(page);
});

test("outside Excel it says so, and loads no interface", async () => {
  const requested = [];
  const page = await open("taskpane.html", {
    prepare: (blank) => (blank.on("request", (request) => requested.push(request.url())), serveOfficeJs(blank)),
  });
  await page.getByRole("link", { name: "open the preview" }).waitFor();
  expect(chunks(requested)).toEqual([]);
});

describe("a browser that is too old", () => {
  const before = () => delete Array.prototype.toSorted;

  test("gets a plain message, in the pane and in every formula", async () => {
    const { page, call, requested } = await excel({}, { before });
    await eventually(async () => expect(await page.getByRole("alert").innerText()).toContain("Safari 16.4"));
    expect((await call("LIFE.MU", [["SULT"]], [[65]])).value).toContain("Safari 16.4");
    expect(chunks(requested)).toEqual([]);
  });

  test("gets it in the preview too", async () => {
    const page = await open("", { prepare: (blank) => blank.addInitScript(before) });
    expect(await page.getByRole("alert").innerText()).toContain("Safari 16.4");
  });
});
