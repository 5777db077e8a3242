import fc from "fast-check";
import { _, LIFE, makeham, range, total } from "../../support/life";

describe("select tables", () => {
  const layouts = {
    "by entry age": [
      ["x", "q[x]", "q[x]+1", "q(x+2)", "x+2"],
      [60, 0.1, 0.2, 0.3, 62],
      [61, 0.15, 0.25, 0.5, 63],
      [62, 0.2, 0.4, 1, 64],
    ],
    "by attained age": [
      ["x", "q[x]", "q[x-1]+1", "qx"],
      [60, 0.1, "", ""],
      [61, 0.15, 0.2, ""],
      [62, 0.2, 0.25, 0.3],
      [63, "", 0.4, 0.5],
      [64, "", "", 1],
    ],
    "by duration, with blanks as zeros": [
      ["Age", "Duration 0", "Duration 1", "Durations 2+"],
      [60, 0.1, 0, 0],
      [61, 0.15, 0.2, 0],
      [62, 0.2, 0.25, 0.3],
      [63, 0, 0.4, 0.5],
      [64, 0, 0, 1],
    ],
    "per 1,000, by issue age": [
      ["Rates per 1,000", "", "", ""],
      ["Issue age", 1, 2, "Ultimate"],
      [60, 100, 200, 300],
      [61, 150, 250, 500],
      [62, 200, 400, 1000],
    ],
    "as l": [
      ["x", "l[x]", "l[x]+1", "l(x+2)"],
      [60, 1000, 900, 720],
      [61, 504 / 0.85 / 0.75, 504 / 0.75, 504],
      [62, 525, 420, 252],
      [63, "", "", 0],
    ],
  };

  test.each(Object.entries(layouts))("%s, years since selection count", (_name, select) => {
    expect(LIFE.SURVIVAL(select, [60, 61], 3)).toBeNear([0.9 * 0.8 * 0.7, 0.85 * 0.75 * 0.5], 1e-14);
    expect(LIFE.ANNUITY(select, 60, 0, _, _, _, _, _, _, [1, 2])).toBeNear(
      [1 + 0.8 + 0.56 + 0.28, 1 + 0.7 + 0.35],
      1e-14,
    );
    expect(LIFE.TABLE(select)[1][0]).toBe(62);
    expect(LIFE.ADJUST(select, 2)).toBeRefused(/LIFE\.SELECT/);
  });

  test("between two ages at entry the rates are interpolated, and past the last the ultimate ones are used", () => {
    expect(LIFE.SURVIVAL(layouts["by entry age"], 60.5, 2)).toBeNear(0.875 * 0.775, 1e-14);
    expect(LIFE.SURVIVAL(layouts["by entry age"], 63, 1)).toBeNear(0.5, 1e-14);
    expect(LIFE.SURVIVAL(layouts["by entry age"], 59, 1)).toBeRefused(/selects from age 60/);
  });
});

describe.each([2, 25])("a life selected for %i years at a fractional age", (years) => {
  const q = (age) => 1 - makeham.p(age, 1);
  const rate = (entry, year) => (0.4 + (0.6 * year) / years) * q(entry + year);
  const table = [
    ["Issue age", ...range(years, (year) => year + 1), "Ultimate"],
    ...range(100 - years, (k) => [20 + k, ...range(years + 1, (year) => rate(20 + k, year))]),
  ];
  const ages = fc.integer({ min: 20_001, max: 69_999 }).map((k) => k / 1000);

  function alive(age, t) {
    const [whole, share] = [Math.floor(age), age % 1];
    const select = range(Math.min(t, years), (year) => (1 - share) * rate(whole, year) + share * rate(whole + 1, year));
    return select.reduce((p, rate) => p * (1 - rate), t > years ? makeham.p(age + years, t - years) : 1);
  }

  test("has its interpolated rates, and then the ultimate law", () => {
    const annuity = (age, from, count, m) =>
      total(range(count, (k) => alive(age, from + k / m) / 1.04 ** (k / m))) / alive(age, from) / m;
    fc.assert(
      fc.property(ages, (age) => {
        expect(LIFE.ANNUITY(table, age, 0.04, years)).toBeNear(annuity(age, 0, years, 1), 1e-12);
        const toWholeAge = Math.ceil(age) + years - age;
        expect(LIFE.SURVIVAL(table, age, toWholeAge)).toBeNear(alive(age, toWholeAge), 1e-8);
        // Between ages the select years bend the spline, but that has died away 15 years after them.
        expect(LIFE.ANNUITY(table, age, 0.04, _, _, 12, _, _, _, years + 15)).toBeNear(
          annuity(age, years + 15, 1200, 12),
          1e-7,
        );
      }),
      { numRuns: 30 },
    );
  });

  test("has the same value to the last bit, whatever was asked before", () => {
    const column = fc.sample(ages, 40);
    const monthly = (cells, x) => LIFE.ASSURANCE(cells, x, 0.04, _, _, 12).flat();
    const again = [["The same table"].concat(table[0].slice(1).fill("")), ...table];
    LIFE.MU(again, column);
    expect(monthly(again, column.toReversed()).toReversed()).toEqual(monthly(table, column));
  });
});
