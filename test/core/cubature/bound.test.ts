import fc from "fast-check";
import { yearlyReference } from "../../../bench/reference";
import { CUBATURE_NAMES } from "../../../src/core/cubature/methods";
import { median } from "../../../src/core/numeric/arrays";
import { seeded } from "../../../src/core/numeric/seeded";
import { BUILT_IN } from "../../../src/core/table/built-in";
import { _, byAge, integral, LIFE, makeham, range, rowsOf, total } from "../../support/life";
import { A2429, A2429_TRUE, AM5 } from "../../support/phillips";

const AGES = [20, 30, 40, 50, 60, 70, 80];
const flat = (cells) => [cells].flat(2);

/** Every nth l of a law, from one age to another. */
const printed = (l, n, from, to) => range((to - from) / n + 1, (k) => [from + k * n, l(from + k * n)]);
const whole = (rows, radix) => rows.map(([x, l]) => [x, Math.round((radix * l) / rows[0][1])]);

/** Ā from the law itself, as 1 − δā less the pure endowment. */
function exact(l, age, i, term = 140 - age) {
  const D = (t) => (l(age + t) / l(age)) * (1 + i) ** -t;
  return 1 - Math.log1p(i) * integral(D, 0, term, 2 * term) - D(term);
}

/** At each age, the error of `CUBATURE_ABAR` and its bound. */
function trials(rows, truth, { i = 0.03, n = _, method = "smooth", term = undefined, ages = AGES } = {}) {
  const [values, bounds] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ERROR].map((f) =>
    flat(f(rows, i, n, method, term, ages)),
  );
  return ages.map((age, k) => ({ age, error: Math.abs(values[k] - truth(age, i, term)), bound: bounds[k] }));
}
const ofLaw = (l) => (age, i, term) => exact(l, age, i, term);
const missed = (all) => all.filter(({ error, bound }) => !(error <= bound + 1e-7));
const ratio = (all) => median(all.map(({ bound }) => bound)) / median(all.map(({ error }) => error));

/** How far Ā at the first row could be from `value`, if each interval's deaths all fell at one of its ends. */
function hardLimit(rows, i, value) {
  const [[x, radix]] = rows;
  const deathsAt = (end) =>
    total(rows.slice(1).map(([, l], k) => (rows[k][1] - l) * (1 + i) ** (x - rows[k + end][0])));
  return Math.max(...[0, 1].map((end) => Math.abs(deathsAt(end) / radix - value)));
}

const LAWS = {
  Makeham: (x) => 1e5 * makeham.p(20, x - 20),
  Gompertz: (x) => 1e5 * Math.exp((-5e-5 * 1.1 ** x) / Math.log(1.1)),
  "de Moivre": (x) => Math.PI * Math.max(0, 110 - x),
};

describe.each(Object.entries(LAWS))("%s's law", (_name, l) => {
  test.each([5, 10])("is covered from every %ith l, at any rate and term", (n) => {
    for (const i of [-0.02, 0, 0.03, 0.15])
      for (const term of [undefined, 10, 30])
        expect(missed(trials(printed(l, n, 20, 110), ofLaw(l), { i, term }))).toEqual([]);
  });

  test("is covered by every method, and by a user's weights", () => {
    const truths = new Map(AGES.map((age) => [age, exact(l, age, 0.03)]));
    for (const method of [...CUBATURE_NAMES, [1, 2, 3, 2, 1]]) {
      const ages = method === "king" ? AGES.slice(2) : AGES;
      expect(missed(trials(printed(l, 10, 20, 110), (age) => truths.get(age), { method, ages }))).toEqual([]);
    }
  });
});

test("a poor method's bound is little more than its error", () => {
  const all = trials(printed(LAWS.Makeham, 5, 20, 120), ofLaw(LAWS.Makeham), { method: "mean", ages: [20, 40, 60] });
  for (const { error, bound } of all) expect(bound / error).toBeNear(1.1, 0.1);
});

