import { InputError } from "../../../src/core/errors";
import { legalName, legalSheetName } from "../../../src/sheet/names";
import { bringIn } from "../../../src/taskpane/import/bring-in";
import { reportOn } from "../../../src/taskpane/import/report";
import { shortNamesOf } from "../../../src/taskpane/import/short-names";
import { usesOf } from "../../../src/taskpane/import/uses";
import { DEFAULTS } from "../../../src/taskpane/settings";
import { byState, listed, longList, pairs } from "../../support/published-files";

const namesIn = (all) =>
  all
    .map((one) => shortNamesOf(one, all))
    .map(({ sheet, title }) => [legalSheetName(sheet), legalName(title, "LifeTable")]);

test("a table is named by its state, its sex and its years", () =>
  expect(namesIn(listed(byState()))[1]).toEqual(["New South Wales F 2021-23", "NewSouthWalesFemale2021_2023"]));

test("long names that differ only at their ends stay apart, and keep their sex and year", () => {
  const plans = pairs(["Above", "Below"], ["Healthy Retiree", "Disabled Retiree"]).map(
    ([income, state]) => `Public school teachers ${income} median ${state}`,
  );
  const keys = pairs(plans, pairs([2010, 2016], ["Males", "Females"])).map((own) => own.flat());
  const all = listed(longList(["Plan", "Year", "Sex"], keys));
  const names = namesIn(all);
  expect(new Set(names.flat()).size).toBe(2 * 16);
  all.forEach(({ label }, k) => {
    const [year, sex] = [/20\d\d/.exec(label)[0], label.includes("Females") ? "Female" : "Male"];
    expect(names[k]).toEqual([expect.stringMatching(` ${sex[0]} ${year}$`), expect.stringMatching(`${sex}${year}$`)]);
  });
});

test("the sex is taken out of a name only as a whole word", () =>
  expect(namesIn(listed(longList(["Group"], [["Government men"], ["Government women"]])))[0][0]).toBe(
    "Government Male",
  ));

describe("importing several", () => {
  const all = listed(longList(["Year", "Sex"], pairs([2020, 2021], ["Male", "Female"])));
  const refuse = (message: string) => Promise.reject(new InputError(message));
  const workbookThat = (differs: object) => ({
    inventory: async () => ({ sheets: [], names: [], places: new Map() }),
    add: async () => undefined,
    addName: async () => undefined,
    ...differs,
  });

  test("says which came in and which did not, and goes on to use the first that did", async () => {
    const add = async ({ sheets }) => (sheets[0].name === "Male 2021" ? refuse("Excel is busy.") : undefined);
    const delivery = await bringIn(workbookThat({ add }), all.slice(0, 3), all);
    const uses = usesOf(delivery.arrived, DEFAULTS);
    expect(uses).toMatchObject([{ setting: "table", arrival: { cells: "Female2021" } }]);
    expect(reportOn(delivery, uses)).toBe(
      "Not imported: ‘2021, Male’. Excel is busy. Imported 2 of 3 tables, to the new sheets ‘Female 2021’ and ‘Male 2020’. The pane is now using Female2021.",
    );
  });

  test("fills a book's field only if it is empty, and just one table fits it", async () => {
    const { arrived } = await bringIn(workbookThat({}), all.slice(0, 3), all);
    const filled = (settings) =>
      usesOf(arrived, { ...DEFAULTS, view: "value", valueTab: "book", ...settings }).map(({ setting }) => setting);
    expect([filled({}), filled({ womenTable: "Hers" }), filled({ womenBuiltIn: "SULT" })]).toEqual([
      ["womenTable"],
      [],
      [],
    ]);
  });

  test("from Book, says where to choose each table that filled no field", async () => {
    const delivery = await bringIn(workbookThat({}), all.slice(0, 2), all);
    const settings = { ...DEFAULTS, view: "value", valueTab: "book", womenBuiltIn: "SULT", bookInterest: "4%" };
    expect(reportOn(delivery, usesOf(delivery.arrived, settings), true)).toMatch(
      /using Male2021\. Female2021 is not used yet: choose it under Women's table\.$/,
    );
    const curves = listed(Buffer.from("Gilt spot curve\nTerm,Spot rate\n1,0.039\n2,0.04\n3,0.041\n5,0.042\n"));
    const curve = await bringIn(workbookThat({}), curves, curves);
    expect(reportOn(curve, usesOf(curve.arrived, settings), true)).toBe(
      "The curve is on the new sheet Gilt spot curve, named GiltSpotCurve. It is not used yet: choose it under Interest curve.",
    );
  });

  test("owns up to a table that came in without a name", async () => {
    const delivery = await bringIn(workbookThat({ addName: () => refuse("No.") }), all.slice(0, 1), all);
    expect(reportOn(delivery, [])).toContain("would take no name for the cells on ‘Male 2021’");
  });
});
