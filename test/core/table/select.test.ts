import { _, LIFE } from "../../support/life";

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
