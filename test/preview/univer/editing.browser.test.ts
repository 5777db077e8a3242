// Everyday editing, where Univer would go wrong with no sign of it.
import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { setAtOnce } from "../../support/preview";

const open = useBrowser();

async function blankSheet(options) {
  const page = await open("", options);
  const sheet = await sheetOf(page);
  await sheet.add("Mine");
  const act = (address, method, ...args) =>
    page.evaluate(
      ([at, name, given]) => {
        const cells = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at);
        const result = cells[name](...given);
        return typeof result === "string" ? result : undefined;
      },
      [address, method, args],
    );
  async function copy(from, to, keys = "ControlOrMeta+V") {
    await sheet.select(from);
    await page.keyboard.press("ControlOrMeta+C");
    await page.waitForTimeout(300);
    await sheet.select(to);
    await page.keyboard.press(keys);
  }
  return { page, sheet, act, copy };
}

/** Excel's numbers for 3 April and 4 March 1960. */
const [APRIL_3, MARCH_4] = [22009, 21979];

test.each([
  ["en-GB", APRIL_3, "1960-04-03"],
  ["en-US", MARCH_4, "1960-03-04"],
])("in %s a date is the same typed or pasted, and shows how it was read", async (locale, serial, shown) => {
  const { page, sheet, act } = await blankSheet({ locale });
  await sheet.type("A1", "03/04/1960");
  await sheet.paste("B1", [["born", "03/04/1960"]]);
  await sheet.paste("A2", [["born", "03/04/1960", "28/04/1960", "3-Apr-1960"]]);
  expect(await sheet.values("A1:D2")).toEqual([
    [serial, "born", serial, ""],
    ["born", APRIL_3, APRIL_3 + 25, APRIL_3],
  ]);
  expect([await act("A1", "getDisplayValue"), await act("D2", "getDisplayValue")]).toEqual([shown, "3-Apr-1960"]);

  // To edit a date does not swap its day and month, whatever its format. Only the first two are edited year last.
  for (const format of ["dd/mm/yyyy", "mm/dd/yyyy", "d-mmm-yy", "mmmm d, yyyy", "yyyy-mm-dd"]) {
    await setAtOnce(page, "F1", APRIL_3);
    await act("F1", "setNumberFormat", format);
    await sheet.select("G1");
    await sheet.select("F1");
    for (const key of ["F2", "Backspace", "1", "Enter"]) await page.keyboard.press(key, { delay: 100 });
    await eventually(async () =>
      expect(await sheet.value("F1")).toBe(format.includes("/") ? APRIL_3 + 365 : APRIL_3 - 2),
    );
  }
});

test("year ends are filled as year ends, downwards and upwards", async () => {
  const { page, sheet } = await blankSheet();
  await sheet.paste("A3", [
    ["a", "2022-12-31"],
    ["b", "2023-12-31"],
  ]);
  await page.evaluate(async () => {
    const active = window.univerAPI.getActiveWorkbook().getActiveSheet();
    for (const target of ["B3:B6", "B1:B4"]) await active.getRange("B3:B4").autoFill(active.getRange(target));
  });
  const serial = (year) => (Date.UTC(year, 11, 31) - Date.UTC(1899, 11, 30)) / 86_400_000;
  expect((await sheet.values("B1:B6")).flat()).toEqual([2020, 2021, 2022, 2023, 2024, 2025].map(serial));
});

test("spilled cells are copied as values or with their formula, and pasting values keeps every digit", async () => {
  const { page, sheet, act, copy } = await blankSheet();
  await sheet.type("A1", "=1/{3;6;7}");
  await act("A1:A3", "setNumberFormat", "0.00");
  const thirds = [1 / 3, 1 / 6, 1 / 7];
  const expectIn = (address, values, formulas) =>
    eventually(async () => {
      expect((await sheet.values(address)).flat()).toBeNear(values, 1e-12);
      expect(await sheet.formulas(address)).toEqual(formulas);
    });
  await expectIn("A1:A3", thirds, ["=1/{3;6;7}"]);
  await copy("A2:A3", "B1");
  await expectIn("B1:B2", thirds.slice(1), []);
  await copy("A1:A3", "C1");
  await expectIn("C1:C3", thirds, ["=1/{3;6;7}"]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("0.33\n0.17\n0.14");
  await copy("A1:A3", "A1", "ControlOrMeta+Shift+V");
  await expectIn("A1:A3", thirds, []);
});

test("a circular reference is reported until it is mended, and the sheet's own errors are explained", async () => {
  const { page, sheet } = await blankSheet();
  await sheet.type("A3", "=SUM(A1:A3)");
  const warning = page.getByText("circular reference in Mine!A3");
  await warning.waitFor();
  await page.reload();
  await warning.waitFor();
  await sheet.type("A3", "=1/SUM(A1:A2)");
  await warning.waitFor({ state: "detached" });
  await sheet.select("A3");
  await page.getByText("divides by 0").waitFor();
});

test("part of a spill cannot be cut, and its formula can", async () => {
  const { page, sheet } = await blankSheet();
  await sheet.type("A1", "={1;2;3}");
  await sheet.select("A2:A3");
  await page.keyboard.press("ControlOrMeta+X");
  await page.getByText("Part of a spilled result cannot be moved").waitFor();
  await sheet.select("A1:A3");
  await page.keyboard.press("ControlOrMeta+X");
  await sheet.select("B1");
  await page.keyboard.press("ControlOrMeta+V");
  await eventually(async () => expect((await sheet.values("A1:B3")).flat()).toEqual(["", 1, "", 2, "", 3]));
});

test("the name box goes to the sheet that it names, or says that there is none", async () => {
  const { page } = await blankSheet();
  const activeCell = () => page.evaluate(() => window.workbook.activeCell());
  async function goTo(address) {
    await page.locator("#sheet input").first().fill(address);
    await page.keyboard.press("Enter");
  }
  await goTo("Nope!C4");
  await page.getByText("There is no Nope!C4").waitFor();
  expect(await activeCell()).toEqual({ sheet: "Mine", row: 0, column: 0 });
  await goTo("'healthy males'!B3");
  await eventually(async () => expect(await activeCell()).toEqual({ sheet: "Healthy Males", row: 2, column: 1 }));
});
