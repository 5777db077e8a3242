import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { downloaded, fillableStorage, inStore, kept, opened, press, setAtOnce } from "../../support/preview";
import { BOOK_1, RECORD_1 } from "./version-1";

const open = useBrowser();

/** A page that finds these records in the store. */
async function openWith(records, path = "", options = {}) {
  const page = await open("assets/icon.svg", options);
  await inStore(page, records);
  await page.goto(new URL(`/${path}`, page.url()).href);
  return { page, sheet: await sheetOf(page) };
}

const reloaded = (page) => page.reload().then(() => page.getByText("not Excel").waitFor());
const valuesIn = (record) => JSON.parse(record.book).sheets.flatMap(({ cells }) => cells.map(({ value }) => value));

test("version 1 of the store opens whole, with its spills and their messages, and is written back whole", async () => {
  const { page, sheet } = await openWith({ mine: RECORD_1 });
  await eventually(async () =>
    expect(await sheet.values("B2:B3")).toEqual([[expect.closeTo(13.5498, 4)], ["#VALUE!"]]),
  );
  await sheet.select("B3");
  await page.getByText("alive at age 500").waitFor();
  expect(await page.evaluate(() => window.workbook.loadSettings())).toMatchObject({ view: "value" });

  await page.evaluate(() => window.workbook.saveSettings({ version: 2, view: "help" }));
  await eventually(async () => {
    const { styles, sheets, ...rest } = JSON.parse((await inStore(page)).mine.book);
    const spelt = (list, from) =>
      JSON.parse(JSON.stringify(list), (key, field) => (key === "style" ? from[field] : field));
    expect(rest).toEqual({
      names: BOOK_1.names,
      shown: 1,
      datesFrom1904: true,
      settings: { version: 2, view: "help" },
    });
    expect(spelt(sheets, styles)).toEqual(spelt(BOOK_1.sheets, BOOK_1.styles));
  });
});

test("an edit made just before a reload is kept", async () => {
  const { page, sheet } = await openWith({ mine: RECORD_1 });
  await page.evaluate(() => {
    // The page closes before IndexedDB answers.
    indexedDB.open = () => new EventTarget();
    window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("F1").setValue("last");
  });
  await reloaded(page);
  expect([await sheet.value("F1"), Object.keys(await inStore(page))]).toEqual(["last", ["mine"]]);
});

test("if that edit cannot be kept, the browser asks first, and the next page says so", async () => {
  const { page } = await openWith({ mine: RECORD_1 });
  await page.getByText("not Excel").click();
  await page.evaluate(() => (indexedDB.open = () => new EventTarget()));
  await setAtOnce(page, "F1:F200", "x".repeat(30_000));
  const asked = [];
  page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await reloaded(page);
  await page.getByText("before the last changes to ‘Pensions’").waitFor();
  expect(asked).toEqual(["beforeunload"]);
});

test.each([
  ["a later version", { ...RECORD_1, version: 2 }, /later version/],
  ["damage", { ...RECORD_1, book: RECORD_1.book.slice(0, 99) }, /cannot be read/],
])("a record with %s is set aside untouched, and can be downloaded", async (_, record, message) => {
  const { page } = await openWith({ mine: record });
  await page.getByText(message).waitFor();
  expect(JSON.parse((await downloaded(page, "Download it")).bytes.toString())).toEqual(record);
  await press(page, "Recent");
  await page.getByRole("button", { name: "Download Pensions" }).waitFor();
  await press(page, "Close");
  await setAtOnce(page, "K1", "new");
  await eventually(async () => {
    const { mine, ...others } = await inStore(page);
    expect([mine, Object.values(others).flatMap(valuesIn)]).toEqual([record, expect.arrayContaining(["new"])]);
  });
});

test("two tabs on one workbook end with a workbook each, and the second is told", async () => {
  const { page, sheet } = await openWith({ mine: RECORD_1 });
  const [other] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open("/"))]);
  await other.getByText("not Excel").waitFor();
  await setAtOnce(other, "F1", "theirs");
  await eventually(async () => expect(valuesIn((await inStore(other)).mine)).toContain("theirs"));
  await setAtOnce(page, "F1", "ours");
  await page.getByText("Another tab has changed ‘Pensions’").waitFor();
  await setAtOnce(page, "F2", "more");
  await reloaded(page);
  await opened(page, "Pensions (copy)");
  expect(await sheet.values("F1:F2")).toEqual([["ours"], ["more"]]);
  const { mine, ...copies } = await inStore(page);
  expect([valuesIn(mine).includes("theirs"), Object.keys(copies).length]).toEqual([true, 1]);
});

test("a template's link opens beside the stored workbook, and a reload keeps what was typed in it", async () => {
  const { page, sheet } = await openWith({ mine: RECORD_1 }, "?template=abridged-table");
  await page.getByText("Your own are under Recent").waitFor();
  await sheet.type("M1", "typed");
  await kept(page);
  await reloaded(page);
  expect(await sheet.value("M1")).toBe("typed");
  expect((await inStore(page)).mine).toEqual(RECORD_1);

  await press(page, "Recent");
  await press(page, "Open Pensions");
  await opened(page, "Pensions");
  expect(await sheet.value("A4")).toBe("007");
  await press(page, "Recent");
  await press(page, "Delete Abridged table");
  await press(page, "Delete");
  await eventually(async () => expect(Object.keys(await inStore(page))).toEqual(["mine"]));
});

test("full storage is reported, New then asks before it discards, and keeping resumes when there is room", async () => {
  const { page, sheet } = await openWith({ mine: RECORD_1 }, "", {
    prepare: (blank) => blank.addInitScript(fillableStorage),
  });
  await page.evaluate(() => (window.isFull = true));
  await setAtOnce(page, "F1", "precious");
  await page.getByText("storage is full").waitFor();
  await press(page, "New");
  await page.getByText("Save ‘Pensions’ first?").waitFor();
  await press(page, "Cancel");
  expect(await sheet.value("F1")).toBe("precious");

  await page.evaluate(() => (window.isFull = false));
  await setAtOnce(page, "F2", 1);
  await page.getByText("storage is full").waitFor({ state: "detached" });
  expect(valuesIn((await inStore(page)).mine)).toContain("precious");
});

test("with storage refused the preview says so, and still works and saves", async () => {
  const refuseStorage = () => {
    for (const name of ["indexedDB", "localStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
  };
  const page = await open("", { prepare: (blank) => blank.addInitScript(refuseStorage) });
  const sheet = await sheetOf(page);
  await page.getByText("refuses to store").waitFor();
  await setAtOnce(page, "K1", "precious");
  await press(page, "New");
  await page.getByText("Save ‘Welcome’ first?").waitFor();
  expect((await downloaded(page)).name).toBe("Welcome.xlsx");
  await opened(page, "Workbook");
  expect(await sheet.value("K1")).toBe("");
});
