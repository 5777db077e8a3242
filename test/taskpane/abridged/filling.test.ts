import { FUNCTIONS } from "../../../src/functions/registry";
import { referenceTo } from "../../../src/sheet/address";
import { put } from "../../../src/sheet/plan";
import { filledIn, fillingsFor, withoutL, yearlyPlan } from "../../../src/taskpane/abridged/filling";
import { explain } from "../../../src/taskpane/explanations";
import { builtInSource, isAbridged } from "../../../src/taskpane/source";
import { groupsTo, printed, sourceOf } from "../../support/abridged";
import { calculating } from "../../support/calculator";
import { flip, range } from "../../support/life";
import { HE } from "../../support/population";
import { formOf } from "../../support/valuing";

const from = (...columns) => sourceOf(printed(groupsTo(85), ...columns));

test.each([
  [["lx", "Lx"], "lived"],
  [["lx", "Tx"], "lived"],
  [["lx", "ex"], "lived"],
  [["lx"], "smooth"],
  [["qx"], "smooth"],
])("a table of %j is filled in by %s", (columns, method) => {
  const source = from(...columns);
  expect([filledIn(formOf(), source).inputs[1].content, fillingsFor(source.table).includes("lived")]).toEqual([
    method,
    method === "lived",
  ]);
});

test("each method has an explanation of its own", () => {
  const methods = fillingsFor(from("lx", "Lx").table);
  expect(new Set(methods.map((method) => explain("filling", method).about)).size).toBe(5);
});

test("a table is abridged if any of its ages are over a year apart", () => {
  const tables = [builtInSource("HM"), from("lx"), sourceOf(printed([...range(90), 90, 95, 100], "lx"))];
  expect(tables.map(({ table }) => isAbridged(table))).toEqual([false, true, true]);
});

test.each([
  ["down", printed(groupsTo(85), "lx", "Lx"), {}],
  ["across", flip(printed(groupsTo(85), "lx", "Lx")), {}],
  ["to a last age", printed(groupsTo(85), "lx", "Lx"), { continuedTo: "90" }],
])("the named table is the one shown, says that it used L, and follows its method: %s", (_name, cells, fields) => {
  const source = sourceOf(cells);
  const filled = filledIn(formOf(fields), source);
  const { sheets, names } = yearlyPlan(filled, "Yearly");
  const plan = {
    sheets: [...sheets, { name: "Data", patches: [put("A1", cells)], widths: [], frozenRows: 0 }],
    names: { ...names, Printed: referenceTo(source.range.area.place) },
  };
  return calculating(plan, FUNCTIONS, async ({ workbook, settled }) => {
    const sheet = sheets[0].name;
    const named = async () =>
      (await workbook.values(await workbook.placeOf("Yearly"))).filter(([age]) => typeof age === "number");
    const [ages, lx] = flip(await named());
    expect([ages, lx]).toEqual([filled.table.ages, filled.table.lx.map((l) => expect.closeTo(l, 5))]);
    expect(lx.slice(5, 86)).toBeNear(
      range(81, (k) => HE.l(5 + k)),
      3,
    );
    if (fields.continuedTo) expect(ages.at(-1)).toBe(90);
    const useOfL = async () =>
      Object.fromEntries(await workbook.values({ sheet, row: 0, column: 0, rows: 8, columns: 2 }))["Use of L"];
    expect(await useOfL()).toMatch(/^lived uses/);

    const patch = put("B4", [["udd"]]);
    await workbook.write({ sheet, ...patch }, [patch]);
    await settled();
    expect((await named())[62][1]).toBeNear(0.6 * Math.round(HE.l(60)) + 0.4 * Math.round(HE.l(65)), 1e-6);
    expect(await useOfL()).toMatch(/^None in the closed groups/);
  });
});

test("the sheet says in words that its source has lost its L", () => {
  const source = from("lx", "Lx");
  const { sheets, names } = yearlyPlan(filledIn(formOf(), source), "Yearly");
  const data = { name: "Data", patches: [put("A1", printed(groupsTo(85), "lx", "qx"))], widths: [], frozenRows: 0 };
  const plan = { sheets: [...sheets, data], names: { ...names, Printed: referenceTo(source.range.area.place) } };
  return calculating(plan, FUNCTIONS, async ({ workbook }) =>
    expect(await workbook.values({ sheet: sheets[0].name, row: 0, column: 0, rows: 8, columns: 2 })).toContainEqual([
      "Use of L",
      "None: no L, T or e can be read from the table",
    ]),
  );
});

test("a method is said to take l alone only where no open group continues the table", () =>
  expect([from("lx"), from("lx", "ex")].map(({ table }) => withoutL(table))).toEqual([
    "takes l alone",
    expect.stringMatching(/up to age 85.*open group's expectation of life/),
  ]));
