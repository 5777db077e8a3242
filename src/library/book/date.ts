import { refuse, show } from "../../core/errors";
import { isEmpty } from "../../read/records/cell";
import { dateIn } from "../../read/records/date";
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
