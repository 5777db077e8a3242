// One table, from a file to a sheet and on to a value.
import * as XLSX from "@e965/xlsx";
import { eventually, usePane } from "../../support/browser";
import { csv } from "../../support/csv";
import { range, rowsOf, total } from "../../support/life";
import { ABRIDGED, ADULT, HE } from "../../support/population";
import { AMBIGUOUS } from "../../support/published-files";
import { AGES, MEN, WOMEN } from "../../support/short-tables";
import { upload } from "./upload";

const paneAt = usePane();

const annuityAt65 = ({ l }) => total(range(60, (k) => l(65 + k) / l(65) / 1.03 ** k));

test("a file that is refused is picked by hand too", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Tables", "dark");
  await upload(pane, "rates.csv", csv(AMBIGUOUS));
  await sees("No table could be read");
  await field("Column to use").selectOption("m");
  await field("It holds").selectOption("qx");
  await field("Units of its rates").selectOption("1000");
  await sees("going by your choice");
  await check();
  await press("Import");
  await sees("the pane is now using it");
  expect(await sheet.value("B48")).toBeNear(HE.q(65), 1e-7);
});

test("a publisher's workbook is imported with its printed columns and its source, and valued", async () => {
  const { page, sheet, pane, press, sees, answer } = await paneAt("Tables");
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  const hasLibrary = () => loaded.some((url) => url.includes("sheetjs"));
  await upload(pane, "plain.csv", csv([["age", "lx"], ...rowsOf("HM")]));
  await sees("going by its header");
  await press("Cancel");
  expect(hasLibrary()).toBe(false);

  const rows = HE.rows(ABRIDGED, true).map(({ group, q, l, L, e }) => [group, q, l, L, e]);
  const cells = [["Abridged life table, males"], ["Age", "nqx", "lx", "nLx", "ex"], ...rows, ["=1+1 provisional"]];
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(cells), "T1");
  await upload(pane, "tables.xls", XLSX.write(book, { type: "buffer", bookType: "biff8" }));
  await press("Import");
  await sees("the pane is now using it");
  expect(hasLibrary()).toBe(true);
  expect(await sheet.values("A21:E21")).toEqual([["85+", rows[18][2], "", rows[18][3], rows[18][4]]]);
  expect(await sheet.values("G3:H6")).toEqual([
    ["file", "tables.xls"],
    ["sheet", "T1"],
    ["title", "Abridged life table, males"],
    ["footnote", "=1+1 provisional"],
  ]);
  await pane.getByRole("tab", { name: "Value" }).click();
  await eventually(async () => expect(await answer()).toBeNear(annuityAt65(HE), 5e-3));
});

test("an imported table goes to a sheet of its own, and its name stays text", async () => {
  const { page, sheet, pane, field, press, sees, check } = await paneAt("Tables");
  const name = "=1+1 <img src=x>";
  await upload(
    pane,
    "plans.csv",
    csv([
      ["Plan", "age", "qx"],
      ...AGES.map((x, k) => ["First", x, MEN.q[k]]),
      ...AGES.map((x, k) => [name, x, WOMEN.q[k]]),
    ]),
  );
  await field("Words").fill("img");
  await check();
  await press("Import");
  await sees("the pane is now using it");
  expect(await sheet.values("A1:B3")).toEqual([
    [name, ""],
    ["age", "qx"],
    [60, WOMEN.q[0]],
  ]);
  expect([await sheet.formulas("A1:C3"), await page.locator("img[src=x]").count()]).toEqual([[], 0]);
  await sees("60 to 72, yearly");
});

test("a long import shows progress and can be cancelled, and a bad one is explained", async () => {
  const { page, pane, press, sees } = await paneAt("Tables");
  const body = csv(rowsOf("HM").map((row) => ["#", ...row]));
  await upload(pane, "long.csv", `id,age,lx\n${range(4000, (k) => body.replaceAll("#", k)).join("\n")}`);
  await pane.getByRole("progressbar").waitFor();
  await press("Cancel");
  await eventually(() => expect(page.workers()).toHaveLength(0));
  await upload(pane, "lapses.csv", "Age,Lapse rate\n30,0.1\n31,0.09\n32,0.08");
  await sees("It holds lapse rates");
});

test("a table that was imported from its rates follows a change to one, and is refused if one is cleared", async () => {
  const { page, sheet, pane, go, press, sees, answer } = await paneAt("Tables");
  await upload(
    pane,
    "rates.csv",
    ["age,qx", ...range(46, (k) => `${65 + k},${k < 45 ? 0.01 * 1.1 ** k : 1}`)].join("\n"),
  );
  await press("Import");
  await sees("the pane is now using it");
  await go("Value");
  const worth = (first) =>
    1 +
    ((1 - first) / 1.03) *
      range(44, (k) => 0.01 * 1.1 ** (k + 1)).reduceRight((later, q) => 1 + ((1 - q) * later) / 1.03, 1);
  await eventually(async () => expect(await answer()).toBeNear(worth(0.01), 1e-5));
  await sheet.type("B3", "0.2");
  await eventually(async () => expect(await answer()).toBeNear(worth(0.2), 1e-5));
  await sheet.select("B10");
  await page.keyboard.press("Delete");
  await pane.getByRole("alert").getByText("age 72").waitFor();
});

test("a rate that comes to disagree with the l beside it is reported in Value", async () => {
  const { sheet, pane, press } = await paneAt("Value");
  await sheet.add("Both", [["age", "lx", "qx"], ...ADULT.map((x) => [x, HE.l(x), x === 70 ? 0.2 : HE.q(x)])]);
  await press("Use selection for table");
  await pane.getByRole("alert").getByText("disagree at age 70").waitFor();
});
