import { csv } from "../support/csv";
import { only, tablesIn } from "./reading";

describe("the end of a table", () => {
  const groups = (...last) => csv([["Age group", "nqx"], ["&lt;1 year", 0.1], ["1–4 years", 0.2], ["5–9", 0.5], last]);

  test.each(["10+", "10 and older", "10 ans et plus", "10 und älter", "10 e oltre", "10 y más", "10 og over"])(
    "%s ends it at that age",
    (label) => {
      const table = only(groups(label, 1));
      expect(table).toMatchObject({ ages: [0, 1, 5, 10], qx: [0.1, 0.2, 0.5, 1], open: true });
      expect(table.cells.at(-1)).toEqual(["10+", 36000, ""]);
    },
  );

  test("an unlabelled last group with a q of 1 is open too, and that is said", () => {
    expect(only(groups(10, 1))).toMatchObject({ open: true, notes: [expect.stringMatching(/taken to be open/)] });
  });

  test("a last year with a q of 1 closes it", () =>
    expect(only("age,qx\n98,0.5\n99,1").cells.at(-1)).toEqual([100, 0, ""]));
});

test("a row whose age cannot be read is not dropped in silence", () => {
  const { ages, notes } = only("Age,qx\nSpedbarn,0.01\n1,0.002\n2,0.003\nEldre,0.5");
  expect([ages, notes]).toEqual([
    [1, 2],
    [expect.stringContaining('"Spedbarn"'), expect.stringContaining('"Eldre"')],
  ]);
});

test("nor is an age whose rate is empty", () =>
  expect(only("Age,qx\n0,\n1,0.002\n2,0.003\n3,").notes).toEqual([
    "It is empty at age 0, so that age is left out.",
    "It is empty at age 3, so that age is left out.",
  ]));

test("keys packed into one cell, ages out of order and flags after figures are read", () => {
  const rows = [
    ["Y1", "0.002 "],
    ["Y2", "0.003 p"],
    ["Y3", "0.004 "],
    ["Y_GE4", "1 "],
    ["Y_LT1", "0.01 e"],
  ].map(([age, q]) => [`PROBDEATH,F,${age}`, q]);
  expect(only(csv([["indicator,sex,age", "2022"], ...rows], "\t"))).toMatchObject({
    ages: [0, 1, 2, 3, 4],
    qx: [0.01, 0.002, 0.003, 0.004, 1],
    open: true,
  });
});

test("a footnote's mark is not a digit of its age", () =>
  expect(
    tablesIn([
      ["Age", "lx"],
      ["1¹", 100],
      ["20²⁾", 90],
      [40, 80],
    ])[0].ages,
  ).toEqual([1, 20, 40]));
