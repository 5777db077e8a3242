// What the user has said of a list's columns, as the `defaults` of the book functions.
import { IGNORE } from "../../library/book/list";
import type { Plain } from "../../read/cells";
import type { Settings } from "../settings";
import { typedMoney, typedShare } from "../typed";

export type DefaultRow = readonly [field: string, value: Plain];

type Corrections = Settings["bookColumns"];

/** A field has one column, so any other that was said to be it goes back to what its header says. */
export const corrected = (corrections: Corrections, reference: string, field: string): Corrections => ({
  ...Object.fromEntries(Object.entries(corrections).filter(([, other]) => other !== field || other === IGNORE)),
  [reference]: field,
});

export const correctionRows = (corrections: Corrections): DefaultRow[] =>
  Object.entries(corrections).map(([reference, field]) => [field, reference]);

const FIGURES = /^[-+\d\s.,/%\p{Sc}]+$/u;
const MONEY = ["amount", "spouse amount", "premium"];

/** Figures are read as in the pane's other fields, and go to the sheet as numbers. Dates and words stay text. */
function valueOf(field: string, text: string): Plain {
  if (field.includes("date") || !FIGURES.test(text)) return text;
  return (MONEY.includes(field) ? typedMoney : typedShare)(`The default for ${field}`, text);
}

/** A value that is still to be typed has no say. */
export const defaultRows = ({ bookColumns, bookDefaults }: Settings): DefaultRow[] => [
  ...correctionRows(bookColumns),
  ...Object.entries(bookDefaults).flatMap(([field, text]): DefaultRow[] =>
    text.trim() ? [[field, valueOf(field, text.trim())]] : [],
  ),
];
