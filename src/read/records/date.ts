// Dates, as serial numbers or as text.
import { calendarDate, daysIn, serialOf } from "../../core/book/dates";
import { type CellReader, type Evidence, type Fault, lazy } from "./cell";

const MONTHS = "january february march april may june july august september october november december".split(" ");

/** The day is the one that is written, whatever the time and its zone. */
const TIME = String.raw`(?:(?:t|,? |:)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[+-]\d\d(?::?\d\d)?)?)?`;
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?";
const DAY = String.raw`(\d{1,2})(?:st|nd|rd|th)?`;
const YEAR = String.raw`(\d{4}|\d\d)`;
const written = (source: string): RegExp => new RegExp(`^${WEEKDAY}${source}${TIME}$`, "i");

const RUN_TOGETHER = written(String.raw`(\d{8})`);
const IN_FIGURES = written(String.raw`(\d{1,2})([/. -]) ?(\d{1,2})\2 ?${YEAR}`);

/** The forms that can be read in only one way, with the places of their year, month and day. */
const FORMS: readonly (readonly [RegExp, number, number, number])[] = [
  [written(String.raw`(\d{4})([/.-])(\d{1,2}|[a-z]{3,9})\2(\d{1,2})`), 1, 3, 4],
  [written(`${DAY}[ /.-]{0,2}(?:of )?([a-z]{3,9})[ ,/.-]{0,2}${YEAR}`), 3, 2, 1],
  [written(`([a-z]{3,9})[ /.-]{1,2}${DAY}[ ,/.-]{1,2}${YEAR}`), 3, 1, 2],
];

const CURE = "Give a date cell, or text such as 1960-04-03.";
const NO_DATE = `which is not a date. ${CURE}`;

/** As a database writes a date that it lacks, which may mean none or not known. */
const NO_VALUE = /^(?:null|n\/?a|none|\.)$/i;
const UNKNOWN = "which is not a date. Clear the cell if there is none, or give one such as 1960-04-03.";

/** Excel counts a 29 February 1900, which there never was. */
const PHANTOM_DAY = 60;
const LAST_SERIAL = serialOf(9999, 12, 31);
const EARLY = serialOf(1910, 1, 1);

const mayBeYear = (serial: number): boolean => serial >= 1850 && serial <= 2150 && Number.isInteger(serial);

function dated(year: number, month: number, day: number): number | Fault {
  if (year < 100) return `whose year has only two digits. Write the year in full.`;
  const exists = year >= 1000 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
  return exists ? serialOf(year, month, day) : `and the calendar has no such day. ${CURE}`;
}

const monthIn = (text: string): number =>
  Number(text) || MONTHS.findIndex((month) => month.startsWith(text.toLowerCase())) + 1;

const NO_MONTH = `whose month is not named in English. ${CURE}`;
const EIGHT_FIGURES = `and eight figures are read only with the year first. ${CURE}`;

function inFull(figures: number): number | Fault {
  const date = dated(Math.floor(figures / 1e4), Math.floor(figures / 100) % 100, figures % 100);
  return typeof date === "string" && mayBeYear(figures % 1e4) ? EIGHT_FIGURES : date;
}

function fromNumber(value: number): number | Fault {
  if (value >= PHANTOM_DAY + 1 && value < LAST_SERIAL + 1) return Math.floor(value);
  if (value >= 1 && value < PHANTOM_DAY) return Math.floor(value) + 1;
  return Number.isInteger(value) && value >= 1e7 && value < 1e8 ? inFull(value) : NO_DATE;
}

/** `new Date("1960-04-03")` is midnight in UTC, and `new Date(1960, 3, 3)` is local. Each means the day that it names. */
const fromObject = (date: Date): number | Fault =>
  date.getTime() % 86_400_000 === 0
    ? dated(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate())
    : dated(date.getFullYear(), date.getMonth() + 1, date.getDate());

export const isDateObject = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === "[object Date]";

const tidied = (text: string): string => text.trim().replace(/\s+/g, " ");

