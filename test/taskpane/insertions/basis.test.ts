import { FUNCTIONS } from "../../../src/functions/registry";
import { put } from "../../../src/sheet/plan";
import { basisIn, basisPlan, fromGridIn, joinedIn } from "../../../src/taskpane/insertions/basis";
import { builtInSource, rangeSource } from "../../../src/taskpane/source";
import { calculating } from "../../support/calculator";
import { LIFE, makeham, range, total } from "../../support/life";
import { formOf } from "../../support/valuing";

const SULT = builtInSource("SULT");
const q = (x) => 1 - makeham.p(x, 1);
const SCALE = [["age", "rate"], ...range(101, (k) => [20 + k, k < 50 ? 0.02 : 0.01])];

const improved = (rate, factor) => (rate < 1 ? rate * factor : 1);

/** ä at 60 and 4% on any yearly q. */
function annuity(rate) {
  let alive = 1;
  return total(range(71, (k) => (alive *= k ? Math.max(0, 1 - rate(59 + k)) : 1) / 1.04 ** k));
}

test.each([
  ["adjusted", { ageRating: "-2", addition: "0.001" }, null, (m) => (x) => m * q(x - 2) + 0.001],
  [
    "improved to a year",
    { improvement: "flat", improvementRate: "1,5%", baseYear: "2000", year: "2020" },
    null,
    (m) => (x) => improved(m * q(x), 0.985 ** 20),
  ],
  [
    "improved by a scale for a year of birth",
    { baseYear: "2010", improvedTo: "cohort", year: "1960" },
    { reference: "Scale", values: SCALE },
    (m) => (x) => improved(m * q(x), (x < 70 ? 0.98 : 0.99) ** (1960 + x - 2010)),
  ],
])("a table %s is named, and follows its inputs", (_name, fields, scale, rates) => {
  const { sheets, names } = basisPlan(basisIn(formOf({ multiple: "150%", ...fields }), SULT, scale), "Loaded");
  const data = { name: "Data", patches: [put("A1", SCALE)], widths: [], frozenRows: 0 };
  const plan = { sheets: [...sheets, data], names: { ...names, Scale: "'Data'!$A$1:$B$102" } };
  return calculating(plan, FUNCTIONS, async ({ workbook, settled }) => {
    // Desktop Excel sends the name's spare rows as zeros.
    async function values() {
      const cells = await workbook.values(await workbook.placeOf("Loaded"));
      return [cells, cells.map((row) => row.map((cell) => cell || 0))].map((one) => LIFE.ANNUITY(one, 60, 0.04));
    }
    expect(await values()).toBeNear(Array(2).fill(annuity(rates(1.5))), 1e-6);
    const patch = put("B4", [[0.9]]);
    await workbook.write({ sheet: sheets[0].name, ...patch }, [patch]);
    await settled();
    expect(await values()).toBeNear(Array(2).fill(annuity(rates(0.9))), 1e-6);
    const cleared = put("B4", [[""]]);
    await workbook.write({ sheet: sheets[0].name, ...cleared }, [cleared]);
    await settled();
    expect((await workbook.values(await workbook.placeOf("Loaded")))[0][0]).toMatch(/^#/);
  });
});

const FLAT = { reference: "Flat", values: [["age", "qx"], ...range(111, (k) => [20 + k, k < 110 ? 0.1 : 1])] };
const flat = (x) => (x < 130 ? 0.1 : 1);
const falling = (x, year) => (x < 130 ? Math.min(0.7, q(x)) * 0.98 ** Math.min(year - 2025, 9) : 1);
const GRID = {
  reference: "Grid",
  values: [
    ["age", ...range(10, (k) => 2025 + k)],
    ...range(111, (k) => [20 + k, ...range(10, (j) => falling(20 + k, 2025 + j))]),
  ],
};
const GENERATIONAL = { basisMethod: "generational", baseYear: "2010", valuationYear: "2027" };

test.each([
  ["spliced", (form) => joinedIn(form, "splice", rangeSource(FLAT), SULT), (x) => (x < 70 ? flat(x) : q(x))],
  ["blended", (form) => joinedIn(form, "blend", SULT, rangeSource(FLAT)), (x) => (2 * q(x) + flat(x)) / 3],
  [
    "improved for every generation",
    (form) => basisIn(form, SULT, { reference: "Scale", values: SCALE }),
    (x) => improved(q(x), (x < 70 ? 0.98 : 0.99) ** (2027 + x - 60 - 2010)),
  ],
  ["read from a grid", (form) => fromGridIn(form, GRID), (x) => falling(x, 2027 + x - 60)],
])("a table %s is named, with room to grow", (_name, make, rates) => {
  const form = formOf({ ...GENERATIONAL, spliceAge: "70", weight: "2/3", across: "year" });
  const { sheets, names } = basisPlan(make(form), "Made");
  const patches = [put("A1", SCALE), put("D1", FLAT.values), put("G1", GRID.values)];
  const data = { Scale: "'Data'!$A$1:$B$102", Flat: "'Data'!$D$1:$E$112", Grid: "'Data'!$G$1:$Q$112" };
  const plan = {
    sheets: [...sheets, { name: "Data", patches, widths: [], frozenRows: 0 }],
    names: { ...names, ...data },
  };
  return calculating(plan, FUNCTIONS, async ({ workbook }) => {
    const cells = await workbook.values(await workbook.placeOf("Made"));
    const values = [cells, cells.map((row) => row.map((cell) => cell || 0))].map((one) => LIFE.ANNUITY(one, 60, 0.04));
    expect(values).toBeNear(Array(2).fill(annuity(rates)), 1e-6);
  });
});

test.each([
  [GENERATIONAL, /Choose a scale/],
  [{ multiple: "80" }, /write 80%/],
  [{ improvement: "flat", year: "2030" }, /Year of the table is empty/],
  [{ improvement: "flat", baseYear: "12", year: "2030" }, /calendar year in full/],
  [{ improvement: "flat", improvementRate: "0.985", baseYear: "2012", year: "2030" }, /For a factor, give 1 less it/],
])("%j is refused with its cure", (fields, message) =>
  expect(() => basisIn(formOf(fields), SULT, null)).toThrow(message),
);

test("an addition that looks like one per 1,000 is taken, as LIFE.ADJUST takes it, with a caution", () => {
  const { caution, table } = basisIn(formOf({ addition: "0.5" }), SULT, null);
  expect(caution).toMatch(/For 0.5 per 1,000, give 0.0005/);
  expect(1 - table.lx[1] / table.lx[0]).toBeNear(q(20) + 0.5, 1e-12);
  expect(basisIn(formOf({ addition: "0.005" }), SULT, null).caution).toBeUndefined();
});

test.each([
  ["blend", "blended with"],
  ["splice", "spliced to"],
])("a %s names both of its tables", (join, verb) => {
  const basis = joinedIn(formOf({}), join, builtInSource("UK2023M"), builtInSource("UK2023F"));
  expect(basis.name).toBe("UK2023M and UK2023F");
  const cells = basisPlan(basis, "Both").sheets[0].patches.flatMap((patch) => patch.cells ?? []);
  expect(cells).toContainEqual(["made from", expect.stringContaining(`UK2023M, ${verb} UK2023F,`)]);
});
