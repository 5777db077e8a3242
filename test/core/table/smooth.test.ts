import fc from "fast-check";
import { _, at, integral, LIFE, makeham, range, total } from "../../support/life";
import { METHODS } from "../edge-tables";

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

test("the published expectations of life are reproduced", () => {
  expect([LIFE.EXPECTANCY("US2023M", 65), LIFE.EXPECTANCY("UK2023M", 0)]).toBeNear([18.12, 79.12], 0.02);
});
