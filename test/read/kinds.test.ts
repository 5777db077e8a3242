// What a file's tables come out as: counts, grids, the printed columns, names and sources.
import { lifeTable, readTables } from "../../src";
import { LIFE, range } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE, YEARLY } from "../support/population";
import { workbookParts, zipped } from "../support/xlsx";
import { csv } from "./fixtures";

const tablesIn = (rows, name?) => readTables(Buffer.from(csv(rows)), name).tables;
const he = HE.rows(ADULT);
const YEARS = [2020, 2021, 2022];

describe("counts", () => {
  const deaths = (x, year = 2020) => (x * x) / 10 + year - 2020;
  const exposure = (x) => 5000 - 20 * x;

  test("of deaths and exposure come out as FIT_LAW takes them", () => {
    const mu = (x) => 3e-5 * 1.1 ** (x + 0.5);
    const [found, ...more] = tablesIn([
      ["Age", "Population", "Deaths"],
      ...ADULT.map((x) => [x, exposure(x), exposure(x) * mu(x)]),
    ]);
    expect([found.kind, found.cells[0], more]).toEqual(["counts", ["age", "deaths", "exposure"], []]);
    expect(LIFE.FIT_LAW(found.cells, "gompertz")).toBeNear([3e-5, 1.1], 1e-8);
  });

  test("with initial exposure have half the deaths taken off", () => {
    const rows = ADULT.map((x) => [x, 1000 * 3e-5 * 1.1 ** (x + 0.5)]).map(([x, count]) => [
      x,
      count,
      1000 + count / 2,
    ]);
    expect(LIFE.FIT_LAW([["age", "deaths", "initial exposure"], ...rows], "gompertz")).toBeNear([3e-5, 1.1], 1e-8);
  });

  test("in a long list become a table by age and year for each measure", () => {
    const rows = YEARS.flatMap((year) =>
      ADULT.map((x) => [year, x === 105 ? "105+" : x, deaths(x, year), exposure(x)]),
    );
    const tables = tablesIn([["Year", "Age", "Deaths", "Exposure"], ...rows]);
    expect(tables).toMatchObject([
      { name: "deaths 2020–2022", kind: "counts", open: true },
      { name: "exposure 2020–2022", kind: "counts" },
    ]);
    expect(tables[0].cells.slice(0, 2)).toEqual([
      ["age \\ year", ...YEARS],
      [20, 40, 41, 42],
    ]);
  });

  test("end, with a note, where the population is withheld", () => {
    const rows = ADULT.map((x) => [x, deaths(x), x < 85 ? exposure(x) : "Not Applicable"]);
    const [{ ages, notes }] = tablesIn([["Age", "Deaths", "Population"], ...rows]);
    expect([ages.at(-1), notes]).toEqual([84, [expect.stringMatching(/"Not Applicable" at age 85/)]]);
  });

  test("may be named only by their title", () => {
    const tables = tablesIn([
      "Deaths (period 1x1)",
      ["Age", "Female", "Male"],
      ...ADULT.map((x) => [x, deaths(x), 2 * deaths(x)]),
    ]);
    expect(tables.map(({ name, kind, cells }) => [name, kind, cells[1]])).toEqual([
      ["Female", "counts", [20, 40]],
      ["Male", "counts", [20, 80]],
    ]);
  });
});

describe.each([
  ["Probability of dying by calendar year", "age \\ year"],
  ["Probability of dying by year of birth", "age \\ born"],
  ["Probability of dying", "age"],
])('rates under "%s"', (title, corner) => {
  const rate = ({ q }, year) => Number((q * 0.98 ** (year - 2020)).toFixed(8));
  const cells = he.map((row) => [row.x, ...YEARS.map((year) => rate(row, year))]);
  const tables = tablesIn([title, ["Age", ...YEARS], ...cells]);

  test("are a life table for each year, and then a grid", () => {
    expect(tables.map(({ kind }) => kind)).toEqual(["life", "life", "life", "grid"]);
    expect(tables[3].cells).toEqual([[corner, ...YEARS], ...cells]);
    expect(tables[3].notes).toHaveLength(corner === "age" ? 1 : 0);
  });

  test("are not one life table", () => expect(() => lifeTable(tables[3])).toThrow(/grid of rates, not a life table/));
});

