import { isoDate } from "../../core/book/dates";
import { refuse, show } from "../../core/errors";
import { isEmpty } from "../../read/records/cell";
import { dateIn, dateReader, isHalfConverted } from "../../read/records/date";
import type { Parameter } from "../define/parameter";

/** Excel's serial number, text or a `Date`, as the serial number. */
export const DATE: Parameter<number> = {
  form: "number",
  check(name, value) {
    if (isEmpty(value)) refuse(`${name} is empty. Give a date, such as 2026-12-31.`);
    const date = dateIn(value);
    return typeof date === "number" ? date : refuse(`${name} is ${show(value)}, ${date}`);
  },
};

export function checkNotSwapped(name: string, column: readonly unknown[]): void {
  if (isHalfConverted(column))
    refuse(
      `${name} has date cells up to the 12th of a month, and text after it. A spreadsheet has probably swapped their days and months. Import the column again, as text.`,
    );
}

/** A column in which each date that only the others explain is written out, so that `DATE` can take it alone. */
export function settled(name: string, column: readonly unknown[]): unknown[] {
  checkNotSwapped(name, column);
  const read = dateReader(() => column);
  return column.map((cell) => {
    const date = read(cell);
    return typeof date === "number" && date !== dateIn(cell) ? isoDate(date) : cell;
  });
}
