import fc from "fast-check";
import { annuity, cubatureAbar, jointAnnuity, muLagrange, premium, reserve } from "../../../src/library";
import { makeham, range, total } from "../../support/life";

const due = (age, years, i, defer = 0) =>
  total(range(years, (k) => makeham.p(age, defer + k) / (1 + i) ** (defer + k)));

test("any argument but the table may have a value for each policy", () => {
  const policy = fc.record({
    age: fc.integer({ min: 80, max: 280 }),
    term: fc.nat(25),
    defer: fc.nat(10),
    inArrears: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(policy, { maxLength: 80, size: "max" }), (policies) => {
      const field = (make) => policies.map(make);
      const values = annuity(
        "SULT",
        field(({ age }) => age / 4),
        0.04,
        {
          term: Int32Array.from(field(({ term }) => term)),
          defer: field(({ defer }) => defer),
          timing: field(({ inArrears }) => (inArrears ? "arrears" : "due")),
        },
      );
      const exact = field(({ age, term, defer, inArrears }) => due(age / 4, term, 0.04, defer + Number(inArrears)));
      expect([values.length, ...values]).toBeNear([policies.length, ...exact], 1e-7);
    }),
    { numRuns: 30 },
  );
});

test("a book may mix its products", () => {
  const [cover, survival] = [due(40, 20, 0.05), makeham.p(40, 20) / 1.05 ** 20];
  const endowment = 1 / cover - 0.05 / 1.05;
  expect([...premium("SULT", 40, 0.05, ["endowment", "pure", "term"], { term: 20 })]).toBeNear(
    [endowment, survival / cover, endowment - survival / cover],
    1e-10,
  );
  expect([...reserve("SULT", 40, 0.05, "endowment", [0, 5, 20], { term: 20 })]).toBeNear(
    [0, 1 - due(45, 15, 0.05) / cover, 1],
    1e-10,
  );
});

test("a large book at exact ages, which takes the fast path, agrees with the sum of its payments", () => {
  const ages = Float64Array.from(range(3000, (k) => 30 + k / 100));
  const values = annuity("SULT", ages, 0.05, { term: 20 });
  expect([...values]).toBeNear(
    [...ages].map((age) => due(age, 20, 0.05)),
    1e-8,
  );
});

test.each([
  [() => jointAnnuity("SULT", [60, 61], "SULT", [58], 0.05), /x has 2 values and y has 1/],
  [() => premium("SULT", 40, 0.05, ["whole", "trem"]), /At index 1: product is "trem"/],
  [() => premium("SULT", 40, 0.05, ["whole", undefined]), /At index 1: product is empty/],
  [() => premium("SULT", 40, 0.05, "whole", { term: [undefined] }), /At index 0: .*Infinity for life/],
  [() => annuity("SULT", 60, 0.05, { defer: [1, null] }), /At index 1: defer is empty/],
  [
    () =>
      annuity(
        "SULT",
        range(100, () => 60),
        0.05,
        { term: range(100, (k) => (k === 9 ? null : 5)) },
      ),
    /At index 9: term is empty/,
  ],
  [() => annuity("SULT", BigInt64Array.from(range(100, () => 60n)), 0.05), /At index 0: age/],
  [() => muLagrange("US2023M"), /At age [12]: The polynomial gives a negative μ/],
  [() => cubatureAbar([100, 50, 0], 0.03, { n: 10, ages: [0] }), /ages is given, but the range has none/],
  [() => cubatureAbar([100, 50, 60, 0], 0.03, { n: 10 }), /l rises from 50 at index 1/],
])("a bad policy is refused, with its place: %#", (call, message) => expect(call).toThrow(message));

test("an array of numbers for a method is one rule's weights, not a method for each age", () =>
  expect(cubatureAbar("HM", 0.03, { n: 10, method: [1, 4, 1], ages: [20, 30, 40] })).toEqual(
    cubatureAbar("HM", 0.03, { n: 10, method: "simpson", ages: [20, 30, 40] }),
  ));
