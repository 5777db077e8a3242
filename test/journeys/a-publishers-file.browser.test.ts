import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { range, total } from "../support/life";
import { workbookOf } from "../support/published-files";

const journey = useJourney();

/** Women's mortality is below men's, and both fall each year, so only one table gives the right value. */
const q = (age, year, isFemale) =>
  Math.min(1, Number(((isFemale ? 0.7 : 1) * 0.985 ** (year - 2000) * (0.0004 + 0.00003 * 1.1 ** age)).toFixed(6)));

const sheetFor = (year) => [
  [`National life tables, Ruritania, ${year - 2}-${year}`],
  ["", "Males", "Females"],
  ["Age", "qx", "qx"],
  ...range(121, (age) => [age, q(age, year, false), q(age, year, true)]),
];
const YEARS = [2012, 2022, ...range(9, (k) => 2013 + k)];
const FILE = workbookOf(Object.fromEntries(YEARS.map((year) => [`${year - 2}-${year}`, sheetFor(year)])));

let alive = 1;
const ANNUITY = total(range(55, (k) => (alive *= k ? 1 - q(64 + k, 2022, true) : 1) / 1.03 ** k));

test.each(["light", "dark"])(
  "from a publisher's file to the latest female table, named, with its source, and an annuity, in 7 actions, in %s",
  async (scheme) => {
    const { page, sheet, pane, act, click, choose, go, field, sees, actions } = await journey(`A ${scheme} `, scheme);
    const chooser = page.waitForEvent("filechooser");
    await click("Import a life table");
    await act(async () => {
      await (await chooser).setFiles({ name: "national.xlsx", mimeType: "application/octet-stream", buffer: FILE });
      await field("Sex").waitFor();
    });
    await choose("Sex", "Female");
    await click(/^Import$/);
    await pane.getByRole("definition").getByText("national.xlsx").waitFor();
    await sees("National life tables, Ruritania, 2020-2022");
    const name = await field("Its name in formulas").inputValue();
    expect(name).toMatch(/Female.*2022/);
    await act(() => go("Value"));
    await click("Insert value only");
    expect(actions()).toBeLessThanOrEqual(7);

    await eventually(async () => {
      const cell = await sheet.beside("Value");
      expect(await sheet.value(cell)).toBeNear(ANNUITY, 1e-9);
      expect(await sheet.formulas(cell)).toEqual([expect.stringContaining(`LIFE.ANNUITY(${name},`)]);
    });
  },
);

test("files dropped on any view are imported in turn, and are then in the list of tables", async () => {
  const { page, pane, go, press, field, sees } = await journey("Drop");
  await go("Rules");
  const csv = (isFemale) => ["age,qx", ...range(111, (age) => `${age},${q(age, 2020, isFemale)}`)].join("\n");
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const carried = new DataTransfer();
      for (const [name, text] of files) carried.items.add(new File([text], name));
      return carried;
    },
    [
      ["staff.csv", csv(false)],
      ["spouses.csv", csv(true)],
    ],
  );
  await pane.locator("main").dispatchEvent("dragenter", { dataTransfer });
  await pane.getByText("Drop the file to import").dispatchEvent("drop", { dataTransfer });
  for (const name of ["staff.csv", "spouses.csv"]) {
    await pane.getByRole("heading", { name }).waitFor();
    await press("Import");
  }
  await sees("Its name in formulas");
  await eventually(async () =>
    expect(await field("Table").locator("optgroup").first().locator("option").allTextContents()).toEqual([
      "HealthyMales",
      expect.stringMatching(/^Spouses/),
      expect.stringMatching(/^Staff/),
    ]),
  );
});
