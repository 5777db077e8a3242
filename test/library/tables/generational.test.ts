import fc from "fast-check";
import * as library from "../../../src";
import { tablesIn } from "../../read/reading";
import { _, at, flip, LIFE, makeham, range } from "../../support/life";

const { generational, improve, lifeTable, select } = library;
const BASIS = { basis: "generational" } as const;

const ratesOf = ({ lx }) => lx.slice(1).map((l, k) => 1 - l / lx[k]);
const expectRates = (table, wanted, digits = 12) =>
  expect(ratesOf(table).slice(0, wanted.length)).toEqual(wanted.map((q) => expect.closeTo(q, digits)));

/** Ages 60 to 110, falling by 2% a year from 2020. */
const AGES = range(51, (k) => 60 + k);
const q = (age, year) => (age === 110 ? 1 : (1 - makeham.p(age, 1)) * 0.98 ** (year - 2020));
const BASE = lifeTable({ ages: AGES, qx: AGES.map((age) => q(age, 2020)) });
const diagonal = (age, rate = q) => range(111 - age, (t) => rate(age + t, 2026 + t));

const grid = (corner, years, cell) => [
  [corner, ...years],
  ...AGES.map((age) => [age, ...years.map((y) => cell(age, y))]),
];
const span = (first, last) => range(last - first + 1, (k) => first + k);
const BY_YEAR = grid("age \\ year", span(2020, 2090), q);
const byBirth = (first, last) => grid("age \\ born", span(first, last), (age, born) => q(age, born + age));
const changed = (cells, age, year, value) =>
  cells.map((row) => (row[0] === age ? row.with(cells[0].indexOf(year), value) : row));

describe("a table improved generationally", () => {
  test("gives each life the rates of its year of birth, on any scale", () =>
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -10, max: 40 }), { minLength: 6, maxLength: 6 }),
        fc.integer({ min: 60, max: 95 }),
        fc.integer({ min: 2005, max: 2040 }),
        (thousandths, age, year) => {
          const rates = [0, 3].map((k) => thousandths.slice(k, k + 3).map((rate) => rate / 1000));
          const scale = { ages: [60, 80], years: [2015, 2024, 2030], rates };
          const cohort = improve(BASE, scale, 2020, year - age, { basis: "cohort" });
          expectRates(select(improve(BASE, scale, 2020, year, BASIS), age), ratesOf(cohort).slice(age - 60));
        },
      ),
    ));

  test("has its year in its corner, and years enough for a life aged 0", () => {
    const cells = LIFE.IMPROVE(flip([BASE.ages, BASE.lx]), 0.02, 2020, 2026, "generational");
    expect(cells[0]).toEqual(["age (valued in 2026)", ...span(2026, 2136)]);
    expect(cells.at(-1)).toEqual([110, ...Array(111).fill(1)]);
    expectRates(select(lifeTable(cells), 70), diagonal(70));
  });

  test("is continued first if it is finished, so that a newborn's table closes however fast rates fall", () => {
    const table = improve("UK2023F", 0.04, 2023, 2026, BASIS);
    const { ages, lx } = select(table, 0);
    expect(lx[ages.indexOf(101)]).toBeGreaterThan(90_000);
    expect(lx.at(-1)).toBe(0);
  });

  test("stays open if it is open", () => {
    const open = lifeTable({ ages: [60, 61], qx: [0.01, 0.02] });
    expect(improve(open, 0.1, 2026, 2026, BASIS).rates.map((row) => row[1])).toEqual(
      [0.009, 0.018].map((rate) => expect.closeTo(rate, 12)),
    );
  });

  test("has no q above 1 when mortality worsens", () => {
    const { rates } = improve(BASE, -0.05, 2020, 2026, BASIS);
    expect(Math.max(...rates.flat())).toBe(1);
    expect(rates[40].at(-1)).toBe(1);
  });

  test("needs a whole year", () =>
    expect(() => improve(BASE, 0.01, 2020, 2026.5, BASIS)).toThrow(/whole calendar year/));
});

