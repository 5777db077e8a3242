import { LIFE } from "../../support/life";
import { ADULT } from "../../support/population";
import { tablesIn } from "../reading";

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
