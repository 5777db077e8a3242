// Invented figures, laid out as their publishers lay out theirs.
import * as XLSX from "@e965/xlsx";
import { lifeTable } from "../../../src";
import { curveIn } from "../../../src/read/curve";
import { describeFound } from "../../../src/read/found/account";
import { range } from "../../support/life";
import { ADULT, HE } from "../../support/population";
import { read, tablesIn } from "../reading";

function workbook(sheets) {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return read(XLSX.write(book, { type: "buffer", bookType: "xlsx" }), "curves.xlsx");
}

const rate = (term, level) => Number((level + term / 10_000).toFixed(6));
const rateAt = ({ cells }, term) => cells.find(([one]) => one === term)[1];
const YEARS = range(150, (k) => k + 1);

test("terms and spot rates are a curve, whose cells read back as it", () => {
  const [curve, ...more] = tablesIn(
    [["year", "zero_spot"], [0, 0], ...YEARS.map((t) => [t, rate(t, 0.02)])],
    "eur.csv",
  );
  expect(more).toEqual([]);
  expect(curve).toMatchObject({ name: "eur", kind: "curve", ages: YEARS, notes: [] });
  expect(curveIn(curve.cells)).toEqual({ kind: "spot", terms: YEARS, values: YEARS.map((t) => rate(t, 0.02)) });
  expect(describeFound(curve).slice(0, 2)).toEqual([
    ["kind", "interest curve"],
    ["terms", "1 to 150"],
  ]);
  expect(() => lifeTable(curve)).toThrow("That is an interest curve, not a life table.");
});

test("EIOPA's sheets give a curve for each country, and none from their parameters", () => {
  const sheet = (extra) => [
    [],
    ["", "Main menu", "Euro", "Switzerland", "United Kingdom"],
    ["", "", ...["EUR", "CH", "UK"].map((code) => `${code}_31_12_2026_SWP_LLP_20_EXT_40_UFR_3.3`)],
    ["", "Coupon_freq", 1, 1, 2],
    ["", "LLP", 20, 25, 50],
    ["", "UFR", 3.3, 2.3, 3.3],
    ["", "alpha", 0.11, 0.12, 0.1],
    ["", "VA", ...[1, 2, 3].map((k) => (extra ? 7 * k : ""))],
    ...YEARS.map((t) => ["", t, ...[0.02, -0.005, 0.04].map((level) => rate(t, level + extra))]),
  ];
  const { tables, skipped } = workbook({ RFR_spot_no_VA: sheet(0), RFR_spot_with_VA: sheet(0.001) });
  expect(skipped).toEqual([]);
  expect(tables.map(({ name }) => name)).toEqual(
    ["no", "with"].flatMap((va) =>
      ["Euro", "Switzerland", "United Kingdom"].map((land) => `RFR_spot_${va}_VA, ${land}`),
    ),
  );
  expect(tables[4]).toMatchObject({ ages: YEARS, notes: [] });
  expect(rateAt(tables[4], 10)).toBe(-0.003);
});

test("the Bank of England's give a curve for each day, in effective rates, and none from instantaneous forwards", () => {
  const terms = range(80, (k) => (k + 1) / 2);
  const day = (serial, level) => [serial, "", ...terms.slice(1).map((t) => level + t / 100)];
  const sheet = (title) => [
    ["", title],
    [],
    ["Maturity"],
    ["years:", ...terms],
    ["#VALUE!"],
    day(46385, 4),
    [46386],
    day(46387, 0.1),
  ];
  const { tables, skipped } = workbook({
    "2. fwd curve": sheet("UK instantaneous nominal forward curve"),
    "4. spot curve": sheet("UK nominal spot curve"),
  });
  expect(tables.map(({ name }) => name)).toEqual(["4. spot curve, 2026-12-29", "4. spot curve, 2026-12-31"]);
  expect(rateAt(tables[0], 10)).toBeCloseTo(Math.exp(0.041) - 1, 14);
  expect(rateAt(tables[1], 10)).toBeCloseTo(Math.exp(0.002) - 1, 14);
  expect(tables[0].notes.join(" ")).toMatch(/no figure at term 0.5.*compounded continuously/);
  expect(skipped.map(({ reason }) => reason)).toEqual([expect.stringMatching(/instantaneous/)]);
});

