import fc from "fast-check";
import { annuityByPolynomials, livedByPolynomials, muByPolynomials } from "../../../src/core/compare/polynomials";
import { LifeTable } from "../../../src/core/table/life-table";
import { _, at, byAge, column, integral, LIFE, makeham, range, rowsOf, total } from "../../support/life";
import { AM5 } from "../../support/phillips";

const TRUE = byAge(20, 10, [0.2917, 0.3587, 0.4484, 0.5577, 0.6742]);
const trustIn = (table, n, { truth, methods, quantity } = {}) =>
  Object.fromEntries(LIFE.COMPARE(table, 0.03, n, truth, methods, 20, 70, "reference", quantity));
const ranksIn = (table, n, quantity) => LIFE.COMPARE(table, 0.03, n, _, _, 20, 70, "ranks", quantity);
const every = (step) => rowsOf("HM").filter(([age]) => age % step === 0);

const l = (age) => 1e5 * makeham.p(20, age - 20);
const EXACT = {
  annuity: (age) => integral((t) => makeham.p(age, t) / 1.03 ** t, 0, 110),
  assurance: (age) => 1 - Math.log(1.03) * EXACT.annuity(age),
  mu: makeham.mu,
  lived: (age) => integral(l, age, age + 10),
};

test("the polynomials give the law's own values, on uneven ages too", () => {
  const ages = [...range(25, (k) => 20 + 2 * k), ...range(61, (k) => 70 + k)];
  const table = new LifeTable(ages, ages.map(l));
  for (const age of [20, 60, 80]) {
    expect(annuityByPolynomials(table, Math.log(1.03))(age)).toBeNear(EXACT.annuity(age), 1e-6);
    expect(muByPolynomials(table)(age)).toBeNear(makeham.mu(age), 1e-6);
    expect(livedByPolynomials(table, 10)(age)).toBeNear(EXACT.lived(age), 0.1);
  }
});

test.each(Object.keys(EXACT))(
  "the doubt in %s covers the reference's real error, on a law at every fifth age",
  (quantity) => {
    const rows = range(23, (k) => [20 + 5 * k, l(20 + 5 * k)]);
    const truth = range(6, (k) => [20 + 10 * k, EXACT[quantity](20 + 10 * k)]);
    const errorsOf = (tabulated) => LIFE.COMPARE(rows, 0.03, 10, tabulated, "smooth", 20, 70, _, quantity)[1].slice(3);
    const [real, seen] = [errorsOf(truth), errorsOf(_)];
    const error = total(real.map((one, k) => Math.abs(one - seen[k]))) / 6;
    const doubt = trustIn(rows, 10, { quantity })["its doubt"];
    expect(doubt).toBeGreaterThan(error);
    expect(doubt).toBeLessThan(0.01 * truth[5][1]);
  },
);

test("tabulated values are in doubt by half their last place, and a law's l has no rounding", () =>
  expect(
    trustIn("SULT", 10, { truth: [20, 30, 40, 50, 60].map((age) => [age, Number(EXACT.assurance(age).toFixed(4))]) }),
  ).toMatchObject({
    reference: "the tabulated values",
    "its doubt": expect.closeTo(5e-5, 12),
    "rounding of l": 0,
    caution: "",
  }));

test("on Phillips's three figures, rounding ties smooth with his cubature, and not with Martin's histogram", () => {
  const ranks = LIFE.COMPARE(AM5, 0.03, 10, TRUE, "phillips, smooth, histogram", _, _, "ranks");
  expect([column(ranks, "method"), column(ranks, "rank"), column(ranks, "tied")]).toEqual([
    ["phillips", "smooth", "histogram"],
    [1, 1, 3],
    ["tied", "tied", ""],
  ]);
});

