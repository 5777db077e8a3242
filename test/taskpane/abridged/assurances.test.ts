import { FUNCTIONS } from "../../../src/functions/registry";
import { referenceTo } from "../../../src/sheet/address";
import { put } from "../../../src/sheet/plan";
import { assurancesBlock, assurancesIn, cureForOpenEnd, evidenceOf } from "../../../src/taskpane/abridged/assurances";
import { findingsIn, isMisprint } from "../../../src/taskpane/findings";
import { layOut } from "../../../src/taskpane/insertions/block";
import { groupsTo, printed, sourceOf, trueAbar } from "../../support/abridged";
import { calculating } from "../../support/calculator";
import { column, flip, range } from "../../support/life";
import { formOf } from "../../support/valuing";

const UNEVEN = [20, 30, 40, 50, 60, 65, 70, 75, 80, 85, 90, 95, 100];

/** Each with the ages that can have no bound, and the age at which an open table stops. */
const TABLES = [
  ["l and L to 100+", printed(groupsTo(100), "lx", "Lx"), [1]],
  ["l and e to 85+", printed(groupsTo(85), "lx", "ex"), [1]],
  ["l alone to 85+", printed(groupsTo(85), "lx"), [1], 85],
  ["q alone", printed(groupsTo(100), "qx"), [1]],
  ["m alone", printed(groupsTo(100), "mx"), [1]],
  ["l across", flip(printed(groupsTo(100), "lx")), [1]],
  ["every tenth l and then every fifth", printed(UNEVEN, "lx"), []],
  ["each of the first five years", printed([...range(4), 4, ...groupsTo(100).slice(2)], "lx"), [1, 2, 3, 4]],
];

describe.each(TABLES)("from %s", (_name, cells, unbounded, until = undefined) => {
  const source = sourceOf(cells);
  const shown = (interest) => assurancesIn(formOf({ interest }), source);

  test("Ā is near the law's, and only an age that starts no even run lacks a bound", () => {
    const { rows, gap, ...rest } = shown("4%");
    const upTo80 = rows.filter(({ age }) => age <= 80);
    expect(upTo80.map(({ value }) => value)).toBeNear(
      upTo80.map(({ age }) => trueAbar(age, 0.04, until && until - age)),
      5e-4,
    );
    expect(rows.flatMap(({ age, cubature }) => (cubature ? [] : [age]))).toEqual(unbounded);
    expect([gap?.match(/[\d, ]+(?= ha)/)[0].trim(), rest.until]).toEqual([unbounded.join(", ") || undefined, until]);
  });

  test("the block gives what was shown, with no error or gap, and follows its interest", () => {
    const { patches, widths, body } = layOut(assurancesBlock(shown("4%")), { row: 0, column: 0 });
    const sheets = [
      { name: "Block", patches, widths, frozenRows: 0 },
      { name: "Data", patches: [put("A1", cells)], widths: [], frozenRows: 0 },
    ];
    const names = { Printed: referenceTo(source.range.area.place) };
    return calculating({ sheets, names }, FUNCTIONS, async ({ workbook, settled }) => {
      async function expectAsShown({ rows }) {
        const table = await workbook.values({ sheet: "Block", ...body, rows: rows.length + 1, columns: 5 });
        expect(["age", "Ā", "bound"].map((name) => column(table, name))).toEqual([
          rows.map(({ age }) => age),
          rows.map(({ value }) => expect.closeTo(value, 10)),
          rows.map(({ cubature }) => (cubature ? expect.closeTo(cubature.bound, 10) : "none")),
        ]);
      }
      await expectAsShown(shown("4%"));
      const patch = put("B4", [[0.02]]);
      await workbook.write({ sheet: "Block", ...patch }, [patch]);
      await settled();
      await expectAsShown(shown("2%"));
    });
  });
});

test("each age takes the closest spacing that the table keeps from there on", () => {
  const { rows } = assurancesIn(formOf(), sourceOf(printed(UNEVEN, "lx")));
  expect(rows.map(({ cubature }) => cubature.n)).toEqual(UNEVEN.map((age) => (age < 60 ? 10 : 5)));
});

test.each([
  ["85+, which many reach", groupsTo(85), /85 for the open group$/, groupsTo(85)],
  ["100+, with an age that has no bound", groupsTo(100), /100 too where there is no bound$/, [1]],
  ["100+, at even steps", groupsTo(100).slice(2), /^the printed l alone$/, []],
])("the words say where the open group's e moves Ā: %s", (_name, ages, words, moved) => {
  const cells = printed(ages, "lx", "ex");
  const [label, l, e] = cells.at(-1);
  const [before, after] = [cells, [...cells.slice(0, -1), [label, l, 1.2 * e]]].map((rows) =>
    assurancesIn(formOf(), sourceOf(rows)),
  );
  expect(before.rows.flatMap(({ age, value }, k) => (value === after.rows[k].value ? [] : [age]))).toEqual(moved);
  expect(evidenceOf(before)).toMatch(words);
});

test("a table that is selected short of its end is not asked for the columns that it has", () => {
  const cureFor = (...columns) => cureForOpenEnd(sourceOf(printed(groupsTo(100), ...columns).slice(0, -3)).table);
  for (const name of ["Lx", "Tx", "ex"]) expect(cureFor("lx", name)).toMatch(/^select the rest.*label it 85\+$/);
  expect(cureFor("lx")).toMatch(/^take in the open group's/);
});

test("a probable misprint is carried into the block", () => {
  const warningFor = (slip) => {
    const cells = printed(groupsTo(100), "lx", "Lx");
    cells[groupsTo(100).indexOf(50) + 1][1] += slip;
    const { inputs } = assurancesBlock(assurancesIn(formOf(), sourceOf(cells)), findingsIn(cells).filter(isMisprint));
    return inputs.find(({ label }) => label === "Warning")?.content;
  };
  expect([warningFor(0), warningFor(900)]).toEqual([
    undefined,
    expect.stringMatching(/probable misprints? at ages? .*50/),
  ]);
});
