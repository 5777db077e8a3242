// What the user has said of a list's columns, as the `defaults` of the book functions.
import type { Plain } from "../../read/cells";
import type { Settings } from "../settings";
import { typedMoney, typedShare } from "../typed";

export type DefaultRow = readonly [field: string, value: Plain];

export type Corrections = Settings["bookColumns"];

export const correctionRows = (corrections: Corrections): DefaultRow[] =>
  Object.entries(corrections).map(([reference, field]) => [field, reference]);

const FIGURES = /^[-+\d\s.,/%\p{Sc}]+$/u;
export const MONEY = ["amount", "spouse amount", "premium"];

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