test("the effect of rounding is half a unit on each of Phillips's own weights (§33)", () => {
  const v = 1.03 ** -10;
  const factor = (k) =>
    v ** (k - (k % 2)) * (k % 2 ? -1 / 6 + (2 * v) / 3 + v ** 2 / 2 : 1 / 2 + (2 * v) / 3 - v ** 2 / 6);
  const worst = TRUE.map(([, Abar], row) => {
    const later = range(AM5.length - row - 1, (k) => Math.abs(factor(k) - factor(k + 1)));
    return (0.5 * (factor(0) - Abar + total(later))) / AM5[row][1];
  });
  expect(trustIn(AM5, 10, { truth: TRUE, methods: "phillips" })["rounding of l"]).toBeNear(total(worst) / 5, 2e-6);
});

test.each(["assurance", "annuity", "mu", "lived", "integral"])(
  "in %s, no l that rounds to Healthy Males moves a mean error by more than is said",
  (quantity) => {
    const methods = { mu: "lagrange5", lived: "wickens" }[quantity] ?? "simpson";
    const errorOn = (rows) => LIFE.COMPARE(rows, 0.03, 10, _, methods, 20, 70, _, quantity)[1][1];
    const [rows, said] = [rowsOf("HM"), trustIn("HM", 10, { methods, quantity })["rounding of l"]];
    const offsets = fc.array(fc.constantFrom(-0.49, 0.49), { minLength: rows.length, maxLength: rows.length });
    const moves = fc
      .sample(offsets, { numRuns: 8, seed: 1951 })
      .map((by) => Math.abs(errorOn(rows.map(([age, lx], k) => [age, lx && lx + by[k]])) - errorOn("HM")));
    expect(Math.max(...moves)).toBeLessThan(said);
    expect(Math.max(...moves)).toBeGreaterThan(said / 20);
  },
);

describe.each(["assurance", "annuity", "mu", "lived"])("in %s", (quantity) => {
  test("nothing is ranked at the table's own spacing", () => {
    expect(new Set(column(ranksIn(every(10), 10, quantity), "rank"))).toEqual(new Set(["not ranked"]));
    expect(trustIn(every(10), 10, { quantity }).caution).toMatch(/^Nothing is ranked/);
  });

  test("a five-yearly table at spacing 10 ranks all but smooth", () => {
    const ranks = ranksIn(every(5), 10, quantity);
    expect(ranks.filter((row) => row[3] === "not ranked")).toEqual([ranks.at(-1)]);
    expect([ranks.at(-1)[0], trustIn(every(5), 10, { quantity }).caution]).toEqual([
      "smooth",
      expect.stringMatching(/^smooth is not ranked/),
    ]);
  });
});

test("yearly rows before the span do not make the reference any finer within it", () => {
  const rows = rowsOf("HM").filter(([age]) => age < 40 || age % 5 === 0);
  expect(at(LIFE.COMPARE(rows, 0.03, 5, _, _, 40, 70, "ranks"), "smooth", "rank")).toBe("not ranked");
});

const scaled = (factor) => TRUE.map(([age, value]) => [age, factor * value]);

test.each([1000, 100, 0.01])("true values out by a factor of %d are refused, but not by the plain call", (factor) => {
  const by = (report) => LIFE.COMPARE(AM5, 0.03, 10, scaled(factor), "phillips", _, _, report);
  for (const report of ["ranks", "reference"]) expect(by(report)).toBeRefused(/^Nothing is ranked.*per 1,000/);
  expect(by(_)[1][1]).toBeNear((Math.abs(factor - 1) * total(TRUE.map(([, value]) => value))) / 5, 0.001);
});

test("true values that no method comes near get a caution", () =>
  expect([1.05, 1.3].map((factor) => trustIn(AM5, 10, { truth: scaled(factor) }).caution)).toEqual([
    "",
    expect.stringMatching(/^No method comes near/),
  ]));

test("a poor method does not put sound true values in doubt", () => {
  const truth = [[70, makeham.mu(70)]];
  const [, [, error]] = LIFE.COMPARE("SULT", 0.03, 10, truth, "constant", _, _, _, "mu");
  expect(error).toBeGreaterThan(0.1 * makeham.mu(70));
  expect(trustIn("SULT", 10, { truth, methods: "constant", quantity: "mu" }).caution).toBe("");
});