describe("a grid", () => {
  const survivors = (born) => AGES.reduce((lx, age) => [...lx, lx.at(-1) * (1 - q(age, born + age))], [1e5]);
  const births = span(1910, 1970);
  const ofSurvivors = flip([["age \\ born", ...AGES, 111], ...births.map((born) => [born, ...survivors(born)])]);
  const cutAt = (cells, isKnown, blank) =>
    cells.map((row, k) => (k ? row.map((cell, j) => (!j || isKnown(row[0], cells[0][j]) ? cell : blank)) : row));

  test.each([
    ["by calendar year", BY_YEAR],
    ["by year of birth", byBirth(1910, 1970)],
    ["of l by year of birth", ofSurvivors],
    ["with its ages across", flip(BY_YEAR).with(0, ["calendar year", ...AGES])],
    ["with its latest year first", BY_YEAR.map(([age, ...rest]) => [age, ...rest.toReversed()])],
    [
      "under a title",
      [["Rates by year of birth"], ...changed(byBirth(1910, 1970), "age \\ born", "age \\ born", "age")],
    ],
    ["per 1,000", [["Deaths per 1,000 alive: qx"], ...grid("age \\ year", span(2020, 2090), (x, y) => 1000 * q(x, y))]],
    [
      "as a long list",
      [["calendar year", "age", "qx"], ...span(2026, 2080).flatMap((y) => AGES.map((x) => [y, x, q(x, y)]))],
    ],
    ["with an empty corner", cutAt(byBirth(1910, 1970), (age, born) => born + age >= 2020, "")],
    ["with that corner sent as zeros", cutAt(byBirth(1910, 1970), (age, born) => born + age >= 2020, 0)],
  ])("%s gives each life its diagonal", (_, cells) => {
    const table = generational(cells, 2026);
    for (const age of [60, 83, 105]) expectRates(select(table, age), diagonal(age));
  });

  test.each([
    ["by calendar year", grid("age \\ year", span(2020, 2035), q)],
    ["by year of birth", cutAt(byBirth(1910, 1970), (age, born) => born + age <= 2035, 0)],
    ["of l", cutAt(ofSurvivors, (age, born) => born + age <= 2036, 0)],
  ])("%s that ends in 2035 continues that year's rates", (_, cells) =>
    expectRates(
      select(generational(cells, 2026), 65),
      diagonal(65, (age, year) => q(age, Math.min(year, 2035))),
    ),
  );

  test("by year of birth makes up no rates for older lives, even after a trip through cells", () => {
    const cells = LIFE.GENERATIONAL(byBirth(1950, 1970), 2026);
    expect(cells.find(([age]) => age === 78).slice(1, 4)).toEqual(["–", "–", q(78, 2028)]);
    expectRates(select(lifeTable(cells), 76), diagonal(76));
    expect(LIFE.SELECT(cells, 77).message).toMatch(/born before 1950/);
    expect(at(LIFE.DESCRIBE(cells), "lives", "value")).toBe("born from 1950, so now aged up to 76");
  });

  test("that is already generational can be rolled on to a later year", () =>
    expect(LIFE.GENERATIONAL(LIFE.GENERATIONAL(BY_YEAR, 2022), 2026)).toEqual(LIFE.GENERATIONAL(BY_YEAR, 2026)));

  const bare = changed(BY_YEAR, "age \\ year", "age \\ year", "age");

  test.each([
    ["says nothing of its years", bare, _, /"year" or "born"/],
    ["is only titled generational", [["Generational mortality"], ...bare], _, /"year" or "born"/],
    ["says both", [["Cohort rates by calendar year"], ...bare], _, /"year" or "born"/],
    ["contradicts across", BY_YEAR, "born", /corner says "year"/],
    ["starts too late", grid("age \\ year", span(2027, 2040), q), _, /starts in 2027/],
    ["has every fifth year", grid("age \\ year", [2025, 2030, 2035], q), _, /no rate at age 60 in 2026/],
    ["lacks an age", BY_YEAR.filter(([age]) => age !== 70), _, /no rate at age 70/],
    ["has an empty cell", changed(BY_YEAR, 70, 2030, ""), _, /no rate at age 70 in 2030/],
    ["has an empty cell sent as 0", changed(BY_YEAR, 70, 2030, 0), _, /no rate at age 70 in 2030/],
    ["has text", changed(BY_YEAR, 70, 2030, "tbc"), _, /"tbc" at age 70 under 2030/],
    ["has a q above 1", changed(BY_YEAR, 70, 2030, 12), _, /q is 12 at age 70/],
    ["has a year twice", BY_YEAR.map((row) => [...row, row[1]]), _, /2020 twice/],
    [
      "holds l by calendar year",
      changed(ofSurvivors, "age \\ born", "age \\ born", "age"),
      "year",
      /For calendar years, give q/,
    ],
    ["holds m", [["Central death rates"], ...BY_YEAR], _, /hold mx/],
    ["is a scale", grid("age \\ year", span(2020, 2030), (age) => (85 - age) / 2000), _, /LIFE.IMPROVE/],
    [
      "is a scale that only improves",
      grid("age \\ year", span(2020, 2030), (age) => (111 - age) / 2000),
      _,
      /LIFE.IMPROVE/,
    ],
    ["is one table", [["age", "qx"], ...AGES.map((age) => [age, q(age, 2020)])], "year", /headed by a year/],
  ])("that %s is refused", (_, cells, across, cure) =>
    expect(LIFE.GENERATIONAL(cells, 2026, across).message).toMatch(cure),
  );

  test.each([71, 2])("of %i years is no table until it is made generational", (years) =>
    expect(
      LIFE.SELECT(
        BY_YEAR.map((row) => row.slice(0, years + 1)),
        65,
      ).message,
    ).toMatch(/LIFE.GENERATIONAL/),
  );

  test("from a file feeds it", () => {
    const found = tablesIn(["Probability of dying", ...byBirth(1940, 1970)]).find(({ kind }) => kind === "grid");
    expectRates(select(generational(found, 2026), 65), diagonal(65));
  });
});

