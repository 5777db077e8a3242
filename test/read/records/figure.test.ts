import { figureReader } from "../../../src/read/records/figure";

const read = (column, list = undefined, money = true) =>
  column.map(
    figureReader(
      () => column,
      () => list,
      money,
    ),
  );

test.each([
  ["£1,200.50", 1200.5],
  ["$ 1,200", 1200],
  ["US$1,200,000", 1_200_000],
  ["1.200,50 €", 1200.5],
  ["1\u202f200,50\u00a0€", 1200.5],
  ["CHF 1'200.50", 1200.5],
  ["1200 GBP", 1200],
  ["£1,200 p.a.", 1200],
  ["(1,200)", -1200],
  ["(£1,200.50)", -1200.5],
  ["-£3", -3],
  ["1.2E+3", 1200],
])("%s is %p", (text, value) => expect(read([text])).toEqual([value]));

test.each(["£", "12k", "1,2,3", "1200 a month", "TBC", "#N/A", NaN, true])("%p is no number", (cell) =>
  expect(read([cell])[0]).toMatch(/not a number/),
);

test("the column, and then the list, says what 1.200 and 1,200 are", () => {
  expect(read(["1.200", "1,200", "850,50"])).toEqual([1200, 1.2, 850.5]);
  expect(read(["1.200", "1,200", "850.50"], ",")).toEqual([1.2, 1200, 850.5]);
  expect(read(["1.200"], ",")).toEqual([1200]);
});

test("where nothing says, 1.200 is a decimal, unless it is money", () => {
  expect(read(["65.125", "70"], undefined, false)).toEqual([65.125, 70]);
  expect(read(["1.200", "850"])).toEqual([expect.stringMatching(/thousands/), 850]);
});

test("a stray decimal comma is refused", () => expect(read(["1,200.50", "900.25", "12,50"])[2]).toMatch(/in one way/));
