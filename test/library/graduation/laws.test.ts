import { fitLaw, graduationTests, law, survival, whittaker } from "../../../src/library";
import { makeham, range } from "../../support/life";

const ages = range(50, (k) => 45 + k);
const exposure = ages.map(() => 10_000);
const deaths = ages.map((age) => 10_000 * makeham.mu(age + 0.5));

test("deaths and exposure give back their law by name, ready to be made a table", () => {
  const fitted = fitLaw({ ages, deaths, exposure }, "makeham");
  expect([fitted.A / 0.00022, fitted.B / 2.7e-6, fitted.c / 1.124]).toBeNear([1, 1, 1], 1e-5);
  expect(survival(law("makeham", fitted), 60, 20)).toBeNear(makeham.p(60, 20), 1e-6);
});

test.each([
  [() => law("gompertz", { A: 0.001, B: 1e-5, c: 1.1 }), /gompertz has no parameter A/],
  [() => law("makeham", { B: 1e-5, c: 1.1 }), /A is empty/],
  [() => fitLaw({ ages, deaths }, "makeham"), /exposure is empty/],
  [() => fitLaw({ ages, deaths: deaths.with(3, -1), exposure }, "makeham"), /At age 48 deaths are -1/],
  [() => graduationTests(deaths, exposure, [0.1]), /rates has 1 values/],
  [() => whittaker([1, NaN, 3, 4]), /values\[1\] is NaN/],
])("bad input is refused with its cure: %#", (call, message) => expect(call).toThrow(message));

test("whittaker fills in the logarithm of no deaths, where its weight is 0", () =>
  expect([...whittaker([1, 2, -Infinity, 4, 5], { weights: [1, 1, 0, 1, 1], lambda: 3 }).fitted]).toBeNear(
    [1, 2, 3, 4, 5],
    1e-12,
  ));
