import { column, LIFE, range } from "../../support/life";

describe("Wickens", () => {
  const lx = [9000, 8700, 8300, 7750, 7100];

  test("§3: L and the mid-value, in terms of d", () => {
    const [before, after] = [lx[0] - lx[1], lx[2] - lx[3]];
    expect(LIFE.YEARS_LIVED(lx)[1]).toBeNear(8500 - (before - after) / 24, 1e-9);
    expect(LIFE.HALVE(lx)[3]).toBeNear(8500 - (before - after) / 16, 1e-9);
  });

  test("§4: the same weights by summation, and halving is exact for cubes", () => {
    expect(column(LIFE.GRADUATE_WEIGHTS("[2]{15-[3]}/24"), "fraction")).toEqual(["-1/24", "13/24", "13/24", "-1/24"]);
    expect(column(LIFE.GRADUATE_WEIGHTS("[2]{11-[3]}/16"), "fraction")).toEqual(["-1/16", "9/16", "9/16", "-1/16"]);
    expect(
      LIFE.HALVE(
        range(5, (k) => k ** 3),
        2,
      ),
    ).toBeNear(
      range(17, (k) => (k / 4) ** 3),
      1e-12,
    );
  });

  test("§5: a table from μ, exact when μ is a cubic", () => {
    const mu = (x) => 0.001 + 1e-7 * x ** 3;
    const exact = (x) => 1e5 * Math.exp(-0.001 * (x - 40) - (1e-7 * (x ** 4 - 40 ** 4)) / 4);
    expect(
      column(
        LIFE.TABLE(
          range(20, (k) => mu(40 + k)),
          "mu",
          40,
        ),
        "lx",
      ),
    ).toBeNear(
      range(20, (k) => exact(40 + k)),
      1e-8,
    );
  });

  test("§5: the first year and the last are treated specially", () => {
    const table = LIFE.TABLE("US2023M").slice(1);
    const lived = LIFE.YEARS_LIVED(table).flat();
    table.slice(0, -1).forEach(([, l], k) => expect(lived[k] <= l && lived[k] >= table[k + 1][1]).toBe(true));
    const [l1, l2, l3, l4] = table.slice(1, 5).map(([, l]) => l);
    expect(lived[1]).toBeNear((9 * l1 + 19 * l2 - 5 * l3 + l4) / 24, 1e-8);
    expect(lived[0]).toBeLessThan(l1 + 0.25 * (1e5 - l1));
  });
});
