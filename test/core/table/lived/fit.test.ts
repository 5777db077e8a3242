import fc from "fast-check";
import { _, byAge, integral, LIFE, makeham, range, total } from "../../../support/life";
import { ABRIDGED } from "../../../support/population";
import { accountOf, cellsOf, every, law, livedIn } from "./laws";

const filled = (cells, step = 1, last = _) => LIFE.EXPAND(cells, step, last, "lived");
const figures = (cells, k) => cells.slice(1).map((row) => row[k]);
const AGES = every(10, 20, 80);

const laws = fc.record({
  hump: fc.double({ min: 0, max: 0.015, noNaN: true }),
  level: fc.double({ min: 1e-5, max: 8e-5, noNaN: true }),
  slope: fc.double({ min: 0.085, max: 0.105, noNaN: true }),
  slowing: fc.double({ min: 0.01, max: 0.3, noNaN: true }),
});

test("any law's l and L are given back, the open group's too, by a hazard that is positive and has no jump", () =>
  fc.assert(
    fc.property(laws, fc.constantFrom(5, 10), fc.constantFrom(80, 90, 100), (parameters, n, open) => {
      const [truth, ages] = [law(parameters), every(n, 10, open)];
      const cells = cellsOf(truth, ages);
      const expanded = filled(cells, 0.125);
      const lx = figures(expanded, 1);
      expect(ages.map((age) => lx[8 * (age - 10)])).toEqual(figures(cells, 1));
      expect(livedIn(expanded, ages, 0.125)).toBeNear(figures(cells, 2).slice(0, -1), 0.005);
      expect(LIFE.EXPECTANCY(filled(cells), open)).toBeNear(truth.lived(open) / truth.l(open), 1e-4);
      const mu = range(8 * (open - 10), (k) => Math.log(lx[k] / lx[k + 1]));
      expect(Math.max(...mu.slice(1).map((next, k) => Math.abs(Math.log(next / mu[k]))))).toBeLessThan(0.06);
    }),
    { numRuns: 12 },
  ));

test("from every tenth row, Ā has under a hundredth of the error of Phillips's formula", () => {
  const errors = fc.sample(laws, { numRuns: 12, unbiased: true }).map((parameters) => {
    const truth = law(parameters);
    const cells = cellsOf(truth, every(10, 0, 100), Math.round);
    const errorOf = (values) => total(values.map(([value], k) => Math.abs(value - truth.assurance(AGES[k], 0.03))));
    return {
      lived: errorOf(LIFE.ASSURANCE(filled(cells), AGES, 0.03, _, "continuous")),
      phillips: errorOf(LIFE.CUBATURE_ABAR(cells, 0.03, 10, _, _, AGES)),
    };
  });
  expect(total(errors.map(({ lived }) => lived))).toBeLessThan(total(errors.map(({ phillips }) => phillips)) / 100);
});

test("Gompertz's law is exact from any spacing, beyond the open group too", () => {
  const l = (x) => 1e5 * Math.exp(-5e-4 * Math.expm1(0.09 * x));
  const cells = cellsOf({ l, lived: (from, to = 150) => integral(l, from, to) }, [30, 33, 45, 50, 70, 85]);
  expect(figures(filled(cells, 1, 110), 1)).toBeNear(every(1, 30, 110).map(l), 1e-3);
});

test("the hump of accidents, which l alone all but misses, is found", () => {
  const truth = law();
  const cells = cellsOf(truth, every(10, 0, 100), Math.round);
  const missed = (method) => {
    const lx = figures(LIFE.EXPAND(cells, 1, _, method), 1);
    return total(every(1, 10, 40).map((age) => Math.abs(lx[age] - truth.l(age))));
  };
  expect(missed("lived")).toBeLessThan(missed("smooth") / 3);
});

test.each([[ABRIDGED], [every(5, 0, 85)], [every(10, 0, 90)]])(
  "the first group of life gets its L, from %j",
  (ages) => {
    const truth = law();
    const lx = figures(filled(cellsOf(truth, ages), ages[1] / 2000, ages[1]), 1);
    const trapezium = (ages[1] / 2000) * (total(lx) - (lx[0] + lx[2000]) / 2);
    expect(trapezium).toBeNear(truth.lived(0, ages[1]), 1.5);
    const deaths = range(2000, (k) => lx[k] - lx[k + 1]);
    expect(deaths.every((d, k) => d > 0 && !(d > deaths[k - 1] + 1e-9))).toBe(true);
  },
);

test("the group in which the last lives die gets its L", () => {
  const l = (x) => 1e5 * makeham.p(60, x - 60) * Math.min(1, (104 - x) / 4);
  const ages = every(10, 60, 110);
  const rows = ages.map((age) => (age < 110 ? [age, l(age), integral(l, age, Math.min(age + 10, 104))] : [age, 0, 0]));
  const expanded = filled([["age", "lx", "Lx"], ...rows], 0.05);
  expect(expanded.at(-1)).toEqual([110, 0]);
  expect(livedIn(expanded, ages, 0.05)).toBeNear(
    rows.slice(0, -1).map(([, , L]) => L),
    0.01,
  );
});

test("a group with no deaths stays so", () => {
  const truth = law();
  const l = (x) => truth.l(x < 40 ? x : Math.max(40, x - 10));
  const cells = cellsOf({ l, lived: (from, to = 150) => integral(l, from, to) }, every(10, 20, 100));
  expect(new Set(figures(filled(cells), 1).slice(20, 31)).size).toBe(1);
  expect(accountOf(cells)).toMatch(/^uses Lx in 8 of 9 groups/);
});

test("whatever stands in the column, l is given back and never rises", () =>
  fc.assert(
    fc.property(
      fc.array(
        fc.tuple(fc.double({ min: 0, max: 1, noNaN: true }), fc.double({ min: -0.05, max: 1.05, noNaN: true })),
        { minLength: 1, maxLength: 9 },
      ),
      fc.constantFrom(0, 20),
      fc.constantFrom(1, 5, 10),
      (groups, first, n) => {
        const lx = groups.reduce((all, [q]) => [...all, Math.round(all.at(-1) * (1 - q ** 3))], [1e5]);
        const rows = byAge(first, n, lx).map((row, k) => [
          ...row,
          n * (lx[k + 1] + groups[k]?.[1] * (lx[k] - lx[k + 1])) || "",
        ]);
        const cells = [["age", "lx", "Lx"], ...rows];
        const [lived, smooth] = ["lived", "smooth"].map((method) => LIFE.EXPAND(cells, n / 4, rows.at(-1)[0], method));
        if (smooth.code || !accountOf(cells)) return expect(lived).toBeRefused(/./);
        const got = figures(lived, 1);
        expect(got.filter((_, k) => k % 4 === 0)).toEqual(figures(smooth, 1).filter((_, k) => k % 4 === 0));
        expect(got.every((l, k) => l >= 0 && !(l > got[k - 1]))).toBe(true);
      },
    ),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
  ));

test("it needs one of the columns, and is for EXPAND alone", () => {
  expect(filled("HM")).toBeRefused(/needs a column of L, T or e.*Select that column too, or use "smooth"/);
  expect(LIFE.SURVIVAL(cellsOf(law(), ABRIDGED), 40, 1, "lived")).toBeRefused(/method/);
});

test("the other methods take no notice of the closed groups' L", () => {
  const cells = cellsOf(law(), ABRIDGED, Math.round);
  const without = cells.map((row, k) => (k && k < cells.length - 1 ? row.with(2, "") : row));
  expect(LIFE.EXPAND(cells)).toEqual(LIFE.EXPAND(without));
});
