import { readFileSync } from "node:fs";
import { sheetJsInNode } from "../../../src/read/formats/sheetjs-in-node";
import { TEMPLATES } from "../../../src/templates";
import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { downloaded, opened, openFile, press } from "../../support/preview";
import { partsOf } from "../../support/preview-books";

const open = useBrowser();

/** Each cell's formula, value and format, and the names, as SheetJS reads them. */
function contentsOf(bytes) {
  const { Sheets, Workbook } = sheetJsInNode().read(bytes, { cellNF: true });
  const cells = Object.entries(Sheets).flatMap(([name, sheet]) =>
    Object.entries(sheet)
      .filter(([address]) => !address.startsWith("!"))
      .map(([address, { f, v, z }]) =>
        [name, address, f, typeof v === "number" ? Number(v.toFixed(6)) : v, z].join("|"),
      ),
  );
  return { cells, names: Workbook.Names.filter(({ Name }) => !Name.startsWith("_xlnm")) };
}

test("each template's file opens with a warning of only what is left out, and is saved with the same cells", async () => {
  const page = await open();
  await sheetOf(page);
  for (const { file } of TEMPLATES) {
    const bytes = readFileSync(`dist/templates/${file}`);
    await openFile(page, file, bytes);
    const warning = await page.getByRole("dialog").innerText();
    expect([/left out[^]*Charts/.test(warning), warning]).toEqual([true, expect.not.stringContaining("differently")]);
    await press(page, "Open anyway");
    await opened(page, file.replace(".xlsx", ""));
    expect(contentsOf((await downloaded(page)).bytes)).toEqual(contentsOf(bytes));
    expect(await page.locator("#notices .grave").allInnerTexts()).toEqual([]);
  }
}, 300_000);

test("the pane's settings travel in the file, which names the add-in", async () => {
  const page = await open();
  await sheetOf(page);
  await press(page, "New");
  await opened(page, "Workbook");
  await page.evaluate(() => window.workbook.saveSettings({ version: 99, note: '"3%" & <more>' }));
  const { bytes } = await downloaded(page);
  const [, id] = /<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"));
  expect(partsOf(bytes)["xl/webextensions/webextension1.xml"]).toContain(`<we:reference id="${id}"`);
  await openFile(page, "Sent.xlsx", bytes);
  await opened(page, "Sent");
  expect(await page.evaluate(() => window.workbook.loadSettings())).toEqual({ version: 99, note: '"3%" & <more>' });
});

test("a file that is refused, or cancelled, leaves the workbook as it was", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  const bytes = readFileSync("dist/templates/abridged-table.xlsx");
  await openFile(page, "Cut.xlsx", bytes.subarray(0, 5000));
  await page.getByRole("dialog", { name: "Cut.xlsx was not opened" }).getByText("damaged").waitFor();
  await page.keyboard.press("Escape");
  await openFile(page, "Whole.xlsx", bytes);
  await press(page, "Cancel");
  await sheet.type("K1", '=LIFE.ANNUITY("SULT",65,5%)+ROWS(HealthyMales)');
  await eventually(async () => expect(await sheet.value("K1")).toBeNear(13.5498 + 90, 5e-5));
});

test("what is still being typed in a cell is saved too", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.select("K1");
  await page.keyboard.type("=6*7", { delay: 30 });
  const { Sheets } = sheetJsInNode().read((await downloaded(page)).bytes);
  expect(Sheets["Healthy Males"].K1).toMatchObject({ f: "6*7", v: 42 });
});
