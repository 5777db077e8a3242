import * as library from "../../../src/library";
import {
  annuity,
  endowment,
  halve,
  InputError,
  muLagrange,
  premium,
  quad,
  richardson,
  survival,
  yearsLived,
} from "../../../src/library";

test.each([
  ["a misspelt option", () => premium("SULT", 40, 0.05, "whole", { pay_term: 10 }), /no option "pay_term".*payTerm/],
  ["a required argument among the options", () => endowment("SULT", 40, 0.05, 10, { term: 20 }), /no option "term"/],
  ["an option given by position", () => annuity("SULT", 65, 0.05, 10), /The options are 10.*term/],
  ["the same where values are by row", () => muLagrange("HM", 7), /The options are 7.*points/],
  [
    "an option after a gap, as on a sheet",
    () => annuity("SULT", 65, 0.05, undefined, "arrears"),
    /followed by "arrears"/,
  ],
  ["a second object of options", () => quad([0, 1, 4], { h: 2 }, { i: 0.05 }), /followed by an object/],
  ["options in a Map", () => quad([0, 1, 4], new Map([["h", 2]])), /The options are an object/],
  ["an option where there are none", () => yearsLived([3, 2, 1], { step: 5 }), /"step". This function has no options/],
  ["options in place of a required argument", () => endowment("SULT", 40, 0.05, { term: 20 }), /term is an object/],
  ["an object that cannot be spelt out", () => quad([0, 1, 4], { rule: Object.create(null) }), /rule is an object/],
  ["a required argument that a sheet lets be blank", () => endowment("SULT", 40, 0.05), /term is empty/],
  ["a 0 that a sheet would take for a blank", () => annuity("SULT", 65, 0.05, { frequency: 0 }), /frequency is 0/],
  ["a term of null", () => annuity("SULT", 65, 0.05, { term: null }), /term is empty/],
  ["a number as text", () => richardson("1", 2), /fine is "1"/],
  ["a hole in a series", () => quad([1, undefined, 3]), /values\[1\] is empty/],
  ["NaN in a series", () => halve(Float64Array.of(1, 2, NaN)), /values\[2\] is NaN/],
  ["an empty series", () => quad([]), /values has no numbers/],
  ["a result that overflows", () => halve([-1.7e308, 1.7e308, 1.7e308, -1.7e308]), /too large/],
])("%s is refused", (_, call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("an option of undefined or null takes its default", () =>
  expect([quad([0, 1, 4], { h: undefined, rule: null }), quad([0, 1, 4], null)]).toBeNear([8 / 3, 8 / 3], 1e-15));

test("the caller's arrays are neither changed nor handed back", () => {
  const values = Float64Array.of(1, 2, 3);
  halve(values, { times: 0 }).fill(9);
  expect([...values]).toEqual([1, 2, 3]);
});

test("every export refuses an argument too many, before it looks at the rest", () => {
  const functions = Object.values(library).filter((one) => one !== InputError);
  const tooMany = (one) => () => one(...Array(one.length + 1).fill(undefined), "extra");
  expect(functions).toHaveLength(Object.keys(library).length - 1);
  for (const one of functions) expect(tooMany(one)).toThrow(/followed by "extra"/);
});

test("the index and the array that map adds are no options", () =>
  expect([0, 1].map(survival.bind(null, library.lifeTable({ ages: [0, 1], qx: [0.5, 1] }), 0))).toEqual([1, 0.5]));
