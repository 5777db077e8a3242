// What is inserted is what was shown: random contracts, calculated by Univer through the worksheet functions.
import fc from "fast-check";
import { attempt, InputError } from "../../../src/core/errors";
import { FUNCTIONS } from "../../../src/functions/registry";
import { referenceTo } from "../../../src/sheet/address";
import { extentOf, put } from "../../../src/sheet/plan";
import { layOut } from "../../../src/taskpane/insertions/block";
import { NO_PICKS } from "../../../src/taskpane/picks";
import { DEFAULTS } from "../../../src/taskpane/settings";
import { builtInSource, rangeSource, valuationSource } from "../../../src/taskpane/source";
import { workingBlock } from "../../../src/taskpane/value/blocks";
import { offerFor, PRODUCTS } from "../../../src/taskpane/value/offer";
import { calculating } from "../../support/calculator";
import { LIFE, makeham, range } from "../../support/life";
import { valued } from "../../support/valuing";

const q = (x) => 1 - makeham.p(x, 1);
const SELECT = [
  ["x", "q[x]", "q[x]+1", "qx+2"],
  ...range(80, (k) => [40 + k, 0.6 * q(40 + k), 0.8 * q(41 + k), q(42 + k)]),
];
const select = rangeSource({ reference: "Selected", values: SELECT });

const GENERATIONS = LIFE.IMPROVE("UK2023F", 0.02, 2020, 2027, "generational");
const generational = valuationSource({ area: { reference: "Generations", values: GENERATIONS }, picks: NO_PICKS });
const curveOf = (kind, first) => ({
  reference: kind,
  values: [
    ["term", kind],
    [first, 0.02],
    [5, 0.045],
    [20, 0.03],
  ],
});
const CURVES = [curveOf("spot", 1), curveOf("segment", 0)];

const pick = fc.constantFrom;
const FIELDS = fc.record({
  amount: pick("1", "25000"),
  age: pick("60", "72.25", "88"),
  secondAge: pick("70", "83.5"),
  interest: pick("4%", "0", "-0.5%"),
  term: pick("", "12", "7.5", "=Years"),
  timing: pick("due", "arrears", "continuous"),
  frequency: pick("1", "12"),
  premiums: pick("1", "4", "continuous"),
  payTerm: pick("", "5"),
  defer: pick("0", "2.5"),
  increase: pick("", "3%", "linear", "decreasing"),
  certain: pick("0", "5"),
  duration: pick("0", "1", "3.25"),
  method: pick("smooth", "smooth", "udd", "woolhouse2", "woolhouse3"),
});

const TABLES = pick(builtInSource("HM"), builtInSource("UK2023F"), select, generational);

/** Every benefit, question and status that is offered together. */
const SHAPES = Object.keys(PRODUCTS).flatMap((product) =>
  Object.keys(offerFor({ ...DEFAULTS, product }).finds).flatMap((find) =>
    Object.keys(offerFor({ ...DEFAULTS, product, find }).statuses).map((lives) => ({ product, find, lives })),
  ),
);

/** One life's annuities and assurances have the most options, and get the most cases. */
const CASES = SHAPES.flatMap((shape, seed) =>
  fc
    .sample(fc.tuple(FIELDS, TABLES, pick(null, null, ...CURVES)), { seed, numRuns: 30 })
    .map(([rest, first, curve]) => ({ fields: { ...shape, ...rest }, first, curve }))
    .map((one) => ({
      ...one,
      shown: attempt(() => valued(one.fields, { first: one.first, curve: one.curve, cells: { Years: "life" } })),
    }))
    .filter(({ shown }) => !(shown instanceof InputError))
    .slice(0, shape.lives !== "one" ? 1 : /^a/.test(shape.product) ? 8 : 2),
);

const sheetOf = (name, patches) => ({ name, patches, widths: [], frozenRows: 0 });
const blockOf = ({ contract, results, working }) =>
  layOut(workingBlock(contract, results, working), { row: 1, column: 1 }).patches;

