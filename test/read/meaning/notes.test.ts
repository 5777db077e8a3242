import { readTables } from "../../../src";
import { csv } from "../../support/csv";
import { range } from "../../support/life";
import { ADULT, HE, SHE, YEARLY } from "../../support/population";
import { AGES, MEN } from "../../support/short-tables";
import { only, read, tablesIn } from "../reading";

const he = HE.rows(ADULT);

describe("what is inferred is said", () => {
  const groups = csv([["age", "2020"], ...range(21, (k) => [5 * k, (0.0002 * 1.45 ** k).toFixed(5)])]);
  test("from the file's name", () =>
    expect(only(groups, "mxF.txt").notes).toEqual([expect.stringMatching(/mx, from the name/)]));
  test("from rates too low to be q", () => expect(only(groups).qx).toEqual(only(groups, "mxF.txt").qx));
  test("from the values", () =>
    expect(only(csv(AGES.map((x, k) => [x, MEN.l[k]])))).toMatchObject({
      lx: MEN.l,
      notes: [expect.stringMatching(/lx, from their values/)],
    }));
});

test("words beside L(X) keep it from being taken for l, and no-break spaces align columns", () => {
  const text = csv(
    [["AGE", "YEARS LIVED L(X)", "SURVIVORS L(X)"], ...AGES.map((x, k) => [x, MEN.l[k] - 500, MEN.l[k]])],
    "\u00a0\u00a0\u00a0",
  );
  expect(read(text).tables).toMatchObject([{ lx: MEN.l }]);
});

test("a column that looks like a table, but lacks the header that another has, is listed and not lost", () => {
  const rows = [["Age", "Males", "Females qx"], ...ADULT.map((x) => [x, HE.q(x), SHE.q(x)])];
  expect(readTables(Buffer.from(csv(rows))).skipped).toEqual([
    { name: "Males", reason: expect.stringMatching(/looks like mortality/) },
  ]);
});

test("Lx that starts at the radix is l, with a note", () =>
  expect(tablesIn([["Age", "Lx"], ...HE.rows(YEARLY).map(({ x, l }) => [x, l])])).toMatchObject([
    { lx: HE.rows(YEARLY).map(({ l }) => l), notes: [expect.stringMatching(/starts at a radix/)] },
  ]));

test("zeros before the first rate are kept, with a note", () =>
  expect(tablesIn([["Age", "qx"], ...ADULT.map((x) => [x, x < 50 ? 0 : HE.q(x)])])[0].notes).toEqual([
    expect.stringMatching(/0 before age 50/),
  ]));

test("yearly death rates are read as central ones, with a note that they may be q", () =>
  expect(tablesIn([["Age", "Death rate"], ...he.map(({ x, m }) => [x, m])])[0].notes).toEqual([
    expect.stringMatching(/central rates.*qx/),
  ]));
