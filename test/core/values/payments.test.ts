import { _, LIFE, makeham, range, total } from "../../support/life";

describe("against payments added up on Makeham's law", () => {
  const v = (t) => 1.05 ** -t;

  test("deferred, guaranteed, increasing, quarterly in arrears, at a fractional age", () => {
    const payments = range(
      50,
      (k) => (1.02 ** Math.floor(k / 4) / 4) * v(3.5 + (k + 1) / 4) * makeham.p(62.3, k < 20 ? 3.5 : 3.5 + (k + 1) / 4),
    );
    expect(LIFE.ANNUITY("SULT", 60.3, 0.05, 12.6, "arrears", 4, 3.5, 0.02, _, 2, 5)).toBeNear(total(payments), 1e-8);
  });

  test("a death in a last part-year is paid at the year's end", () => {
    expect(LIFE.ASSURANCE("SULT", 70, 0.05, 1.5)).toBeNear(
      v(1) * (1 - makeham.p(70, 1)) + v(2) * (makeham.p(70, 1) - makeham.p(70, 1.5)),
      1e-10,
    );
  });

  test("a guarantee outlasts the table", () => {
    expect(LIFE.ANNUITY("HM", 95, 0.05, _, "continuous", _, _, _, _, _, 10)).toBeNear(
      (1 - v(10)) / Math.log(1.05),
      1e-13,
    );
  });

  test("amounts at spot rates", () => {
    const deaths = [1 - makeham.p(50, 1), makeham.p(50, 1) - makeham.p(50, 2)];
    expect(LIFE.EPV("SULT", 50, [0.02, 0.03], [100, 200], "death")).toBeNear(
      (100 * deaths[0]) / 1.02 + (200 * deaths[1]) / 1.03 ** 2,
      1e-12,
    );
    expect(LIFE.EPV("SULT", 50, [0.02, 0.03], [1, 1, 1], _, "arrears")).toBeRefused(/year 3/);
  });

  test("Woolhouse's formulae", () => {
    const yearly = total(range(70, (k) => v(k) * makeham.p(65, k)));
    const monthly = (how) => LIFE.ANNUITY("SULT", 65, 0.05, _, _, 12, _, _, how);
    expect([monthly("woolhouse2"), monthly("woolhouse3")]).toBeNear(
      [yearly - 11 / 24, yearly - 11 / 24 - (143 / 1728) * (makeham.mu(65) + Math.log(1.05))],
      1e-9,
    );
  });
});
