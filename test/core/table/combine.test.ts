import fc from "fast-check";
import { builtInTable } from "../../../src/core/table/built-in";
import { blend, splice } from "../../../src/core/table/combine";
import { curveOf } from "../../../src/core/table/curve";
import { tableFromColumn } from "../../../src/core/table/from-column";
import { LifeTable } from "../../../src/core/table/life-table";
import { makeham, range } from "../../support/life";

const [MEN, WOMEN, SULT, HM] = ["UK2023M", "US2023F", "SULT", "HM"].map(builtInTable);
const qAt = (table, age) => 1 - table.lx[table.rowOf(age + 1)] / table.lx[table.rowOf(age)];
const flat = (first, count, q) =>
  tableFromColumn({ kind: "qx", ages: range(count, (k) => first + k), values: range(count, () => q) });

describe("a splice", () => {
  test("has the first table's q below the age and the second's from it", () =>
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 95 }), fc.integer({ min: 0, max: 99 }), (join, age) =>
        expect(qAt(splice(MEN, SULT, join), age)).toBeCloseTo(age < join ? qAt(MEN, age) : 1 - makeham.p(age, 1), 12),
      ),
    ));

  test("may change within a year of age", () =>
    expect(qAt(splice(flat(20, 60, 0.01), SULT, 62.25), 62)).toBeCloseTo(1 - 0.99 ** 0.25 * makeham.p(62.25, 0.75), 8));

  test("takes an open table right up to its end", () =>
    expect(qAt(splice(flat(20, 45, 0.01), HM, 65), 64)).toBeCloseTo(0.01, 12));

  test("ends as the second table does, however many more are left", () => {
    const late = splice(flat(90, 10, 0.01), MEN, 99);
    expect(late.ending).toBe("continued");
    expect(qAt(late, 102)).toBeCloseTo(1 - curveOf(MEN).l(103) / curveOf(MEN).l(102), 12);
    expect(splice(MEN, HM, 65)).toMatchObject({ ending: "closed", lastAge: 98 });
  });

  test.each([
    [MEN, SULT, 19, /after it starts at 20/],
    [MEN, HM, 98, /after it ends at 98/],
    [SULT, MEN, 19, /before it starts at 20/],
    [flat(20, 40, 0.01), MEN, 65, /before it ends at 60/],
  ])("is refused at an age that a table lacks", (before, after, age, cure) =>
    expect(() => splice(before, after, age)).toThrow(cure),
  );
});

describe("a blend", () => {
  test("has the weighted q at every age that both tables have", () =>
    fc.assert(
      fc.property(fc.double({ min: 0, max: 1, noNaN: true }), fc.integer({ min: 10, max: 97 }), (weight, age) => {
        const mixed = blend(HM, WOMEN, weight);
        expect([mixed.firstAge, mixed.lastAge]).toEqual([10, 98]);
        expect(qAt(mixed, age)).toBeCloseTo(weight * qAt(HM, age) + (1 - weight) * qAt(WOMEN, age), 12);
      }),
    ));

  test("with an abridged table is abridged", () => {
    const { ages, lx } = blend(new LifeTable([60, 70, 80], [100, 80, 20]), SULT, 0.5);
    expect(ages).toEqual([60, 70, 80]);
    expect(lx[1] / lx[0]).toBeCloseTo((0.8 + makeham.p(60, 10)) / 2, 12);
  });

  test("needs two ages in common", () =>
    expect(() => blend(flat(0, 20, 0.01), SULT, 0.5)).toThrow(/fewer than two in common/));
});