test("the US Treasury's spot rates give a curve for each month", () => {
  const tables = tablesIn([
    "Corporate Bond Yield Curve",
    "Monthly Average Spot Rates, Percent",
    ["", 2025, "", 2026, ""],
    ["Maturity", "Nov", "Dec", "Jan", "Feb"],
    [],
    ...range(200, (k) => [(k + 1) / 2, 4.1, 4.2, 4.3, 4.4]),
  ]);
  expect(tables.map(({ name }) => name)).toEqual(["2025, Nov", "2025, Dec", "2026, Jan", "2026, Feb"]);
  expect(tables.map((curve) => rateAt(curve, 100))).toEqual([0.041, 0.042, 0.043, 0.044]);
});

describe("the US Treasury's daily par yields", () => {
  const rows = [
    ["Date", "1 Mo", "3 Mo", "6 Mo", "1 Yr", "2 Yr", "5 Yr", "10 Yr", "30 Yr"],
    ...range(20, (k) => [`12/${31 - k}/2026`, ...range(8, (j) => 4 + j / 10 + k / 100)]),
  ];
  test("are refused as such", () =>
    expect(() => tablesIn(["Daily Treasury Par Yield Curve Rates", ...rows])).toThrow(/^These are par yields/));
  test("are refused where nothing says what they are", () =>
    expect(() => tablesIn(rows, "download.csv")).toThrow(/^Nothing says whether these rates are spot/));
  test("would be read if they were spot rates", () =>
    expect(tablesIn(["Zero-coupon yields", ...rows])[1]).toMatchObject({
      name: "12/30/2026",
      ages: [1 / 12, 0.25, 0.5, 1, 2, 5, 10, 30],
      notes: ["The rates are too high to be fractions, so they are taken as percentages."],
    }));
});

test("of spot rates, par yields and factors side by side, only the par yields are left out", () => {
  const rows = range(30, (k) => [k + 1, 3, 2.9, 1.03 ** -(k + 1)]);
  const { tables, skipped } = workbook({ Curve: [["Term", "Spot %", "Par %", "Discount factor"], ...rows] });
  expect(tables.map(({ cells }) => cells[0][1])).toEqual(["spot", "discount"]);
  expect(skipped.map(({ name }) => name)).toEqual(["Par %"]);
});

test("a long list, and curves under their own titles, are taken apart", () => {
  const terms = [1, 2, 5, 10];
  const long = [
    ["currency", "term", "spot"],
    ...terms.flatMap((t) => [
      ["GBP", t, 0.04],
      ["EUR", t, 0.02],
    ]),
  ];
  const titled = (title, level) => [title, ["term", "spot"], ...terms.map((t) => [t, level]), []];
  for (const rows of [long, [...titled("GBP", 0.04), ...titled("EUR", 0.02)]])
    expect(tablesIn(rows).map((curve) => [curve.name, curve.ages, rateAt(curve, 5)])).toEqual([
      ["GBP", terms, 0.04],
      ["EUR", terms, 0.02],
    ]);
});

test("a workbook gives its life table and its curve, each under its own name", () => {
  const life = [["age", "qx"], ...HE.rows(ADULT).map(({ x, q }) => [x, q])];
  const { tables } = workbook({
    Males: life,
    Gilts: [
      ["term", "forward"],
      [1, 0.03],
      [2, 0.04],
    ],
  });
  expect(tables.map(({ name, kind }) => [name, kind])).toEqual([
    ["Males", "life"],
    ["Gilts", "curve"],
  ]);
});

describe("the figures of another table below a curve are no part of it", () => {
  const curve = [
    ["term", "spot"],
    [1, 0.03],
    [5, 0.035],
    [10, 0.04],
  ];
  const below = range(4, (k) => [60 + k, 0.01 * 1.1 ** k]);

  test("a life table is found beside it", () =>
    expect(tablesIn([...curve, [], ["age", "qx"], ...below], "basis.csv")).toMatchObject([
      { kind: "life", ages: [60, 61, 62, 63] },
      { kind: "curve", cells: curve },
    ]));

  test("figures under any other header are refused", () =>
    expect(() => curveIn([...curve, ["period", "inflation"], ...below])).toThrow(/more figures, under "period"/));
});
