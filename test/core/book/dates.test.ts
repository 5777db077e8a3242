import fc from "fast-check";
import { calendarDate, daysIn, isoDate, serialOf, yearOf, yearsBetween } from "../../../src/core/book/dates";

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const day = (text) => (Date.parse(text) - EPOCH) / DAY;

test("every day of four centuries is the one that JavaScript's calendar gives", () => {
  const wrong = [];
  for (let serial = day("1799-01-01"); serial <= day("2201-01-01"); serial++) {
    const date = new Date(EPOCH + serial * DAY);
    const { year, month, day } = calendarDate(serial);
    const isLast = new Date(Number(date) + DAY).getUTCDate() === 1;
    const agrees = year === date.getUTCFullYear() && month === date.getUTCMonth() + 1 && day === date.getUTCDate();
    if (!agrees || serialOf(year, month, day) !== serial || isLast !== (day === daysIn(year, month)))
      wrong.push(serial);
  }
  expect(wrong).toEqual([]);
});

// Microsoft, "Date systems in Excel".
test("serial numbers are Excel's", () => {
  expect([serialOf(2011, 7, 5), serialOf(9999, 12, 31)]).toEqual([40_729, 2_958_465]);
  expect([isoDate(40_729), yearOf(40_729)]).toEqual(["2011-07-05", 2011]);
});

test.each([
  ["1960-04-03", "2026-04-03", 66],
  ["1960-04-03", "2026-04-02", 65 + 364 / 365],
  ["1960-04-03", "2024-04-02", 63 + 365 / 366],
  ["1960-02-29", "2027-02-28", 67],
  ["1960-02-29", "2028-02-28", 67 + 365 / 366],
  ["1960-02-29", "2028-03-01", 68 + 1 / 365],
  ["2026-12-31", "2027-01-01", 1 / 365],
])("from %s to %s is %p years", (from, to, years) => expect(yearsBetween(day(from), day(to))).toBeCloseTo(years, 13));

test("the time is that found by walking from one anniversary to the next", () => {
  const holds = (from, days) => {
    const date = new Date(EPOCH + from * DAY);
    const anniversary = (n) => {
      const [year, month] = [date.getUTCFullYear() + n, date.getUTCMonth()];
      return (Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0)) - EPOCH) / DAY;
    };
    let n = 0;
    while (anniversary(n + 1) <= from + days) n++;
    expect(yearsBetween(from, from + days)).toBe(
      n + (from + days - anniversary(n)) / (anniversary(n + 1) - anniversary(n)),
    );
  };
  const start = fc.oneof(fc.integer({ min: -5000, max: 60_000 }), fc.constant(day("1896-02-29")));
  fc.assert(fc.property(start, fc.nat(45_000), holds), { seed: 1960, numRuns: 500 });
});
