import { agesInWords, usualSpan } from "../../../src/core/compare/ages";
import { builtInTable } from "../../../src/core/table/built-in";
import { LifeTable } from "../../../src/core/table/life-table";
import { _, at, column, flip, LIFE, rowsOf, total } from "../../support/life";

const QUANTITIES = ["assurance", "annuity", "mu", "lived", "integral"];
const hm = (keep) => new LifeTable(...flip(rowsOf("HM").filter(([age]) => keep(age))));

test("on Healthy Males, Simpson's rule is 14th with age 90, which makes four-fifths of its error, and second at 20 to 70", () => {
  const all = LIFE.COMPARE("HM", 0.03, 10);
  expect(column(all, "method").indexOf("simpson") + 1).toBe(14);
  const sizes = all
    .find(([name]) => name === "simpson")
    .slice(3)
    .map(Math.abs);
  expect(Math.abs(at(all, "simpson", 90)) / total(sizes)).toBeNear(0.8, 0.01);

  const { firstAge, lastAge } = usualSpan(builtInTable("HM"), 10);
  const usual = LIFE.COMPARE("HM", 0.03, 10, _, _, firstAge, lastAge, "ranks");
  expect([firstAge, lastAge, at(usual, "simpson", "rank"), at(usual, "simpson", "tied")]).toEqual([20, 70, 2, ""]);
});

test.each([
  ["from birth", builtInTable("UK2023F"), 10, [20, 70]],
  ["that starts at 60", hm((age) => age >= 60), 10, [60, 80]],
  ["that starts at 85", hm((age) => age >= 85), 5, [85, 90]],
  ["that stops at 50", hm((age) => age <= 50), 10, [20, 50]],
  ["whose grid misses 20", hm((age) => age >= 17), 10, [27, 67]],
  ["of lives that are short", new LifeTable([0, 4, 8, 12, 16, 20], [100, 90, 70, 40, 10, 0]), 4, [0, 12]],
])("the usual span fits a table %s", (_name, table, n, span) =>
  expect(Object.values(usualSpan(table, n))).toEqual(span),
);

describe.each(QUANTITIES)("for %s", (quantity) => {
  const compared = (first, last) => LIFE.COMPARE("HM", 0.03, 10, _, _, first, last, _, quantity);

  test("a span keeps the errors at its own ages, and averages only those", () => {
    const [all, some] = [compared(), compared(30, 65)];
    expect(some[0].slice(3)).toEqual([30, 40, 50, 60]);
    // A method may be refused at the oldest ages alone.
    for (const [method, mean, , ...errors] of some.slice(1).filter(([name]) => column(all, "method").includes(name))) {
      expect(errors).toEqual([30, 40, 50, 60].map((age) => at(all, method, age)));
      expect(mean / (total(errors.map(Math.abs)) / 4)).toBeNear(1, 1e-14);
    }
  });

  test("the ages run from a first age that is given, but for a column of the coarse table", () =>
    expect(compared(65, 85)[0].slice(3)).toEqual(["mu", "lived"].includes(quantity) ? [70, 80] : [65, 75, 85]));

  test("a span with no age in it is refused, with the ages that there are", () => {
    expect(compared(21.5, 29).message).toMatch(
      /^There is no age to compare from 21\.5 to 29\. .* ages 10, 20, …, \d0: widen/,
    );
    expect(compared(200).message).toMatch(/^There is no age to compare from 200 on\./);
    expect(compared(70, 20).message).toBe("The ages run from 70 back to 20. Give the younger age first.");
  });
});

test("one age off the table's tens may be compared alone", () => {
  const error = LIFE.CUBATURE_ABAR("HM", 0.03, 10, "phillips", _, 65) - LIFE.ASSURANCE("HM", 65, 0.03, _, "continuous");
  expect(at(LIFE.COMPARE("HM", 0.03, 10, _, "phillips", 65, 65), "phillips", 65)).toBeNear(error, 1e-12);
});

test("a first age from which no step can be taken leaves the ages on the table's own", () => {
  const rows = rowsOf("UK2023M").filter(([age]) => age === 1 || age % 5 === 0);
  expect(LIFE.COMPARE(rows, 0.03, 10, _, "phillips", 1, 30)[0].slice(3)).toEqual([10, 20, 30]);
});

test("only a last age reaches the last 1% of lives", () => {
  const lastOf = (...span) => LIFE.COMPARE("SULT", 0.03, 10, _, "phillips", ...span)[0].at(-1);
  expect([lastOf(), lastOf(50), lastOf(50, 115)]).toEqual([100, 100, 110]);
});

test.each([
  [[60], "age 60"],
  [[60, 70, 80], "ages 60, 70 and 80"],
  [[20, 25, 30, 35, 40], "ages 20, 25, …, 40"],
  [[20, 25, 30, 35, 60], "5 ages from 20 to 60"],
])("%j is %s", (ages, words) => expect(agesInWords(ages)).toBe(words));