/** Which orders the dates in figures prove, by a day past the 12th. */
export function ordersShown(cells: readonly unknown[]): { dayFirst: boolean; monthFirst: boolean } {
  const shown = { dayFirst: false, monthFirst: false };
  const proves = (day: number, month: number): boolean => day > 12 && day <= 31 && month <= 12;
  for (const cell of cells) {
    const parts = typeof cell === "string" && IN_FIGURES.exec(tidied(cell));
    if (!parts) continue;
    shown.dayFirst ||= proves(Number(parts[1]), Number(parts[3]));
    shown.monthFirst ||= proves(Number(parts[3]), Number(parts[1]));
  }
  return shown;
}

/** The chance that so many true dates all fall by the 12th is under 1 in 10,000. */
const TELLING = 10;

/**
 * A spreadsheet that expects the other order turns 03/04/1960 into the wrong date, and leaves 25/04/1960 as text. So
 * every date cell falls by the 12th, and every text after it.
 */
export function isHalfConverted(cells: readonly unknown[]): boolean {
  const days: number[] = [];
  let texts = 0;
  for (const cell of cells) {
    const parts = typeof cell === "string" && IN_FIGURES.exec(tidied(cell));
    if (parts && Math.max(Number(parts[1]), Number(parts[3])) <= 12) return false;
    if (parts) texts++;
    if (typeof cell === "number" && cell > EARLY && cell <= LAST_SERIAL && days.push(calendarDate(cell).day))
      if (days[days.length - 1] > 12) return false;
  }
  return texts > 0 && days.length >= TELLING && new Set(days).size > 2;
}

/** Reads the dates of one column. Its header may show their order, as "Born (dd/mm/yyyy)" does. */
export function dateReader(column: Evidence, header = ""): CellReader {
  const orders = lazy(() => {
    const { dayFirst, monthFirst } = ordersShown(column());
    return {
      dayFirst: dayFirst || /dd\W?mm\W?yy/i.test(header),
      monthFirst: monthFirst || /mm\W?dd\W?yy/i.test(header),
    };
  });
  const hasEarlyDates = lazy(() =>
    column().some((cell) => typeof cell === "number" && cell > 366 && cell < EARLY && !mayBeYear(cell)),
  );

  function inFigures(first: number, second: number, year: number): number | Fault {
    if (first > 12 || first === second || year < 100) return dated(year, second, first);
    if (second > 12) return dated(year, first, second);
    const { dayFirst, monthFirst } = orders();
    if (dayFirst !== monthFirst) return dayFirst ? dated(year, second, first) : dated(year, first, second);
    const doubt = dayFirst
      ? "its column has both orders of day and month"
      : "nothing shows which is the day and which the month";
    return `and ${doubt}. ${CURE}`;
  }

  const numbered = (value: number): number | Fault =>
    mayBeYear(value) && !hasEarlyDates() ? `which looks like a year alone. ${CURE}` : fromNumber(value);

  function fromText(text: string): number | Fault {
    for (const [form, year, month, day] of FORMS) {
      const parts = form.exec(text);
      if (!parts) continue;
      const isUnknown = !monthIn(parts[month]) && /\D/.test(parts[month]);
      return isUnknown ? NO_MONTH : dated(Number(parts[year]), monthIn(parts[month]), Number(parts[day]));
    }
    const [, figures] = RUN_TOGETHER.exec(text) ?? [];
    if (figures) return inFull(Number(figures));
    const parts = IN_FIGURES.exec(text);
    if (parts) return inFigures(Number(parts[1]), Number(parts[3]), Number(parts[4]));
    return /^\d{4,5}(\.\d+)?$/.test(text) ? numbered(Number(text)) : NO_VALUE.test(text) ? UNKNOWN : NO_DATE;
  }

  return (cell) => {
    if (typeof cell === "number") return numbered(cell);
    if (typeof cell === "string") return fromText(tidied(cell));
    return isDateObject(cell) ? fromObject(cell) : NO_DATE;
  };
}

/** A date that stands alone. */
export const dateIn: CellReader = dateReader(() => []);

/** A cell of a workbook whose dates count from 1904, as any other workbook would hold it. */
export const from1904 = (cell: unknown): unknown =>
  typeof cell === "number" && cell !== 0 && cell <= LAST_SERIAL && !mayBeYear(cell)
    ? cell + serialOf(1904, 1, 1)
    : cell;
