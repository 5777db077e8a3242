import { FUNCTIONS } from "../../../src/functions/registry";
import { put } from "../../../src/sheet/plan";
import { basisIn, basisPlan } from "../../../src/taskpane/insertions/basis";
import { builtInSource } from "../../../src/taskpane/source";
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
  });
});

test.each([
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
