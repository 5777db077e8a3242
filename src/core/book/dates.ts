// A date is a count of days from 30 December 1899, which is Excel's serial number from 1 March 1900 on.
import { refuse } from "../errors";

export interface CalendarDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

// The conversions are Hinnant's ("chrono-compatible low-level date algorithms"). His years start on 1 March, which puts
// the leap day last. They hold here from the year 1, so that `| 0` rounds down.
const FROM_MARCH_OF_YEAR_0 = 693_899;
const DAYS_IN_400_YEARS = 146_097;

const daysInYears = (years: number): number => 365 * years + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
const daysInMonths = (months: number): number => ((153 * months + 2) / 5) | 0;

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

export const daysIn = (year: number, month: number): number =>
  month === 2 ? (isLeap(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);

export const serialOf = (year: number, month: number, day: number): number =>
  daysInYears(month > 2 ? year : year - 1) + daysInMonths((month + 9) % 12) + day - 1 - FROM_MARCH_OF_YEAR_0;

export function calendarDate(serial: number): CalendarDate {
  const days = (serial + FROM_MARCH_OF_YEAR_0) | 0;
  const rest = days % DAYS_IN_400_YEARS;
  const leapDays = ((rest / 1460) | 0) - ((rest / 36_524) | 0) + ((rest / 146_096) | 0);
  const years = 400 * ((days / DAYS_IN_400_YEARS) | 0) + (((rest - leapDays) / 365) | 0);
  const dayOfYear = days - daysInYears(years);
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  return {
    year: months < 10 ? years : years + 1,
    month: ((months + 2) % 12) + 1,
    day: dayOfYear - daysInMonths(months) + 1,
  };
}

export const yearOf = (serial: number): number => calendarDate(serial).year;

/** As 1960-04-03. */
export function isoDate(serial: number): string {
  const { year, month, day } = calendarDate(serial);
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}

/** That of 29 February in a common year is the 28th. */
const anniversary = (year: number, month: number, day: number): number =>
  serialOf(year, month, Math.min(day, daysIn(year, month)));

/** The whole years, plus the share of the days from the last anniversary of `from` to the next. Negative before `from`. */
export function yearsBetween(from: number, to: number): number {
  const { year, month, day } = calendarDate(from);
  const now = yearOf(to);
  const near = anniversary(now, month, day);
  const far = anniversary(near <= to ? now + 1 : now - 1, month, day);
  return near <= to ? now - year + (to - near) / (far - near) : now - 1 - year + (to - far) / (near - far);
}

/** An age as it is quoted, from the exact one. */
export const AGE_BASES = {
  exact: (age: number) => age,
  last: Math.floor,
  nearest: Math.round,
  next: (age: number) => Math.floor(age) + 1,
};

export function ageOn(born: number, on: number, basis: keyof typeof AGE_BASES): number {
  if (born > on) refuse(`born is ${isoDate(born)}, which is after ${isoDate(on)}. Give the date of birth first.`);
  return AGE_BASES[basis](yearsBetween(born, on));
}