describe("coverage", () => {
  /** Makeham's law with a hump of accidents, and a wave that the grid cannot see. */
  function simulated(random) {
    const between = (least, most) => least + (most - least) * random();
    const [A, c, at80, hump] = [between(1e-4, 1e-3), between(1.08, 1.12), between(0.04, 0.12), between(0, 1e-3)];
    const [size, period, phase] = [between(0, 0.06), between(12, 40), between(0, 7)];
    const mu = (x) =>
      (A + at80 * c ** (x - 80)) * (1 + size * Math.sin((2 * Math.PI * x) / period + phase)) +
      hump * Math.exp(-(((x - 23) / 6) ** 2));
    const lx = [1e5];
    for (let k = 0; k < 260; k++) lx.push(lx[k] * Math.exp(-integral(mu, 10 + k / 2, 10 + (k + 1) / 2, 2)));
    return (x) => lx[Math.round(2 * (x - 10))];
  }
  const random = seeded(1951);
  const laws = range(30, () => simulated(random));

  test.each([
    ["unrounded", (rows) => rows],
    ["in whole lives of 100,000", (rows) => whole(rows, 1e5)],
    ["in whole lives of 1,000", (rows) => whole(rows, 1e3)],
  ])("is 19 in 20 on simulated tables %s, and not by being wide", (_name, print) => {
    const all = laws.flatMap((l) => trials(print(printed(l, 10, 10, 120)), ofLaw(l)));
    expect(missed(all).length).toBeLessThanOrEqual(all.length / 20);
    // These are smoother than published tables, for which the ratio is about 5.
    expect(ratio(all)).toBeLessThan(12);
  });

  test("is 19 in 20 on the built-in tables, from every fifth and tenth l", () => {
    const all = BUILT_IN.flatMap(({ name, table }) => {
      const { assurance } = yearlyReference(table);
      return [5, 10].flatMap((n) => trials(name, (age, i) => assurance(age, Math.log1p(i)), { n }));
    });
    expect(missed(all).length).toBeLessThanOrEqual(all.length / 20);
  });
});

describe("Phillips's own figures", () => {
  test.each(["phillips", "smooth"])("by %s, every eighth l of §35 covers his tabulated values", (method) => {
    const ages = range(7, (k) => 12 + 8 * k);
    const all = trials(A2429, (age) => A2429_TRUE[ages.indexOf(age)], { method, ages });
    expect(missed(all)).toEqual([]);
    expect(Math.max(...all.map(({ bound }) => bound))).toBeLessThan(1e-3);
  });

  test("the three figures of §27 cover the tables that round to them", () => {
    const random = seeded(27);
    const all = range(20).flatMap(() => {
      const unrounded = AM5.map(([x, l]) => [x, l + random() - 0.5]);
      const values = flat(LIFE.CUBATURE_ABAR(unrounded, 0.03, _, "smooth"));
      return trials(AM5, (age) => values[AGES.indexOf(age)]);
    });
    expect(missed(all)).toEqual([]);
    expect(ratio(all)).toBeLessThan(10);
  });
});

describe("rounding", () => {
  test("is all that is in doubt at no interest, where Ā for a term is 1 − l/l", () => {
    const worst = 0.5 / 1000 + (0.5 * 708) / 1000 ** 2;
    expect(LIFE.CUBATURE_ERROR(AM5, 0, _, _, 40, 20)).toBeNear(0.85 * worst, 0.15 * worst);
    expect(LIFE.CUBATURE_ERROR(AM5, 0, _, _, _, 20)).toBeNear(0, 1e-14);
    expect(LIFE.CUBATURE_ERROR(printed(LAWS.Makeham, 10, 20, 110), 0, _, _, 40, 20)).toBeNear(0, 1e-14);
  });

  test.each([1, 5])("is covered where it is nearly all of the error, at a spacing of %i", (n) => {
    const all = [300, 1000, 3000].flatMap((radix) =>
      trials(whole(printed(LAWS.Makeham, n, 20, 120), radix), ofLaw(LAWS.Makeham)),
    );
    expect(missed(all).length).toBeLessThanOrEqual(1);
    expect(ratio(all)).toBeLessThan(7);
  });
});

