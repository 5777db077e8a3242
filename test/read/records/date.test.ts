import { dateIn, dateReader, isHalfConverted } from "../../../src/read/records/date";
import { range } from "../../support/life";

const THIRD_OF_APRIL = 22_009;
const read = (column, header = "") => column.map(dateReader(() => column, header));

test.each([
  22_009,
  22_009.75,
  "22009",
  19_600_403,
  "19600403",
  "1960-04-03",
  " 1960/4/3 ",
  "1960.04.03",
  "1960-Apr-03",
  "1960-04-03 00:00:00",
  "1960-04-03T23:30:00.000-05:00",
  "3 Apr 1960",
  "03-APR-1960",
  "03APR1960",
  "03APR1960:00:00:00",
  "3rd of April, 1960",
  "3\u00a0April\u00a01960",
  "April 3, 1960",
  "Apr. 3rd 1960 9:30 AM",
  "Sunday, 3 April 1960",
  new Date("1960-04-03"),
  new Date(1960, 3, 3),
  new Date(1960, 3, 3, 23, 59),
])("%p is 3 April 1960", (cell) => expect(dateIn(cell)).toBe(THIRD_OF_APRIL));

test.each([
  ["03/04/1960", /which is the day/],
  ["03.04.1960", /which is the day/],
  ["25/04/60", /two digits/],
  ["3-Apr-60", /two digits/],
  ["1961-02-29", /no such day/],
  ["31/04/1960", /no such day/],
  ["13/13/1960", /no such day/],
  ["3 Avril 1960", /not named in English/],
  ["31121956", /year first/],
  [31121956, /year first/],
  ["NULL", /Clear the cell/],
  [19_601_303, /no such day/],
  [1960, /year alone/],
  ["1960", /year alone/],
  ["April 1960", /not a date/],
  [-3, /not a date/],
  [60, /not a date/],
  [NaN, /not a date/],
  [true, /not a date/],
  [new Date("nonsense"), /no such day/],
])("%p is refused", (cell, cause) => expect(dateIn(cell)).toMatch(cause));

test("a day past the 12th shows the order of its whole column", () => {
  expect(read(["03/04/1960", "25/04/1960"])).toEqual([THIRD_OF_APRIL, THIRD_OF_APRIL + 22]);
  expect(read(["03.04.1960", "25.04.1960 00:00"])).toEqual([THIRD_OF_APRIL, THIRD_OF_APRIL + 22]);
  expect(read(["4/3/1960", "4/25/1960"])).toEqual([THIRD_OF_APRIL, THIRD_OF_APRIL + 22]);
});

test("a header may show the order, and a date that is the same in both needs none", () => {
  expect(read(["03/04/1960"], "Born (dd/mm/yyyy)")).toEqual([THIRD_OF_APRIL]);
  expect(read(["04/03/1960"], "DOB MM/DD/YYYY")).toEqual([THIRD_OF_APRIL]);
  expect(dateIn("04/04/1960")).toBe(THIRD_OF_APRIL + 1);
});

test("a column in both orders settles nothing", () =>
  expect(read(["03/04/1960", "25/04/1960", "04/25/1960"])[0]).toMatch(/both orders/));

test("a number like a year is a date among others of the 1900s", () =>
  expect(read([1960, 3000])).toEqual([1960, 3000]));

test("Excel's first two months, which it counts a day out, are the days that it shows", () =>
  expect([dateIn(1), dateIn(59), dateIn(61)]).toEqual(["1900-01-01", "1900-02-28", "1900-03-01"].map(dateIn)));

test("a column that a spreadsheet has half converted is told from one that is merely mixed", () => {
  const early = range(12, (k) => THIRD_OF_APRIL - 2 + k);
  expect(isHalfConverted([...early, "25/04/1960"])).toBe(true);
  expect(isHalfConverted([...early, THIRD_OF_APRIL + 10, "25/04/1960"])).toBe(false);
  expect(isHalfConverted([...early, "03/04/1960", "25/04/1960"])).toBe(false);
  expect(isHalfConverted([...early.slice(0, 3), "25/04/1960"])).toBe(false);
  expect(isHalfConverted(early)).toBe(false);
});
