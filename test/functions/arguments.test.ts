import { hm, lx } from "../support/hm";
import { _, LIFE, range } from "../support/life";

describe("arguments", () => {
  test("broadcast, with a bad or empty row keeping to itself", () => {
    const result = LIFE.ANNUITY(hm, [60, "", 500, { code: "#N/A" }, "60"], [[0, 3]], 1);
    expect(result.map((row) => row.map((cell) => cell.code ?? cell))).toEqual([
      [1, "#VALUE!"],
      ["", ""],
      ["#VALUE!", "#VALUE!"],
      ["#VALUE!", "#VALUE!"],
      [1, "#VALUE!"],
    ]);
  });
  test("of different lengths give #N/A where one runs out", () =>
    expect(LIFE.ANNUITY(hm, [60, 61, 62], 0, [1, 1]).map(([cell]) => cell.code ?? cell)).toEqual([1, 1, "#N/A"]));
  test("take options in any case, and rates as text", () =>
    expect(LIFE.ANNUITY("hm", 60, "25%", 1, " Arrears ")).toBeNear(lx[51] / lx[50] / 1.25, 1e-15));
  test("tell an empty term from 0", () =>
    expect(LIFE.ASSURANCE(hm, 60, 0, ["", "Life", 0])).toBeNear([1, 1, 0], 1e-14));

  test.each([
    [() => LIFE.ANNUITY(hm, 60, 3), /i is 3.*write 3%/],
    [() => LIFE.ANNUITY(hm, 60, -1), /above -100%/],
    [() => LIFE.ANNUITY(hm, 60, ""), /i is empty/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, -1), /term is -1/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, "advance"), /due, arrears, continuous/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, _, 2.5), /frequency is 2.5/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, _, _, _, "decreasing"), /Give a term/],
    [() => LIFE.PREMIUM(hm, 60, 0.03, "term"), /no term/],
    [() => LIFE.PREMIUM(hm, 60, 0.03, "term", 10, 15), /pay_term/],
    [() => LIFE.RESERVE(hm, 60, 0.03, "term", 11, 10), /after the term/],
    [() => LIFE.MU_LAGRANGE(hm, 22), /2 to 21/],
    [() => LIFE.COMMUTATION(hm, [0.03, 0.04]), /single value/],
    [() => LIFE.HALVE(range(100), 20), /1,048,576/],
    [() => LIFE.EXPAND(hm, 0.001), /10,000/],
    [() => LIFE.ANNUITY(hm, range(2000), [range(2000, () => 0)]), /1,048,576/],
    [() => LIFE.QUAD([1, 2, "", 4, 5]), /empty in cell 3/],
    [() => LIFE.QUAD(hm), /2 columns/],
    [() => LIFE.QUAD(lx, 1, "king"), /Widen/],
    [() => LIFE.QUAD(lx, 1, [1, -1]), /add up to 0/],
    [() => LIFE.INTERPOLATE([1, 2, 3, 4], [1, 4, 9, 16], 5), /no extrapolation/],
    [() => LIFE.INTERPOLATE([1, 3, 2, 4], [1, 4, 9, 16], 2), /rising/],
    [() => LIFE.RULE_NODES("chebyshev", 8), /real only/],
    [() => LIFE.LAW("makeham", [1e-5, 1.1]), /3 parameters/],
  ])("are refused with their cause and cure: %s", (call, message) => expect(call()).toBeRefused(message));
});
