// Dates as people type, paste and fill them.
import { differences } from "../core/numeric/arrays";
import { ordersShown } from "../read/records/date";
import { DAY } from "../sheet/xlsx/book";

/** A time may follow. */
const IN_FIGURES = /^\s*(\d{1,2})([/.-])(\d{1,2})\2(\d{4}|\d{2})(?=\s*$| \d{1,2}:)/;
/** As in Excel, a year of two digits is from 1930 to 2029. */
const FIRST_OF_LAST_CENTURY = 30;

export function isDayFirst(language: string): boolean {
  const parts = new Intl.DateTimeFormat(language).formatToParts(0).map(({ type }) => type);
  return parts.indexOf("day") < parts.indexOf("month");
}

/**
 * How to rewrite each of these texts, so that a date in figures starts with its year and can be read only one way. One
 * order holds for all: the one that a day past the 12th proves, or else the usual one. Nothing if both are proved.
 */
export function dateReader(
  texts: readonly string[],
  isUsuallyDayFirst: boolean,
): ((text: string) => string) | undefined {
  const { dayFirst, monthFirst } = ordersShown(texts);
  if (dayFirst && monthFirst) return undefined;
  return (text) =>
    text.replace(IN_FIGURES, (whole, first: string, mark: string, second: string, year: string) => {
      const [day, month] =
        dayFirst || (!monthFirst && (isUsuallyDayFirst || mark === ".")) ? [first, second] : [second, first];
      const century = year.length > 2 ? "" : Number(year) < FIRST_OF_LAST_CENTURY ? "20" : "19";
      const iso = `${century}${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
      return new Date(iso).getUTCDate() === Number(day) ? iso : whole;
    });
}

/**
 * The serial number of the date that lies `steps` past the last of these, or before the first if it is negative, where
 * they go by whole months. `epoch` is the time of day 0.
 */
export function monthlySeries(serials: readonly number[], epoch: number): ((steps: number) => number) | undefined {
  const dates = serials.map((serial) => new Date(epoch + serial * DAY));
  const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
  const [step, ...others] = differences(months);
  const areEnds = dates.every((date) => new Date(Number(date) + DAY).getUTCDate() === 1);
  const day = areEnds ? 31 : dates[0].getUTCDate();
  const isRegular = step && others.every((other) => other === step) && serials.every(Number.isInteger);
  if (!isRegular || !(areEnds || dates.every((date) => date.getUTCDate() === day))) return undefined;
  return (steps) => {
    const count = months[steps > 0 ? months.length - 1 : 0] + steps * step;
    const [year, month] = [Math.floor(count / 12), count % 12];
    return (Math.min(Date.UTC(year, month, day), Date.UTC(year, month + 1, 0)) - epoch) / DAY;
  };
}
