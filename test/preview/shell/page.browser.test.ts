import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { fillableStorage, opened, openFile, press, setAtOnce } from "../../support/preview";

const open = useBrowser();

const PHONE = { width: 320, height: 640 };
const MOST_BYTES = 2_500_000;

test("the first load is under 2.5 MB from our server, and from a host that has only gzip", async () => {
  const page = await open();
  await sheetOf(page);
  await page.locator("#pane").getByRole("tab").first().waitFor();
  await page.waitForLoadState("networkidle");
  const fetched = await page.evaluate(() =>
    ["navigation", "resource"]
      .flatMap((type) => performance.getEntriesByType(type))
      .map(({ name, transferSize }) => ({ path: new URL(name).pathname.replace(/\/$/, "/index.html"), transferSize })),
  );
  const total = (sizeOf) => fetched.reduce((bytes, one) => bytes + sizeOf(one), 0);
  expect(fetched.filter(({ transferSize }) => !transferSize)).toEqual([]);
  expect(total(({ transferSize }) => transferSize)).toBeLessThan(MOST_BYTES);
  expect(total(({ path }) => gzipSync(readFileSync(`dist${path}`)).length)).toBeLessThan(MOST_BYTES);
});

test("progress shows until the last script has come", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const page = await open("", {
    prepare: (blank) => blank.route("**/functions.json", (route) => held.then(() => route.continue())),
  });
  const bar = page.getByRole("progressbar", { name: "Loading" });
  await eventually(async () => expect(await bar.evaluate(({ position }) => position > 0.5 && position < 1)).toBe(true));
  release();
  await bar.waitFor({ state: "detached" });
});

test.each([320, 1280])("at %p px, F6 takes the keyboard to the pane and back", async (width) => {
  const page = await open("", { viewport: { width, height: 640 } });
  const sheet = await sheetOf(page);
  await sheet.select("K1");
  await page.keyboard.press("F6");
  expect(await page.locator("#pane :focus").isVisible()).toBe(true);
  expect((await page.locator("#pane").boundingBox()).width).toBe(320);
  await page.keyboard.press("F6");
  await page.keyboard.type("42\n", { delay: 30 });
  await eventually(async () => expect(await sheet.value("K1")).toBe(42));
});

test("on a phone, the sheet and the pane each have the full width in turn", async () => {
  const page = await open("", { viewport: { width: 390, height: 700 } });
  await sheetOf(page);
  const widths = () =>
    Promise.all(
      ["#sheet", "#pane"].map(async (id) => (await page.isVisible(id)) && (await page.locator(id).boundingBox()).width),
    );
  expect(await widths()).toEqual([390, false]);
  await press(page, "Pane");
  expect(await widths()).toEqual([false, 390]);
  await press(page, "Sheet");
  expect(await widths()).toEqual([390, false]);
});

test("on a phone, a swipe scrolls the sheet, and a tap selects a cell", async () => {
  const page = await open("", { viewport: { width: 390, height: 700 }, hasTouch: true });
  await sheetOf(page);
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  const activeRow = async () => (await page.evaluate(() => window.workbook.activeCell())).row;
  await page.touchscreen.tap(150, 300);
  await eventually(async () => expect(await activeRow()).toBeGreaterThan(0));
  const tapped = await activeRow();

  await touch("touchStart", { x: 150, y: 500 });
  for (let y = 480; y >= 260; y -= 20) await touch("touchMove", { x: 150, y });
  await touch("touchEnd");
  expect(await activeRow()).toBe(tapped);
  // Rows are 24 px high.
  await eventually(async () => {
    await page.touchscreen.tap(150, 300);
    expect(await activeRow()).toBe(tapped + 10);
  });
});

test.each(["light", "dark"])("the bar, its notices and its dialogs pass axe at 320 px in %s", async (colorScheme) => {
  const page = await open("", {
    viewport: PHONE,
    colorScheme,
    prepare: (blank) => blank.addInitScript(fillableStorage),
  });
  await sheetOf(page);
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  async function check(text) {
    await page.getByText(text).first().waitFor();
    const faults = await page.evaluate(async () => {
      const ours = [...document.querySelectorAll("#bar, #message, dialog")];
      const { violations } = await window.axe.run(ours);
      const wide = [document.documentElement, ...ours].filter((one) => one.scrollWidth > one.clientWidth);
      return [
        ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ...wide.map(({ tagName }) => `wide ${tagName}`),
      ];
    });
    expect(faults).toEqual([]);
  }

  await setAtOnce(page, "K1", 1);
  await press(page, "New");
  await opened(page, "Workbook");
  await check("still in this browser");
  await press(page, "Recent");
  await check("Workbooks in this browser");
  await press(page, "Delete Welcome");
  await check("cannot be undone");
  await press(page, "Cancel");
  await press(page, "Close");
  await openFile(page, "Empty.xlsx", []);
  await check("was not opened");
  await press(page, "Close");

  await page.evaluate(() => (window.isFull = true));
  await setAtOnce(page, "A1", 1);
  await check("storage is full");
  await openFile(page, "A long name for a portfolio of annuities.xlsx", readFileSync("dist/templates/portfolio.xlsx"));
  await check("Before you open");
  await press(page, "Open anyway");
  await check("Discard changes");
});
