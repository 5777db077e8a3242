import { annuity, endowment, halve, InputError, muLagrange, premium, quad, richardson } from "../../../src/library";

test.each([
  ["a misspelt option", () => premium("SULT", 40, 0.05, "whole", { pay_term: 10 }), /no option "pay_term".*payTerm/],
  ["a required argument among the options", () => endowment("SULT", 40, 0.05, 10, { term: 20 }), /no option "term"/],
  ["an option given by position", () => annuity("SULT", 65, 0.05, 10), /10 stands where the options go.*term/],
  ["the same where values are by row", () => muLagrange("HM", 7), /7 stands where the options go.*points/],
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