describe("the evidence", () => {
  test.each(["smooth", "phillips", "simpson"])("for %s is only the rows on the grid", (method) => {
    const yearly = rowsOf("HM");
    const onGrid = ([x]) => x % 10 === 0;
    const bent = yearly.map(([x, l], k) => [x, onGrid([x]) || !l ? l : (l * Math.E + yearly[k - 1][1]) / (Math.E + 1)]);
    const [all, other, sparse] = [yearly, bent, [...yearly.filter(onGrid), [100, 0]]].map((rows) =>
      LIFE.CUBATURE_ERROR(rows, 0.03, 10, method, _, AGES),
    );
    expect(all).toBeNear(sparse, 1e-15);
    expect(other).toBeNear(sparse, 1e-15);
  });

  test("is the same in a bare column", () => {
    const rows = printed(LAWS.Makeham, 10, 20, 130);
    const bare = rows.map(([, l]) => l);
    expect(LIFE.CUBATURE_ERROR(bare, 0.03, 10)).toBeNear(LIFE.CUBATURE_ERROR(rows, 0.03), 1e-12);
  });

  test("does not show that those whom a column leaves alive die at once", () => {
    const bare = printed(LAWS.Gompertz, 1, 20, 88).map(([, l]) => l);
    const [value, bound] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ERROR].map((f) => f(bare, 0.03, 1, "smooth")[60][0]);
    const error = Math.abs(value - exact(LAWS.Gompertz, 80, 0.03));
    expect(error).toBeGreaterThan(0.01);
    expect(bound).toBeGreaterThan(error);
  });

  test.each([undefined, 10, 20])(
    "is not the rows that are written out for an open group, with a term of %s",
    (term) => {
      // Gompertz's law as far as the table goes, which the continuation takes for granted. Then μ rises two-thirds as fast.
      const l = (x) =>
        x <= 75
          ? LAWS.Gompertz(x)
          : LAWS.Gompertz(75) * (LAWS.Gompertz(75 + (x - 75) / 1.5) / LAWS.Gompertz(75)) ** 1.5;
      const e = (x) => integral(l, x, 160, 680) / l(x);
      const rows = [["age", "lx", "ex"], ...printed(l, 5, 20, 75).map(([x, lx]) => [x === 75 ? "75+" : x, lx, e(x)])];
      for (const n of [5, 10]) {
        const all = trials(rows, ofLaw(l), { n, term, ages: [60, 65, 70, 75] });
        expect(all[3].error).toBeGreaterThan(5e-4);
        expect(missed(all)).toEqual([]);
      }
    },
  );

  test("cannot place the deaths of infancy", () => {
    const l = (x) => LAWS.Gompertz(x) * Math.exp(-0.03 * Math.min(x, 1) - 2e-4 * x);
    for (const n of [5, 10]) expect(missed(trials(printed(l, n, 0, 110), ofLaw(l), { ages: [0] }))).toEqual([]);
  });
});

describe("the hard limits", () => {
  test.each(["smooth", "phillips"])("are the bound of %s where there are too few values to judge", (method) => {
    const rows = byAge(40, 25, [Math.PI, 2, 0]);
    const [value, bound] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ERROR].map((f) => f(rows, 0.03, _, method, _, 40));
    expect(bound).toBeNear(hardLimit(rows, 0.03, value), 1e-12);
  });

  test("are never exceeded", () => {
    const deaths = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 1e4 })), { maxLength: 9 });
    const [rates, methods] = [fc.constantFrom(-0.05, 0, 0.03, 0.5), fc.constantFrom("smooth", "phillips", "boole")];
    fc.assert(
      fc.property(deaths, fc.constantFrom(1, 5, 10), rates, methods, (some, n, i, method) => {
        const lx = range(some.length + 1, (k) => Math.PI * total(some.slice(k)) + Math.E);
        const rows = [["age", "lx"], ...byAge(20, n, [...lx, 0])];
        const [value, bound] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ERROR].map((f) => f(rows, i, n, method, _, 20));
        expect(bound).toBeGreaterThanOrEqual(0);
        expect(bound).toBeLessThanOrEqual(hardLimit(rows.slice(1), i, value) * (1 + 1e-9) + 1e-9);
      }),
    );
  });
});

test("a term of 0 has no error, and one that outlasts life is for life", () => {
  expect(LIFE.CUBATURE_ERROR(AM5, 0.03, _, _, 0, 20)).toBe(0);
  expect(LIFE.CUBATURE_ERROR(AM5, 0.03, _, _, 500)).toBeNear(LIFE.CUBATURE_ERROR(AM5, 0.03), 1e-12);
});

test.each([
  ["an n off the table's step", [AM5, 0.03, 15]],
  ["a term that n does not divide", [AM5, 0.03, 10, _, 25]],
  ["an age that is not tabulated", [AM5, 0.03, _, _, _, 25]],
  ["life, on a table that stops early", [AM5.slice(0, 5), 0.03]],
  ["a bare column with no n", [AM5.map(([, l]) => l), 0.03]],
  ["a rule that cannot reach", [rowsOf("SULT"), 0.03, 1, "king", _, 20]],
])("%s is refused as CUBATURE_ABAR refuses it", (_name, args) => {
  const { message } = LIFE.CUBATURE_ABAR(...args);
  expect(message).toEqual(expect.any(String));
  expect(LIFE.CUBATURE_ERROR(...args).message).toBe(message);
});
