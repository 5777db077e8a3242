import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { idle, kept, setAtOnce } from "../../support/preview";

const open = useBrowser();

const copy = (page, text, html) =>
  page.evaluate((parts) => navigator.clipboard.write([new ClipboardItem(parts)]), {
    "text/plain": text,
    ...(html && { "text/html": html }),
  });

/** Runs in the page, and lists the text that is drawn on any canvas. */
function watchDrawing() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  window.drawn = [];
  CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
    window.drawn.push(text);
    fillText.call(this, text, ...rest);
  };
}

test("a number with no format is rounded to its column, spilled or not, and keeps its digits", async () => {
  const page = await open("", { prepare: (blank) => blank.addInitScript(watchDrawing) });
  const sheet = await sheetOf(page);
  await sheet.add("Mine");
  await page.evaluate(() => void window.univerAPI.getActiveWorkbook().getActiveSheet().setColumnWidth(0, 48));
  await sheet.type("A1", '=LIFE.ANNUITY("SULT",{65;70},5%)');
  // Dickson, Hardy and Waters give 13.5498 and 12.0083.
  await eventually(async () =>
    expect(await page.evaluate(() => window.drawn)).toEqual(expect.arrayContaining(["13.55", "12.01"])),
  );
  expect(await sheet.values("A1:A2")).toBeNear([13.5498, 12.0083], 5e-5);
});

test("an age group stays text and a long decimal is a number, typed or pasted, with or without HTML", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Mine");
  await sheet.type("A1", "1-4");
  await sheet.type("B1", "0.0012345678901234567");
  await sheet.paste("A2", [["5-9", "0.0012345678901234567", "3%", "2024-01-31", "=C2*2"]]);
  await sheet.select("A3");
  await copy(page, "10-14\t7", "<table><tr><td>10-14</td><td>7</td></tr></table>");
  await page.keyboard.press("ControlOrMeta+V");
  await eventually(async () =>
    expect(await sheet.values("A1:E3")).toEqual([
      ["1-4", expect.closeTo(0.00123456789012, 14), "", "", ""],
      ["5-9", expect.closeTo(0.00123456789012, 14), 0.03, 45322, 0.06],
      ["10-14", 7, "", "", ""],
    ]),
  );
});

test("a paste from the sheet's own menu is guarded too", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Mine");
  await copy(page, "3,5%");
  await page.mouse.click(300, 300, { button: "right" });
  await page.getByText("Paste", { exact: true }).click();
  await page.getByText("misread 3,5%").waitFor();
  expect((await sheet.values("A1:F20")).flat().join("")).toBe("");
});

test("a formula that is copied within the sheet still moves its references", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Mine", [[1], [5]]);
  await sheet.type("B1", "=A1*2");
  await sheet.select("B1");
  await page.keyboard.press("ControlOrMeta+C");
  await sheet.select("B2");
  await page.keyboard.press("ControlOrMeta+V");
  await eventually(async () => expect([await sheet.formulas("B2"), await sheet.value("B2")]).toEqual([["=A2*2"], 10]));
});

test("20,000 rows are pasted with a sign of it, are kept, and spill on another sheet", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("List");
  await sheet.select("A1");
  await copy(page, Array.from({ length: 20_000 }, (_, k) => `${k + 1}\tF\t${60 + (k % 30)}\t1200.5`).join("\r\n"));
  await Promise.all([page.getByText("Pasting 20,000 rows").waitFor(), page.keyboard.press("ControlOrMeta+V")]);
  await idle(page);
  await sheet.add("Sums");
  await setAtOnce(page, "A1", "=SUM(List!A:A)");
  await setAtOnce(page, "B5", "=2*List!A1:A20000");
  const expectAll = () =>
    eventually(async () =>
      expect([await sheet.value("A1"), await sheet.value("B20004")]).toEqual([(20_000 * 20_001) / 2, 40_000]),
    );
  await expectAll();
  await kept(page);
  await page.reload();
  await sheetOf(page);
  await expectAll();
});

test("names and formulas follow a column that is inserted and deleted, however far down they reach", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await page.evaluate(
    () => void window.univerAPI.getActiveWorkbook().insertDefinedName("Lives", "'Healthy Males'!$B:$B"),
  );
  await setAtOnce(page, "K1", "=MAX(B2:B5000)+MAX(Lives)");
  for (const act of ["insertColumnBefore", "deleteColumn"])
    await page.evaluate((method) => void window.univerAPI.getActiveWorkbook().getActiveSheet()[method](0), act);
  await eventually(async () =>
    expect([await sheet.formulas("K1"), await sheet.value("K1")]).toEqual([["=MAX(B2:B5000)+MAX(Lives)"], 200_000]),
  );
});
