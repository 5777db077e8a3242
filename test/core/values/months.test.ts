import { _, LIFE, range, rowsOf } from "../../support/life";
import { CURVE, tablesFor } from "../../support/plain-book";

const open = rowsOf("US2023M").slice(0, 81);
const uneven = rowsOf("UK2023F")
  .filter(([x]) => x < 2 || x % 5 === 0)
  .map(([x, l]) => [x && x + 0.013, l]);

describe("annuities that are sampled by the month agree with each one's plain sum", () => {
  test.each([
    ["SULT, to its end", "SULT", 20, 128],
    ["infancy", "US2023M", 0, 8],
    ["a closing table", "HM", 60, 97.9],
    ["an open table", open, 10, 79],
    ["ages off the months", uneven, 0, 105],
    ["a generational table", tablesFor(true).cells[0], 70, 73],
  ])("%s", (_name, table, from, to) => {
    const [xs, ys] = [0.618034, 0.414214].map((step) => range(400, (k) => from + (to - from) * ((k * step) % 1)));
    const terms = range(400, (k) => [3, 17, "life", 12.4, "life", 0][k % 7] ?? 25);
    const values = [
      (x, y, n) => LIFE.JOINT_ANNUITY(table, x, table, y, 0.04, "survivor", n, "due", 12, _, 0.5),
      (x, y, n) => LIFE.JOINT_ANNUITY(table, x, "SULT", 60, CURVE, "joint", n, "arrears", 4, "udd"),
      (x, y, n) => LIFE.JOINT_ANNUITY(table, x, table, y, -0.25, "reversionary", n, "due", 6, "balducci"),
      (x, y, n) => LIFE.JOINT_ANNUITY(table, x, table, y, -0.6, "last", n, "due", 12, "constant"),
      (x, y, n) => LIFE.ANNUITY(table, x, CURVE, n, "arrears", 12, 2.3, 0.03, _, _, 5.5),
      (x, y, n) => LIFE.ANNUITY(table, x, 0.02, n, "due", 12, _, "linear"),
    ];
    for (const value of values) {
      const all = value(xs, ys, terms).flat();
      for (let k = 399; k > 0; k -= 9) {
        const alone = value(xs[k], ys[k], terms[k]);
        if (typeof alone === "number") expect(all[k]).toBeNear(alone, 2e-10 * Math.max(1, alone));
        else expect(all[k].code).toBe(alone.code);
      }
    }
  });
});
