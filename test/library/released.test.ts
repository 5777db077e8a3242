import { annuity, assurance, expectancy, forceOfMortality, InputError, lifeTable, survival } from "../../src";
import { integral, makeham, range, total } from "../support/life";

const exact = (age, term, i) => total(range(term, (k) => makeham.p(age, k) / (1 + i) ** k));

test("one policy gives a number", () => {
  expect([
    annuity("SULT", 65, 0.05, { term: 10 }),
    survival("SULT", 60, 7.5, { duration: 2 }),
    forceOfMortality("SULT", 70.2),
  ]).toBeNear([exact(65, 10, 0.05), makeham.p(62, 7.5), makeham.mu(70.2)], 1e-9);
  expect(expectancy("SULT", 65)).toBeNear(
    integral((t) => makeham.p(65, t), 0, 70),
    1e-8,
  );
});

test("typed arrays give a typed array, at whole and fractional ages, and at one rate or many", () => {
  const ages = Float64Array.from(range(200, (k) => 30 + k / 4));
  const term = Int32Array.from(range(200, (k) => k % 30));
  const rates = ages.map((age) => age / 1000);
  expect(annuity("SULT", ages, 0.05, { term })).toBeInstanceOf(Float64Array);
  expect([...annuity("SULT", ages, 0.05, { term })]).toBeNear(
    range(200, (k) => exact(ages[k], term[k], 0.05)),
    1e-8,
  );
  expect([...annuity("SULT", ages, rates, { term })]).toBeNear(
    range(200, (k) => exact(ages[k], term[k], rates[k])),
    1e-8,
  );
});

test("a book at whole ages agrees with single values, for no term and for terms up to and past the table's end", () => {
  const policies = range(100, (k) => 20 + k).flatMap((age) =>
    [0, 1, 109, 110, 111, 130 - age, 131 - age, 2 ** 32, Infinity].map((term) => ({ age, term })),
  );
  const [ages, terms] = ["age", "term"].map((key) => Float64Array.from(policies, (policy) => policy[key]));
  expect([...annuity("SULT", ages, 0.05, { term: terms })]).toBeNear(
    policies.map(({ age, term }) => annuity("SULT", age, 0.05, { term })),
    1e-11,
  );
  expect(() => annuity("SULT", ages, 0.05, { term: terms.map(() => -1) })).toThrow(/At index 0: term/);
});

test("a table can come from columns or from cells", () => {
  const tables = [
    lifeTable({ ages: Float64Array.of(60, 61), qx: [0.5, 1] }),
    lifeTable([
      ["age", "lx"],
      [60, 2],
      [61, 1],
      [62, 0],
    ]),
  ];
  expect(tables.map((table) => assurance(table, 60, 0.25))).toBeNear([0.72, 0.72], 1e-15);
});

test.each([
  [
    () =>
      annuity(
        "SULT",
        range(100, (k) => (k === 70 ? 500 : 60)),
        0.05,
      ),
    /index 70.*500/,
  ],
  [
    () =>
      annuity(
        "SULT",
        range(100, (k) => (k === 70 ? "60" : 60)),
        0.05,
      ),
    /index 70/,
  ],
  [() => annuity("SULT", [60, NaN], 0.05), /index 1/],
  [() => annuity("SULT", [60, 61], 0.05, { term: [1] }), /one of each/],
  [() => annuity("SULT", 60, 0.05, { frequncy: 12 }), /no option "frequncy"/],
  [() => annuity("SULT", 60, 0.05, { defer: "5" }), /defer/],
  [() => annuity("SULT", 60, null), /i is/],
  [() => assurance("SULT", 60, 0.05, { timing: "due" }), /end, continuous/],
  [() => annuity({ ages: [1, 2], lx: [2, 1] }, 1, 0), /lifeTable/],
  [() => lifeTable({ ages: [1, 2], lx: [1, 2] }), /rises/],
])("bad input throws an InputError: %s", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
