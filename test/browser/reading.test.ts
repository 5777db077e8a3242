// The pane's part in reading a table: imports, the account of a reading, and picking by hand.
import * as XLSX from "@e965/xlsx";
import { AGES, csv, MEN, WOMEN } from "../read/fixtures";
import { ABRIDGED, ADULT, HE, SHE } from "../read/population";
import { eventually, usePane } from "../support/browser";
import { range, rowsOf, total } from "../support/life";

const paneAt = usePane();

const upload = (pane, name, content) =>
  pane.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });

const annuityAt65 = ({ l }) => total(range(60, (k) => l(65 + k) / l(65) / 1.03 ** k));
const answerIn = async (pane) => Number(/= ([\d.]+)/.exec(await pane.locator(".answer").innerText())[1]);

const AMBIGUOUS = [
  ["age", "m", "f"],
  ...ADULT.map((x) => [x, ...[HE, SHE].map(({ q }) => Number((1000 * q(x)).toFixed(4)))]),
];

test("a pasted table that is refused is picked by hand, and its formula gives the pane's value", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Value");
  await sheet.paste("J1", AMBIGUOUS);
  await press("Use selection for table");
  await sees("2 columns that could be the table");
  await check();
  await field("Column to use").selectOption("f");
  await sees("would be believable per 1,000");
  await field("Units of its rates").selectOption("1000");
  await eventually(async () => expect(await answerIn(pane)).toBeNear(annuityAt65(SHE), 1e-3));

  await sheet.select("N1");
  await press("Insert formula");
  await eventually(async () => expect(await sheet.value("N1")).toBeNear(await answerIn(pane), 1e-6));
  await field("Table").selectOption("SULT");
  await press("How the table was read");
  await sees("SULT, built in");
});

test("a file that is refused is picked by hand too", async () => {
  const { sheet, pane, field, press, sees, check } = await paneAt("Tables", "dark");
  await upload(pane, "rates.csv", csv(AMBIGUOUS));
  await sees("No table could be read");
  await field("Column to use").selectOption("m");
  await field("It holds").selectOption("qx");
  await field("Units of its rates").selectOption("1000");
  await sees("going by your choice");
  await check();
  await press("Put on a new sheet");
  await sees("the pane is now using it");
  expect(await sheet.value("C48")).toBeNear(HE.q(65), 1e-7);
});

test("a publisher's workbook is imported with its printed columns and its source, and valued", async () => {
  const { page, sheet, pane, press, sees } = await paneAt("Tables");
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  const hasLibrary = () => loaded.some((url) => url.includes("sheetjs"));
  await upload(pane, "plain.csv", csv([["age", "lx"], ...rowsOf("HM")]));
  await sees("Table found");
  await press("Cancel");
  expect(hasLibrary()).toBe(false);

  const rows = HE.rows(ABRIDGED, true).map(({ group, q, l, L, e }) => [group, q, l, L, e]);
  const cells = [["Abridged life table, males"], ["Age", "nqx", "lx", "nLx", "ex"], ...rows, ["=1+1 provisional"]];
  const book = XLSX.utils.book_new(XLSX.utils.aoa_to_sheet(cells), "T1");
  await upload(pane, "tables.xls", XLSX.write(book, { type: "buffer", bookType: "biff8" }));
  await press("Put on a new sheet");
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
  await eventually(async () => expect(await answerIn(pane)).toBeNear(annuityAt65(HE), 5e-3));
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
  await field("2 tables found").selectOption({ label: name });
  await check();
  await press("Put on a new sheet");
  await sees("the pane is now using it");
  expect(await sheet.values("A1:C3")).toEqual([
    [name, "", ""],
    ["age", "lx", "qx"],
    [60, 100000, WOMEN.q[0]],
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
  await sees("lapses.csv: It holds lapse rates");
});
