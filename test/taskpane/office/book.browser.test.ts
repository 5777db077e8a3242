// Value > Book through Microsoft's office.js.
import { eventually } from "../../support/browser";
import { useExcel } from "../../support/office";
import { Model } from "../../support/office/model";
import { BASE_YEAR, CURVE, GAP, liability, listOf, money, peopleOf, SCALE, tableOf, YEAR } from "../../support/scheme";
import { formulasOf, stored } from "./named-table";

const excel = useExcel();

/** The list is an Excel table, and the pane is at Book with the whole basis chosen. */
function schemeOf(list, settings = {}) {
  const basis = { Men: tableOf("M"), Women: tableOf("F"), Scale: SCALE, Gilts: CURVE };
  const model = new Model({
    sheets: { "Tom's": list, ...basis },
    decimalComma: true,
    tables: ["Staff"],
    tableRanges: { Staff: { sheet: "Tom's", box: [0, 0, list.length, list[0].length] } },
  });
  for (const [name, rows] of Object.entries(basis))
    model.addName(name, { range: { sheet: model.sheet(name), box: [0, 0, rows.length, 2] } });
  model.settings.woolhouse = {
    version: 3,
    view: "value",
    valueTab: "book",
    bookDefaults: { "age gap": String(GAP) },
    bookDate: `1 Jan ${YEAR}`,
    bookCurve: "Gilts",
    menTable: "Men",
    womenTable: "Women",
    menScale: "Scale",
    menBaseYear: String(BASE_YEAR),
    ...settings,
  };
  return model;
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const sees = (page, text, options = {}) => page.getByText(text).first().waitFor(options);

test("an Excel table is valued, has its bad cell selected, and is inserted with its chart and names", async () => {
  const people = peopleOf(12);
  const { page, model, raise } = await excel(schemeOf(listOf(people.with(4, { ...people[4], sex: "X" }))));
  await press(page, "Use selection for members");
  await sees(page, "1 bad row");
  model.active = model.sheet("Gilts");
  await press(page, "B6");
  await eventually(() => expect([model.active.name, model.selection]).toEqual(["Tom's", [5, 1, 1, 1]]));

  model.active.cells.set("5,1", { value: people[4].sex, formula: people[4].sex });
  await raise("changed");
  await sees(page, `Liability: ${money(liability(people))}`);
  await press(page, "Insert");
  await sees(page, /Inserted on the new sheet Valuation, with its workings on 4 more\.$/);

  const formulasOn = (sheet) => [...model.sheet(sheet).cells.values()].map(({ formula }) => formula);
  const call = "(Staff[#All],'Valuation'!$B$4,Gilts,GenerationalMen,GenerationalWomen,'Valuation'!$A$12:$B$15)";
  expect(formulasOn("Valuation")).toEqual(
    expect.arrayContaining([46388, "Everyone's base year", "age gap", GAP, `=LIFE.BOOK_SUMMARY${call}`]),
  );
  expect(formulasOn("Member values")).toContain(`=LIFE.BOOK${call}`);
  expect(formulasOn("Cash flows")).toContain(`=LIFE.CASH_FLOWS${call}`);
  expect(formulasOn("Women's rates")).toContain(
    `=LIFE.IMPROVE(Women,Scale,'Valuation'!$B$8,YEAR('Valuation'!$B$4),"generational")`,
  );
  expect(formulasOf(model).GenerationalWomen).toBe("='Women''s rates'!$A$3:$FX$182");
  expect(model.sheet("Cash flows").charts[0].series.map(({ name }) => name)).toEqual(["benefits", "spouses"]);

  await stored(model, { version: 3, members: "Staff[#All]" });
  await sees((await excel(model)).page, `Liability: ${money(liability(people))}`);
});

test("a list past the web's limit is read in parts, and a change of input drops the work on the last", async () => {
  const people = peopleOf(20_000);
  const list = listOf(people).map((row, k) => [...row, k ? "x".repeat(220) : "Notes"]);
  const { page } = await excel(schemeOf(list, { members: "Staff[#All]", bookDefaults: { "age gap": "10" } }));
  const first = await page.waitForEvent("worker");
  await Promise.all([first.waitForEvent("close"), page.getByLabel("Age gap", { exact: true }).fill(String(GAP))]);
  expect(await page.getByText("Liability").count()).toBe(0);
  await page.getByRole("progressbar").waitFor();
  await sees(page, `Liability: ${money(liability(people))}`, { timeout: 90_000 });
  await sees(page, "more than Excel on the web will pass to a formula");
});

test.each([
  ["the pane's name for a list grows with it", "MemberList", "MemberList now covers", 7],
  ["the user's own name is not moved", "Mine", "inserted on Mine still use only its cells", 5],
])("%s", async (_title, name, message, lastRow) => {
  const people = peopleOf(6);
  const model = schemeOf(listOf(people), { members: name });
  model.tables = [];
  model.addName(name, { range: { sheet: model.sheet("Tom's"), box: [0, 0, 5, 6] } });
  const { page } = await excel(model);
  await sees(page, "without 2 rows under the list");
  await press(page, "Use selection for members");
  await sees(page, message);
  await sees(page, `Liability: ${money(liability(people))}`);
  expect(formulasOf(model)[name]).toBe(`='Tom''s'!$A$1:$F$${lastRow}`);
});