function opened(shown, use) {
  const patches = blockOf(shown);
  const curves = [put("H1", CURVES[0].values), put("H6", CURVES[1].values)];
  const grid = shown.contract.first.table.value === generational ? [put("K1", GENERATIONS)] : [];
  const data = sheetOf("Data", [put("A1", SELECT), put("F1", [["life"]]), ...curves, ...grid]);
  const names = {
    Selected: "'Data'!$A$1:$D$81",
    Years: "'Data'!$F$1",
    spot: "'Data'!$H$1:$I$4",
    segment: "'Data'!$H$6:$I$9",
    Generations: referenceTo({ sheet: "Data", ...put("K1", GENERATIONS) }),
  };
  return calculating({ sheets: [sheetOf("Block", patches), data], names }, FUNCTIONS, ({ workbook, settled }) => {
    const read = () => workbook.values({ sheet: "Block", ...extentOf(patches) });
    async function set(changes) {
      const labels = (await read()).map(([label]) => String(label));
      const cells = Object.entries(changes).map(([label, value]) =>
        label === "Years"
          ? ["Data", put("F1", [[value]])]
          : ["Block", put({ row: 1 + labels.indexOf(label), column: 2 }, [[value]])],
      );
      await Promise.all(cells.map(([sheet, patch]) => workbook.write({ sheet, ...patch }, [patch])));
      await settled();
    }
    return use({ read, set });
  });
}

const beside = (rows, label) => rows.find(([first]) => first === label)[1];

test("no shape is refused in every case", () =>
  expect(new Set(CASES.map(({ fields }) => fields.product + fields.find + fields.lives)).size).toBe(27));

test("curves and generational tables are among the cases, on one life and on two", () => {
  const livesOf = (isOf) => new Set(CASES.filter(isOf).map(({ fields }) => fields.lives === "one")).size;
  expect([livesOf(({ curve }) => curve), livesOf(({ first }) => first === generational)]).toEqual([2, 2]);
});

test.each([
  [{ curve: CURVES[0] }, /needs one rate of interest.*in Book/],
  [{ first: generational }, /needs a table that is not generational.*in Book/],
])("a reserve that has no one basis since entry is refused", (basis, message) =>
  expect(() => valued({ product: "assurance", find: "reserve", duration: "3" }, basis)).toThrow(message),
);

test.each(CASES.map((one) => [JSON.stringify(Object.values(one.fields)), one]))(
  "%s gives the pane's figures, and still adds up when its inputs are changed",
  (_name, { fields, first, curve, shown }) =>
    opened(shown, async ({ read, set }) => {
      const { contract, results, working } = shown;
      const within = 1e-9 * contract.amount.value * (1 + Math.abs(shown.value / contract.amount.value));
      const rows = await read();
      const near = (cell) =>
        typeof cell === "object"
          ? { asymmetricMatch: (got) => got !== "" && Math.abs(got - cell.value) <= within }
          : (cell ?? "");
      expect(rows.slice(-working.rows.length - 1).map((row) => row.slice(0, working.columns.length))).toEqual([
        working.columns,
        ...working.rows.map((row) => working.columns.map((column) => near(row[column]))),
      ]);
      expect(beside(rows, results.answer.label)).toBeNear(shown.value, within);

      // A younger life and a longer term outrun the rows that were inserted.
      const isTyped = /^\d/.test(fields.term);
      await set({ [contract.first.age.label]: 45, Years: 30, ...(isTyped && { Term: 30 }) });
      const changed = valued(
        { ...fields, age: "45", ...(isTyped && { term: "30" }) },
        { first, curve, cells: { Years: 30 } },
      );
      const after = await read();
      const [answer, sum] = [beside(after, results.answer.label), after.at(-1)[working.columns.length - 1]];
      expect([answer, sum]).toBeNear([changed.value, changed.value], 100 * within);
      expect(beside(after, "The working below")).toBe("adds up to it");
    }),
);

test("the sheet says so if a year's amount is typed over", () =>
  opened(valued({ term: "5" }), async ({ read, set }) => {
    await set({ 3: 2 });
    expect(beside(await read(), "The working below")).toBe("does not add up");
  }));
