import { age } from "../../../src/library";
import { LIFE, range } from "../../support/life";

const refusal = (cause) => expect.objectContaining({ message: expect.stringMatching(cause) });

test("an age is exact, or at the last, nearest or next birthday", () =>
  expect(LIFE.AGE("1960-04-03", "2026-12-31", ["", "last", "nearest", "next"]).flat()).toEqual([
    66 + 272 / 365,
    66,
    67,
    67,
  ]));

test("on a birthday the next one is a year away, and half way rounds up", () => {
  expect(age("1960-04-03", "2026-04-03", { basis: "next" })).toBe(67);
  expect(["2023-10-02", "2023-10-03"].map((on) => age("1960-04-03", on, { basis: "nearest" }))).toEqual([63, 64]);
});

test("each column shows its own order of day and month, and so does a row or an array", () => {
  const columns = [
    ["03/04/1960", "03/04/1960"],
    ["25/04/1960", "04/25/1960"],
  ];
  expect(LIFE.AGE(columns, "2026-04-01", "last")[0]).toEqual([65, 66]);
  expect(LIFE.AGE([["03/04/1960", "04/25/1960"]], "2026-04-01", "last")).toEqual([[66, 65]]);
  expect([...age(["03/04/1960", "25/04/1960"], "2026-04-03", { basis: "last" })]).toEqual([66, 65]);
});

test("a blank birth gives an empty cell, and a bad one spoils only its own", () =>
  expect(LIFE.AGE([0, "", null, "3/4/60", "2030-01-01", 22_009], "2026-04-03").flat()).toEqual([
    "",
    "",
    "",
    refusal(/born is "3\/4\/60".*two digits/),
    refusal(/born is 2030-01-01, which is after 2026-04-03/),
    66,
  ]));

test("the date on which it is wanted cannot be blank", () =>
  expect(LIFE.AGE(22_009, 0)).toEqual(refusal(/on is empty/)));

test("a column whose days and months a spreadsheet has swapped is refused whole", () =>
  expect(LIFE.AGE([...range(12, (k) => 22_007 + k), "25/04/1960"], 46_387)).toEqual(refusal(/swapped/)));

test("the library takes Dates and dates before Excel's first, and refuses a 0", () => {
  expect(age(new Date(1960, 3, 3), new Date("2026-04-03"))).toBe(66);
  expect([...age([new Date("1899-12-30"), "1880-12-30"], "1950-12-30")]).toEqual([51, 70]);
  expect(() => age([22_009, 0], 46_387)).toThrow(/At index 1: born is empty/);
});
