import * as XLSX from "@e965/xlsx";
import { AGES, csv, MEN, WOMEN } from "../read/fixtures";
import { eventually, usePane } from "../support/browser";
import { range, rowsOf, total } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE } from "../support/population";
import { AMBIGUOUS, byState, longList, pairs } from "../taskpane/narrowing-files";

const paneAt = usePane();

const upload = (pane, name, content) =>
  pane.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });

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

const YEARS_AND_SEXES = longList(["Year", "Sex"], pairs([2019, 2021, 2020], ["Male", "Female"]));
const namesIn = (page) => page.evaluate(async () => (await window.workbook.inventory()).names);
const onShow = (pane) => pane.getByRole("region", { name: "How it was read" }).getByRole("heading").innerText();

test("three actions bring in the latest female table, named and with its source", async () => {
  const { page, sheet, pane, field, press, sees, check } = await paneAt("Tables");
  const rates = (year, sex) => (year === 2021 && sex === "Female" ? SHE : HE);
  const rows = pairs([2019, 2021, 2020], ["Male", "Female"]).flatMap(([year, sex]) =>
    rates(year, sex)
      .rows(ADULT)
      .map(({ x, q }) => [year, sex, x, q]),
  );
  await upload(pane, "national.csv", csv([["Year", "Sex", "Age", "qx"], ...rows]));
  await field("Sex").selectOption("Female");
  expect(await onShow(pane)).toBe("2021, Female");
  await pane.getByRole("img", { name: "Force of mortality" }).waitFor();
  await check();
  await press("Import");
  await sees("on the new sheet Female 2021, named Female2021, and the pane is now using it");
  expect(await sheet.value("B48")).toBeNear(SHE.q(65), 1e-6);
  expect(await sheet.values("D2:E3")).toEqual([
    ["Source", "As it was read on import"],
    ["file", "national.csv"],
  ]);
  expect(await namesIn(page)).toContain("Female2021");
});

test("several are imported at once, and one that is ticked stays in sight through a filter", async () => {
  const { page, pane, field, press, sees, check } = await paneAt("Tables", "dark");
  await upload(pane, "states.xlsx", byState());
  await field("Tick New South Wales, Males").check();
  expect(await field("Year").count()).toBe(0);
  await field("Words").fill("western");
  await field("Tick Western Australia, Males").check();
  await field("Tick Western Australia, Females").check();
  await sees("3 are ticked, 1 outside the filters");
  expect(await field("Tick New South Wales, Males").isChecked()).toBe(true);
  await check();
  await press("Import 3 tables");
  await sees("The pane is now using NewSouthWalesMale2021_2023");
  expect(await namesIn(page)).toEqual(
    expect.arrayContaining(["WesternAustraliaMale2021_2023", "WesternAustraliaFemale2021_2023"]),
  );
});

test("when one of several fails, it alone stays ticked, to be tried again", async () => {
  const { page, pane, field, press, sees } = await paneAt("Tables");
  await upload(pane, "national.txt", YEARS_AND_SEXES);
  await field("Year").selectOption("2020");
  await press("Tick all");
  await page.evaluate(() => {
    const books = Object.getPrototypeOf(window.univerAPI.getActiveWorkbook());
    const { create } = books;
    books.create = () => {
      books.create = create;
      throw new Error("There is no room.");
    };
  });
  await press("Import 2 tables");
  await sees("Not imported: ‘2020, Male’. There is no room. Imported 1 of 2 tables");
  await press("Import");
  await sees("named Male2020,");
});

test("the list is worked by keyboard, and is one stop for Tab", async () => {
  const { page, pane, field, sees } = await paneAt("Tables");
  await upload(pane, "national.txt", YEARS_AND_SEXES);
  await field("Words").focus();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys("Tab", "Tab", "Space", "ArrowDown", "Space", "ArrowRight", "ArrowDown", "Enter");
  expect(await onShow(pane)).toBe("2020, Male");
  await keys("Tab", "Enter");
  await sees("Imported 2 tables, to the new sheets ‘Male 2021’ and ‘Female 2021’");
});

test("of thousands of tables a hundred are listed, and words find the rest", async () => {
  const { pane, field, press, sees } = await paneAt("Tables");
  await upload(
    pane,
    "regions.txt",
    longList(
      ["Region", "Sex"],
      pairs(
        range(1000, (k) => `Zone ${k} north`),
        ["Male", "Female"],
      ),
    ),
  );
  await sees("2,000 tables");
  expect(await pane.getByRole("checkbox").count()).toBe(100);
  await field("Words").fill("nowhere");
  await sees("No table matches");
  expect(await pane.getByRole("button", { name: "Import", exact: true }).isDisabled()).toBe(true);
  await field("Words").fill("987 female");
  await press("Import");
  await sees("named Zone987NorthFemale,");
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
