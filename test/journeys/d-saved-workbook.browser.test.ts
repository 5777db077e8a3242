import { sheetJsInNode } from "../../src/read/formats/sheetjs-in-node";
import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { downloaded, opened, press } from "../support/preview";

const journey = useJourney();

const RATES = [0.1, 0.2, 0.3, 0.5, 1];
/** 1 a year in advance from 95, summed from the last age back. */
const annuity = (i) => RATES.reduceRight((later, q) => 1 + ((1 - q) * later) / (1 + i), 0);

test("a workbook is the same after a reload, and again once it is saved as .xlsx and opened, in 3 actions", async () => {
  const { page, sheet, pane, act, go, field, answer, actions } = await journey("D");
  await press(page, "New");
  await opened(page, "Workbook");
  await sheet.paste("A1", [["age", "qx"], ...RATES.map((q, k) => [95 + k, q])]);
  await go("Value");
  await pane.getByRole("button", { name: "Use selection for table" }).click();
  await sheet.type("D1", "4%");
  await field("Age").fill("95");
  await field("Interest").fill("=D1");
  await field("Interest").press("Enter");
  await pane.getByText("0.04 in").waitFor();
  const table = (await field("Table").inputValue()).slice(1);
  await sheet.type("D2", `=LIFE.ANNUITY(${table},95,D1)`);
  await sheet.type("E1", `=LIFE.ANNUITY(${table},{99;500},D1)`);

  async function expectTheSame() {
    await eventually(async () => {
      expect(await sheet.values("A1:E2")).toEqual([
        ["age", "qx", "", 0.04, expect.closeTo(1, 12)],
        [95, 0.1, "", expect.closeTo(annuity(0.04), 12), "#VALUE!"],
      ]);
      expect(await answer()).toBeNear(annuity(0.04), 1e-5);
    });
    await sheet.select("E2");
    await page.getByText("alive at age 500").waitFor();
  }
  await expectTheSame();

  await page.reload();
  await page.getByText("not Excel").waitFor();
  await expectTheSame();

  let file;
  await act(async () => (file = await downloaded(page, "Save as .xlsx")));
  const chooser = page.waitForEvent("filechooser");
  await act(() => press(page, "Open"));
  await act(async () => {
    await (await chooser).setFiles({ name: file.name, mimeType: "application/octet-stream", buffer: file.bytes });
    await page.getByText("‘Workbook’, is still in this browser").waitFor();
  });
  expect(actions()).toBeLessThanOrEqual(3);
  await expectTheSame();

  expect([file.name, sheetJsInNode().read(file.bytes).Sheets.Sheet1.D2]).toMatchObject([
    "Workbook.xlsx",
    { f: `_xldudf_LIFE_ANNUITY(${table},95,D1)`, v: expect.closeTo(annuity(0.04), 12) },
  ]);
  await sheet.type("D1", "0%");
  await eventually(async () => expect([await sheet.value("D2"), await answer()]).toBeNear([3.376, 3.376], 1e-12));
});
