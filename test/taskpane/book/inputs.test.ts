import { FUNCTIONS } from "../../../src/functions/registry";
import { fitted } from "../../../src/sheet/names";
import { put } from "../../../src/sheet/plan";
import { columnsOf } from "../../../src/taskpane/book/columns";
import { inputsIn } from "../../../src/taskpane/book/inputs";
import { orderOf, valueBook } from "../../../src/taskpane/book/work";
import { bookPlan } from "../../../src/taskpane/insertions/book/plan";
import { NO_PICKS } from "../../../src/taskpane/picks";
import { builtInSource, valuationSource } from "../../../src/taskpane/source";
import { calculating } from "../../support/calculator";
import { LIFE } from "../../support/life";
import { listOf, peopleOf } from "../../support/scheme";
import { formOf } from "../../support/valuing";

const [HIS, HERS, EARLY] = ["UK2023M", "UK2023F", "SULT"];
const LIST = [["The scheme", "", "", "", "", ""], ...listOf(peopleOf(9))];
const FIELDS = { bookDate: "2027-01-01", bookInterest: "4%", bookDefaults: { "age gap": "2,5", frequency: "monthly" } };
const IMPROVED = { menImprovement: "flat", menRate: "1%", menBaseYear: "2020" };

function inputsOf(fields, tables) {
  const none = { women: null, menBefore: null, womenBefore: null, menScale: null, womenScale: null, curve: null };
  const sources = Object.entries({ men: HIS, ...tables }).map(([slot, name]) => [
    slot,
    typeof name === "string" ? builtInSource(name) : name,
  ]);
  return inputsIn(formOf({ ...FIELDS, ...fields }), { ...none, ...Object.fromEntries(sources) });
}

const by = (table, rate = 0.01, year = 2020) => LIFE.IMPROVE(table, rate, year, 2027, "generational");

test.each([
  ["one table serves everyone", {}, {}, () => [HIS]],
  ["women take the men's improvement", IMPROVED, { women: HERS }, () => [by(HIS), by(HERS)]],
  ["women may have none", { ...IMPROVED, womenImprovement: "none" }, {}, () => [by(HIS), HIS]],
  ["or their own base year", { ...IMPROVED, womenBaseYear: "2010" }, {}, () => [by(HIS), by(HIS, 0.01, 2010)]],
  [
    "or their own rate, before retirement too",
    { ...IMPROVED, womenImprovement: "flat", womenRate: "2%" },
    { menBefore: EARLY },
    () => [by(HIS), by(HIS, 0.02), by(EARLY), by(EARLY, 0.02)],
  ],
  ["their table before retirement has no say without the men's", {}, { womenBefore: EARLY }, () => [HIS]],
])("%s, in the pane and in what it inserts", async (_name, fields, chosen, tables) => {
  const [table, female = null, before = null, femaleBefore = null] = tables();
  const defaults = [
    ["age gap", 2.5],
    ["frequency", 12],
  ];
  const summary = LIFE.BOOK_SUMMARY(LIST, "2027-01-01", 0.04, table, female, defaults, before, femaleBefore);
  const expected = new Map(summary).get("value");

  const inputs = inputsOf(fields, chosen);
  const valued = valueBook(LIST, JSON.parse(JSON.stringify(orderOf(inputs))), () => {});
  expect(valued.value).toBeNear(expected, 1e-4);

  // The list has a name that the plan would like for one of its own.
  const members = { reference: "GenerationalMen", values: LIST };
  const taken = { names: [members.reference], sheets: ["Valuation"] };
  const plan = fitted(bookPlan({ members, columns: columnsOf(LIST, {}), inputs, valued }, taken.names), taken);
  const data = { name: "Valuation", patches: [put("A1", LIST)], widths: [], frozenRows: 0 };
  const names = { ...plan.names, GenerationalMen: `'Valuation'!$A$1:$F$${LIST.length}` };
  await calculating({ sheets: [...plan.sheets, data], names }, FUNCTIONS, async ({ workbook }) => {
    const rows = new Map(await workbook.values({ sheet: "Valuation 2", row: 0, column: 0, rows: 40, columns: 2 }));
    expect(rows.get("value")).toBeNear(expected, 1e-4);
    expect(rows.get("The members' values")).toBe("add up to the value");
    expect([rows.get("The 20 rows under the list"), rows.get("The columns beside it")]).toEqual([
      "hold no members",
      "are empty",
    ]);
  });
});

test.each([
  [{}, { women: HERS, menBefore: EARLY }, /they need one before retirement too/],
  [{ menImprovement: "flat" }, {}, /Men's base year is empty/],
  [{ womenImprovement: "flat" }, {}, /Women's base year is empty/],
  [{ bookDate: "03/04/2026" }, {}, /Valuation date is "03\/04\/2026"/],
  [{ bookDefaults: { premium: "10.000" } }, {}, /The default for premium is "10.000", which could be/],
])("%j with %j is refused with its cure", (fields, tables, message) =>
  expect(() => inputsOf(fields, tables)).toThrow(message),
);

test("a generational table is noted if it is a year out, and refused in the pane's words if it is more", () => {
  const women = valuationSource({ area: { reference: "Hers", values: by(HERS) }, picks: NO_PICKS });
  const notesIn = (year) => inputsOf({ bookDate: `${year}-06-30` }, { women }).notes;
  expect(notesIn(2027)).toEqual([]);
  expect(notesIn(2028)).toEqual([expect.stringMatching(/^Women's table, Hers, .* in 2027, .* in 2028\. It is used/)]);
  expect(() => notesIn(2025)).toThrow(/^Women's table, Hers, .* Make it again for 2025 in Tables > Basis\.$/);
});

test("tables that seem to be for the other sex are noted, and so is a scale that starts after its base year", () => {
  expect(inputsOf({}, { men: HERS, women: HIS }).notes).toEqual([expect.stringMatching(/wrong way round/)]);
  expect(inputsOf({}, { men: HERS, women: HERS }).notes).toEqual([]);
  const menScale = {
    reference: "Scale",
    values: [
      ["age", 2021, 2022],
      [20, 0.01, 0.02],
      [60, 0.01, 0.02],
    ],
  };
  const notesFrom = (menBaseYear) => inputsOf({ menBaseYear }, { menScale }).notes;
  expect([notesFrom("2020"), notesFrom("2010")]).toEqual([[], [expect.stringMatching(/^Scale starts in 2021/)]]);
});
