// A file of many tables: finding those that are wanted, and importing several.
import { usePane } from "../../support/browser";
import { csv } from "../../support/csv";
import { range } from "../../support/life";
import { ADULT, HE, SHE } from "../../support/population";
import { byState, longList, pairs } from "../../support/published-files";
import { upload } from "./upload";

const paneAt = usePane();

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
