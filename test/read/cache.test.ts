import { cachedTableCount } from "../../src/read/cache";
import { byAge, column, LIFE } from "../support/life";

describe("the cache of tables", () => {
  test("sees an edit to any one cell, even in the same array", () => {
    const table = byAge(60, 1, [100, 80, 50, 0]);
    expect(LIFE.ANNUITY(table, 60, 0)).toBeNear(2.3, 1e-14);
    table[2][1] = 50.000001;
    expect(LIFE.ANNUITY(table, 60, 0)).toBeNear(2.30000001, 1e-14);
    const values = [
      [60, 0.5],
      [61, 0.5],
    ];
    expect(
      ["qx", "px", "dx"].map((kind) => column(LIFE.TABLE(LIFE.EXPAND([["age", kind], ...values])), "lx").at(-1)),
    ).toEqual([25000, 25000, 0]);
  });

  test("is bounded", () => {
    for (let k = 0; k < 100; k++)
      LIFE.SURVIVAL(
        [
          [0, 1000],
          [1, k],
        ],
        0,
        1,
      );
    expect(cachedTableCount()).toBe(32);
  });
});