describe("a generational table", () => {
  const cells = LIFE.GENERATIONAL(BY_YEAR, 2026);

  test("gives a life of a fractional age the rates of its last birthday", () => {
    const [, [first], , ...rest] = LIFE.SELECT(cells, 64.75);
    expect(first).toBe(64.75);
    expectRates({ lx: rest.map(([, l]) => l) }, diagonal(64).slice(2));
  });

  test.each([0, "", null])("reads the same among titles and empty cells sent as %p", (blank) => {
    const empty = cells[0].map(() => blank);
    const dressed = [empty.with(0, "Our basis"), empty, ...cells, empty, empty].map((row) => [...row, blank, blank]);
    expect(LIFE.TABLE(dressed)).toEqual(cells);
  });

  test("reads back from a file, whole", () => {
    const [found, ...more] = tablesIn(cells);
    expect([found.kind, more]).toEqual(["generational", []]);
    expect(found.cells).toEqual(cells);
    expectRates(select(lifeTable(found), 60), diagonal(60));
  });

  test("gives one year's table if that column is picked", () =>
    expectRates(lifeTable(cells, { column: "2030" }), [q(60, 2030), q(61, 2030)]));

  test("is described by the lives that it values", () => {
    const account = LIFE.DESCRIBE(cells);
    const curtate = diagonal(65).reduceRight((later, rate) => (1 - rate) * (1 + later), 0);
    expect(at(account, "generational", "value")).toMatch(/^valued in 2026/);
    expect(at(account, "e at 65", "value")).toBeCloseTo(curtate + 0.5, 2);
  });

  test.each([
    ["COLUMNS", []],
    ["COMMUTATION", [0.03]],
    ["EXPAND", []],
    ["ADJUST", [0.9]],
    ["IMPROVE", [0.01, 2020, 2030]],
    ["CHECK", []],
    ["BLEND", ["SULT"]],
    ["SPLICE", ["SULT", 65]],
    ["MU_LAGRANGE", []],
    ["YEARS_LIVED", []],
    ["JOINT_TABLE", [[60, 65]]],
    ["CUBATURE_ABAR", [0.03]],
    ["FIT_LAW", ["gompertz"]],
  ])("is refused by %s, with the cure, at both doors", (name, args) => {
    const exported = library[name.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase())];
    expect(LIFE[name](cells, ...args).message).toMatch(/generational.*LIFE.SELECT/);
    expect(() => exported(lifeTable(cells), ...(name === "ADJUST" ? [] : args))).toThrow(/generational.*LIFE.SELECT/);
  });
});

test("two lives cannot be on generational tables for different valuations", () => {
  const [now, then] = [2026, 2010].map((year) => LIFE.IMPROVE("SULT", 0.01, 2010, year, "generational"));
  for (const value of [LIFE.JOINT_ANNUITY, LIFE.JOINT_ASSURANCE])
    expect(value(now, 65, then, 62, 0.04).message).toMatch(/in 2026, and table_y for one in 2010/);
});

test("a slip in a scale is placed by its age and year", () => {
  const scale = (rate) => [
    ["age", 2021, 2022],
    [60, 0.01, 0.01],
    [61, 0.01, rate],
    [62, 0.01, 0.01],
  ];
  expect(LIFE.IMPROVE("SULT", scale(1.5), 2020, 2026).message).toMatch(/^scale at age 61 in 2022 is 1.5/);
  expect(LIFE.IMPROVE("SULT", scale("tbc"), 2020, 2026).message).toMatch(/scale for 2022 .* age 61/);
});
