// The shapes in which results spill.
import { checkFinite, checkSize } from "../core/checks";
import { refuse } from "../core/errors";
import { transpose } from "../core/numeric/arrays";
import type { Plain } from "../read/cells";
import type { Layout } from "../read/series/series";
import { type Argument, broadcast, Instead, NOTHING, type Result } from "./broadcast";

type Entry = Plain | undefined;

/** Rows as they are, made rectangular, with empty text where there is no value. */
export function spill(rows: readonly (readonly Entry[])[]): Result {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  checkSize(rows.length, width);
  const cell = (entry: Entry): Plain => (typeof entry === "number" ? checkFinite(entry) + 0 : (entry ?? ""));
  return rows.map((row) => Array.from({ length: width }, (_, c) => cell(row[c])));
}

export const withHeader = (header: readonly Plain[], rows: readonly (readonly Entry[])[]): Result =>
  spill([header, ...rows]);

export const fromColumns = (header: readonly Plain[], columns: readonly (readonly Entry[])[]): Result =>
  withHeader(header, transpose(columns));

/** `age, lx`, which is itself a table. */
export const asTable = (ages: readonly number[], lx: readonly number[]): Result =>
  fromColumns(["age", "lx"], [ages, lx]);

/** A series, lying the same way as the range that it came from. */
export const alongside = ({ across }: Layout, values: readonly Entry[]): Result =>
  spill(across ? [values] : values.map((value) => [value]));

/** An argument with a cell for each row of a range: the index of its value if it has one, the label for its header. */
export function eachRow(
  { across, length, headerRow, rows, folded }: Layout,
  label: string,
  hasValue: (k: number) => boolean,
): Argument<number> {
  if (folded) refuse("The table is in parts side by side, so no column can line up with it. Wrap it in LIFE.TABLE.");
  const line: unknown[] = Array.from({ length }, (_, row) => (row === headerRow ? new Instead(label) : NOTHING));
  rows.forEach((row, k) => {
    if (row >= 0 && hasValue(k)) line[row] = k;
  });
  return { cells: across ? [line] : line.map((cell) => [cell]), read: (cell) => cell as number | Instead };
}

export const byRow = (layout: Layout, label: string, values: readonly number[]): Result =>
  broadcast([eachRow(layout, label, (k) => k < values.length)], (k) => values[k]);
