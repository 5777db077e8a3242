import fc from "fast-check";
import { _, at, column, integral, LIFE, makeham, range, rowsOf, total } from "../support/life";

const METHODS = ["smooth", "udd", "constant", "balducci"];

/** Rough tables: uneven ages, years with no deaths, and rates that jump by orders of magnitude. */
const tables = fc
  .tuple(
    fc.constantFrom(0, 37, 82),
    fc.array(
      fc.tuple(
        fc.constantFrom(0.5, 1, 1, 5, 10),
        fc.oneof(
          fc.constant(0),
          fc.integer({ min: -120, max: -1 }).map((k) => Math.exp(k / 10)),
        ),
      ),
      { minLength: 1, maxLength: 14 },
    ),
  )
  .map(([first, steps]) =>
    [...steps, [1, 1]].reduce(
      (rows, [width, q]) => [...rows, [rows.at(-1)[0] + width, rows.at(-1)[1] * (1 - q)]],
      [[first, 1000]],
    ),
  );

test.each(METHODS)("%s gives back any table, with μ never negative and survival never rising", (method) => {
  fc.assert(
    fc.property(tables, (table) => {
      const [first, last] = [table[0][0], table.at(-1)[0]];
      const justBefore = LIFE.SURVIVAL(
        table,
        first,
        table.slice(1, -1).map(([age]) => age - first - 1e-12),
        method,
      );
      expect([justBefore].flat(2).map((p, k) => (1000 * p) / table[k + 1][1])).toBeNear(
        range(table.length - 2, () => 1),
        1e-8,
      );
      const times = range(200, (k) => ((last - first) * (k + 0.5)) / 200);
      const alive = LIFE.SURVIVAL(table, first, times, method).flat();
      expect(alive.every((p, k) => p >= 0 && p <= (alive[k - 1] ?? 1))).toBe(true);
      const living = times.filter((_, k) => alive[k] > 0).map((t) => first + t);
      expect(LIFE.MU(table, living, method).every(([mu]) => mu >= 0)).toBe(true);
      expect(LIFE.ASSURANCE(table, first + 0.2, 0, _, "continuous", _, _, _, method)).toBeNear(1, 1e-12);
    }),
    { numRuns: 60 },
  );
});

test("Gompertz's law is reproduced from any spacing, and continued exactly", () => {
  const widths = fc.array(fc.constantFrom(1, 2, 5, 10), { minLength: 2, maxLength: 12 });
  fc.assert(
    fc.property(fc.integer({ min: 60, max: 130 }), widths, (thousandths, steps) => {
      const slope = thousandths / 1000;
      const mu = (x) => 0.4 * Math.exp(slope * (x - 100));
      const ages = range(steps.length + 1, (k) => 105 - total(steps.slice(k))).filter((age) => age > 0);
      const table = ages.map((x) => [x, 1e5 * Math.exp(-mu(x) / slope + mu(ages[0]) / slope)]);
      const wanted = range(20, (k) => ages[0] + ((105 - ages[0]) * k) / 19);
      expect(LIFE.MU(table, wanted).map(([value], k) => value / mu(wanted[k]))).toBeNear(
        wanted.map(() => 1),
        1e-9,
      );
      expect(LIFE.EXPAND(table, 1, 108).at(-1)[1] / table.at(-1)[1]).toBeNear(
        Math.exp((mu(105) - mu(108)) / slope),
        1e-9,
      );
    }),
  );
});

test("from the SULT's yearly l, Ā is within 1e-8 of the exact integral at every age from 20 to 100", () => {
  const ages = range(81, (k) => 20 + k);
  const exact = ages.map((x) => integral((t) => makeham.p(x, t) * makeham.mu(x + t) * 1.05 ** -t, 0, 135 - x, 3000));
  expect(LIFE.ASSURANCE("SULT", ages, 0.05, _, "continuous")).toBeNear(exact, 1e-8);
});

test("from every tenth l, smooth beats Phillips on each built-in table", () => {
  for (const name of ["SULT", "HM", "US2023M", "US2023F", "UK2023M", "UK2023F"])
    expect(LIFE.COMPARE(name, 0.03, 10, _, "phillips, smooth")[1][0]).toBe("smooth");
});

test("μ is continuous at every age, the end of infancy included", () => {
  const ages = range(100, (k) => k + 1);
  const [below, above] = [-1e-7, 1e-7].map((shift) =>
    LIFE.MU(
      "UK2023M",
      ages.map((age) => age + shift),
    ).flat(),
  );
  expect(below.map((mu, k) => mu / above[k])).toBeNear(
    ages.map(() => 1),
    1e-5,
  );
});

test("μ is undefined at birth, and infants die early in their year", () => {
  expect(LIFE.MU("US2023M", 0).code).toBe("#N/A");
  expect(at(LIFE.COLUMNS("US2023M"), 0, "mu")).toBe("");
  const power = Math.log(Math.log(LIFE.SURVIVAL("US2023M", 0, 0.5)) / Math.log(1 - 0.006015)) / Math.log(0.5);
  const exact = integral((u) => 20 * u ** 19 * (1 - 0.006015) ** (u ** (20 * power)), 0, 1);
  expect(LIFE.EXPECTANCY("US2023M", 0, _, 1)).toBeNear(exact, 1e-10);
  expect(power).toBeLessThan(0.2);
});

test("central rates in five-year groups give back the table that they came from", () => {
  const rates = range(20, (k) => [
    20 + 5 * k,
    (1 - makeham.p(20 + 5 * k, 5)) / integral((t) => makeham.p(20 + 5 * k, t), 0, 5, 200),
  ]);
  expect(LIFE.SURVIVAL([["age", "mx"], ...rates], 20, [45, 70])).toBeNear([makeham.p(20, 45), makeham.p(20, 70)], 2e-6);
});

test("the published expectations of life are reproduced", () => {
  expect([LIFE.EXPECTANCY("US2023M", 65), LIFE.EXPECTANCY("UK2023M", 0)]).toBeNear([18.12, 79.12], 0.02);
});

test.each([...METHODS, "wickens"])("the columns by %s add up", (method) => {
  const columns = LIFE.COLUMNS("HM", method);
  expect(at(columns, 10, "Tx")).toBeNear(total(column(columns, "Lx").slice(0, -1)), 1e-6);
  expect(at(columns, 40, "ex")).toBeNear(
    total(
      rowsOf("HM")
        .slice(31)
        .map(([, l]) => l),
    ) /
      82284 +
      0.5,
    0.02,
  );
  expect([at(columns, 40, "dx"), at(columns, 40, "qx"), at(columns, 97, "px")]).toBeNear([848, 848 / 82284, 0], 1e-12);
});

test("an open table's columns are empty where they need later ages", () => {
  const columns = LIFE.COLUMNS(rowsOf("HM").slice(0, 30));
  expect([at(columns, 20, "ex"), at(columns, 39, "dx"), at(columns, 38, "dx")]).toEqual(["", "", 821]);
});

test("a smooth cubature on the table's own ages is the smooth assurance, for any term", () => {
  for (const [name, age, terms] of [
    ["UK2023M", 95, [0, 3, 6, 9, 40, "life"]],
    ["HM", 90, [5, 8, 20, "life"]],
    ["US2023F", 0, [1, "life"]],
  ]) {
    expect(LIFE.CUBATURE_ABAR(name, 0.03, 1, "smooth", terms, age)).toBeNear(
      LIFE.ASSURANCE(name, age, 0.03, terms, "continuous"),
      1e-13,
    );
  }
});