test("cells keep the printed L, T and e and the open group's label, and the source is recorded", () => {
  const rows = HE.rows(ABRIDGED, true);
  const body = rows.map(({ group, m, l, L, T, e }) => [group, m, l, L, T, e]);
  const sheet = [["Abridged life table"], ["Age", "nMx", "lx", "nLx", "Tx", "ex"], ...body, ["1) Provisional"]];
  const [{ cells, source }] = readTables(zipped(workbookParts({ Men: sheet })), "tables.xlsx").tables;
  expect(cells.map(([age, l, , ...printed]) => [age, l, ...printed])).toEqual([
    ["age", "lx", "Lx", "Tx", "ex"],
    ...rows.map(({ x, l, L, T, e }) => [x === 85 ? "85+" : x, l, L, T, e]),
  ]);
  expect(source).toEqual({
    file: "tables.xlsx",
    sheet: "Men",
    titles: ["Abridged life table"],
    footnotes: ["1) Provisional"],
  });
});

describe("names tell tables apart", () => {
  const block = (lives) => [["age", "qx"], ...lives.rows(ADULT).map(({ x, q }) => [x, q])];
  const namesIn = (rows) => tablesIn(rows, "rates.csv").map(({ name }) => name);

  test("by their titles", () =>
    expect(namesIn(["Smokers", ...block(HE), "", "Non-smokers", ...block(SHE)])).toEqual(["Smokers", "Non-smokers"]));

  test("and, where the file has no words for it, by their places", () =>
    expect(namesIn(range(87, (k) => [...block(HE)[k], block(SHE)[k][1]]))).toEqual([
      "rates, column B",
      "rates, column C",
    ]));
});

test("a column that looks like a table, but lacks the header that another has, is listed and not lost", () => {
  const rows = [["Age", "Males", "Females qx"], ...ADULT.map((x) => [x, HE.q(x), SHE.q(x)])];
  expect(readTables(Buffer.from(csv(rows))).skipped).toEqual([
    { name: "Males", reason: expect.stringMatching(/looks like mortality/) },
  ]);
});

test("tables with a year in their names keep them, and are no grid", () => {
  const rows = ADULT.map((x) => [x, HE.q(x), 0.9 * HE.q(x), SHE.q(x)]);
  const tables = tablesIn([["Age", "UP1994 qx", "RP2000 qx", "Pri2012 qx"], ...rows]);
  expect(tables.map(({ name }) => name)).toEqual(["UP1994", "RP2000", "Pri2012"]);
});

test("Lx that starts at the radix is l, with a note", () =>
  expect(tablesIn([["Age", "Lx"], ...HE.rows(YEARLY).map(({ x, l }) => [x, l])])).toMatchObject([
    { lx: HE.rows(YEARLY).map(({ l }) => l), notes: [expect.stringMatching(/starts at a radix/)] },
  ]));

test("zeros before the first rate are kept, with a note", () =>
  expect(tablesIn([["Age", "qx"], ...ADULT.map((x) => [x, x < 50 ? 0 : HE.q(x)])])[0].notes).toEqual([
    expect.stringMatching(/0 before age 50/),
  ]));

test("a footnote's mark is not a digit of its age", () =>
  expect(
    tablesIn([
      ["Age", "lx"],
      ["1¹", 100],
      ["20²⁾", 90],
      [40, 80],
    ])[0].ages,
  ).toEqual([1, 20, 40]));

test.each([
  ["Critical illness base table", "Male"],
  ["Tábua de entrada em invalidez", "ix"],
  ["Plan rates", "Disability"],
])('"%s" over "%s" is not a life table, though it rises like one', (title, header) =>
  expect(() => tablesIn([title, ["Age", header], ...ADULT.map((x) => [x, HE.q(x)])])).toThrow(/not mortality/),
);

test("yearly death rates are read as central ones, with a note that they may be q", () =>
  expect(tablesIn([["Age", "Death rate"], ...he.map(({ x, m }) => [x, m])])[0].notes).toEqual([
    expect.stringMatching(/central rates.*qx/),
  ]));
