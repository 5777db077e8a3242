import { settled } from "../library/book/date";
import * as library from "../library/operations";
import { flip, type Grid } from "../read/cells";
import { isEmpty } from "../read/records/cell";
import { broadcast } from "./broadcast";

/** Each column shows its own order of day and month, and so does a lone row. A date of 0 is blank. */
function datesIn(name: string, range: Grid): Grid {
  const settle = (line: readonly unknown[]): unknown[] =>
    settled(name, line).map((cell) => (isEmpty(cell) ? "" : cell));
  return range.length === 1 ? range.map(settle) : flip(flip(range).map(settle));
}

/**
 * The age on a date: exact, or at the last, nearest or next birthday.
 * @customfunction LIFE.AGE
 * @param born The date of birth: a date cell, or text such as 1960-04-03 or 3 Apr 1960.
 * @param on The date on which the age is wanted.
 * @param [basis] exact (default), last, nearest or next.
 * @remarks An exact age is the whole years, plus the days since the last birthday over the days from it to the next. In
 *   a common year, the birthday of 29 February is the 28th. Text such as 03/04/1960 is read only if its column shows
 *   which is the day.
 * @keywords date of birth, DOB, age last birthday, age nearest birthday, age next birthday, exact age, ALB, ANB, years
 *   between dates, YEARFRAC, DATEDIF
 * @example =LIFE.AGE("1952-10-30", "2027-02-28") → 74.3315
 */
export function AGE(born: unknown[][], on: unknown[][], basis?: unknown[][]): unknown[][] {
  return broadcast(library.AGE, {}, { born: datesIn("born", born), on: datesIn("on", on), basis });
}
