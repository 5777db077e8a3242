import { boxName } from "../../../src/sheet/address";
import { extentOf } from "../../../src/sheet/plan";
import { layOut } from "../../../src/taskpane/insertions/block";
import { eventually, sheetOf, useBrowser } from "../../support/browser";
import { departures, LIVE, NATIVE } from "../../support/insertions";
import { rowsOf } from "../../support/life";

const open = useBrowser();

test("native formulas call none of our functions, and refer to the user's cells", () => {
  for (const { insertion } of NATIVE) {
    const written = JSON.stringify(layOut(insertion, { row: 0, column: 0 }).patches);
    expect([written.includes("LIFE."), written.includes("'Our data'!"), insertion.remark]).toEqual([
      false,
      true,
      undefined,
    ]);
  }
});

test.each([
  ["native", NATIVE],
  ["live", LIVE],
])("Univer calculates each %s insertion to our values", async (_kind, cases) => {
  const page = await open();
  const sheet = await sheetOf(page);
  for (const { name, data, insertion, expected } of cases) {
    const home = await sheet.add("Data", data);
    const patches = JSON.parse(
      JSON.stringify(layOut(insertion, { row: 2, column: 1 }).patches).replaceAll("Our data", home),
    );
    await page.evaluate((plan) => window.workbook.addSheet(plan), {
      name: "Result",
      patches,
      widths: [],
      frozenRows: 0,
    });
    await eventually(async () =>
      expect([name, departures(await sheet.values(boxName(extentOf(patches))), expected)]).toEqual([name, []]),
    );
  }
});

test("native columns inserted from the pane follow an edit to the table", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  const [l10, l11, l12] = rowsOf("HM").map(([, l]) => l);
  await page.getByRole("tab", { name: "Tables" }).click();
  await page.getByLabel("Columns", { exact: true }).selectOption("mu3");
  await sheet.select("I1");
  await page.getByRole("button", { name: "Insert as native formulas" }).click();
  await eventually(async () => expect(await sheet.value("K7")).toBeNear((l10 - l12) / (2 * l11), 1e-12));
  await sheet.type("B2", "100500");
  await eventually(async () => expect(await sheet.value("K7")).toBeNear((100500 - l12) / (2 * l11), 1e-12));
});
