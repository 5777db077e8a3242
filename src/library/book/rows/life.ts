// A row's age and sex, and its time since entry.
import { isoDate, yearsBetween } from "../../../core/book/dates";
import type { Sex } from "../../../core/book/policy";
import { show } from "../../../core/errors";
import type { Row } from "../../../read/records/rows";
import type { Source } from "../cells/source";
import { OLDEST } from "../fields";
import type { Setting } from "./setting";

/** Systems write 1 January 1900, 1901 or 1904 for a date that they lack. This is the last of them. */
const LAST_PLACEHOLDER = 1462;

export const years = (time: number): string => `${show(Number(time.toFixed(3)))} ${time === 1 ? "year" : "years"}`;

/** The exact time since a date that must be past. */
function since(source: Source<number>, then: number, date: number, cure: string): number {
  if (then > date) source.refuse(`is ${isoDate(then)}, which is after the valuation date. ${cure}`);
  return yearsBetween(then, date);
}

export function checkAge(source: Source<number>, age: number): number {
  return age >= 0 && age <= OLDEST ? age : source.refuse(`gives an age of ${years(age)}. Correct it.`);
}

/** An age from a date of birth, or as it is given. */
export function ageFrom(birth: Source<number>, born: number | undefined, date: number): number | undefined {
  if (born === undefined) return undefined;
  const age = checkAge(birth, since(birth, born, date, "Check its century."));
  if (born <= LAST_PLACEHOLDER && age > 110)
    birth.refuse(
      `gives an age of ${years(age)}, and looks like a stand-in for an unknown date. Correct it, or clear it.`,
    );
  return age;
}

const NOT_BEGUN = "The policy has not begun: correct it, or remove the row.";
const NOT_PAID_YET =
  "If a deferred pension will start then, make that column the retirement date, by its header or in defaults.";

/** The time since entry, if anything gives it. A row's own cells come before any default. */
export function durationOf({ sources, date, isEntryOfPayment }: Setting, row: Row): number | undefined {
  const { "entry date": entry, duration } = sources;
  const entered = entry.own(row) ?? (duration.column === undefined ? entry.fallback : undefined);
  if (entered !== undefined) return since(entry, entered, date, isEntryOfPayment ? NOT_PAID_YET : NOT_BEGUN);
  const time = duration.at(row);
  return time !== undefined && time < 0 ? duration.refuse(`is ${years(time)}. ${NOT_BEGUN}`) : time;
}

export function ageOf({ sources, date }: Setting, row: Row, duration: number): number {
  const { "date of birth": birth, age, "entry age": entry } = sources;
  const byBirth = ageFrom(birth, birth.own(row), date);
  if (byBirth !== undefined) return byBirth;
  const now = age.own(row);
  if (now !== undefined) return checkAge(age, now);
  const then = entry.own(row);
  if (then !== undefined) return checkAge(entry, then + duration);
  const usual = ageFrom(birth, birth.fallback, date) ?? age.fallback ?? (entry.fallback && entry.fallback + duration);
  const first = [birth, age, entry].find(({ column }) => column !== undefined) ?? age;
  return (
    usual ??
    first.refuse("is empty, so the row has no age. Fill it in; or, if this is a row of totals, label it Total.")
  );
}

/** Where the sexes share a table, one that cannot be read changes nothing. */
export function sexIn(source: Source<Sex>, row: Row, isNeeded: boolean): Sex | undefined {
  if (isNeeded) return source.at(row);
  const sex = source.tried(row);
  return typeof sex === "object" ? undefined : (sex ?? source.fallback);
}

export function checkAlive({ sources, date }: Setting, row: Row): void {
  const died = sources["date of death"].at(row);
  if (died === undefined || died > date) return;
  const cure =
    died <= LAST_PLACEHOLDER
      ? "That looks like a stand-in: clear it if the member is alive, and remove the row if not."
      : "Remove the row, and give any spouse's pension a row of its own.";
  sources["date of death"].refuse(`is ${isoDate(died)}. ${cure}`);
}
