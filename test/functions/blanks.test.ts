// Every argument of every function, with an empty cell as each Excel sends it: "", null, or on the desktop 0.
import { helpEntries } from "../../scripts/metadata";
import { exampleOf } from "../support/examples";
import { _, LIFE, range } from "../support/life";

const WARNING = /an empty cell is 0/;

const ARGUMENTS = helpEntries().flatMap((entry) => {
  const { sound, cellsWith } = exampleOf(entry);
  return entry.parameters.map((parameter, place) => ({
    ...parameter,
    label: `${entry.name} ${parameter.name}`,
    given: sound[place],
    /** The example's result with this argument replaced, and each error as a word. */
    resultWith: (value) => cellsWith(place, value).map((cell) => (typeof cell === "object" ? "refused" : cell)),
  }));
});

/** Required arguments that may be empty: no amounts, a term for life, or the default that another function has for them. */
const HAS_MEANING_EMPTY = /(amounts|slabs|ENDOWMENT term|MU_WEIGHTS points|GRADUATE_WEIGHTS formula)$/;

const hasNoNumber = (cells) => cells.every((cell) => typeof cell !== "number");
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** A 0 may do what the blank does, or be refused. If it gives another number, the help must say that it can. */
function expectSafeOrWarned({ description }, asBlank, asZero) {
  const isSafe = isSame(asZero, asBlank) || hasNoNumber(asZero);
  expect(isSafe || WARNING.test(description)).toBe(true);
}

test.each(ARGUMENTS)("$label, from an empty cell", (argument) => {
  const { name, label, optional, resultWith } = argument;
  const asBlank = resultWith([[""]]);
  expect(resultWith([[null]])).toEqual(asBlank);
  // Leaving `ages` out gives every row, but an empty age gives an empty cell.
  if (optional && name !== "ages") expect(asBlank).toEqual(resultWith(_));
  else if (!HAS_MEANING_EMPTY.test(label)) expect(hasNoNumber(asBlank)).toBe(true);
  expectSafeOrWarned(argument, asBlank, resultWith([[0]]));
});

const RANGES = ARGUMENTS.filter(({ given }) => given?.flat().length > 1);

test.each(RANGES)("$label, with an empty cell among its own or after them", (argument) => {
  const { given, resultWith } = argument;
  const isRow = given.length === 1;
  const middle = isRow ? [0, given[0].length >> 1] : [given.length >> 1, given[0].length - 1];
  const holed = (blank) => given.map((row, r) => row.map((cell, c) => (isSame([r, c], middle) ? blank : cell)));
  const padded = (blank) =>
    isRow ? [[...given[0], blank, blank, blank]] : [...given, ...range(3, () => given[0].map(() => blank))];
  for (const make of [holed, padded]) {
    const asBlank = resultWith(make(""));
    expect(resultWith(make(null))).toEqual(asBlank);
    expectSafeOrWarned(argument, asBlank, resultWith(make(0)));
  }
});

describe.each([0, "", null, "-"])("among amounts, %j is 0 and keeps its place", (blank) => {
  const table = [
    [60, 100],
    [61, 90],
    [62, 72],
    [63, 0],
  ];
  test("in EPV", () => {
    expect(LIFE.EPV(table, 60, 0.25, [blank, blank, 100])).toBeNear(72 * 0.8 ** 2, 1e-12);
    expect(LIFE.EPV(table, 60, 0.25, ["Benefit", blank, 100, blank])).toBeNear(90 * 0.8, 1e-12);
  });
  test("in CUBATURE", () =>
    expect(LIFE.CUBATURE([blank, blank, 100], 0.25, 1, "histogram")).toBeNear(
      (100 * 0.8 ** 2 * 0.2) / Math.log(1.25),
      1e-9,
    ));
});

test.each(["", null])("a first spot rate of %j is a lost one", (blank) =>
  expect(LIFE.EPV("SULT", 60, [blank, 0.03, 0.04], [1, 1, 1])).toBeRefused(/i is empty in cell 1/),
);
