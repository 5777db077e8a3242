// The shapes in which results spill.
import { checkFinite, checkSize } from "../core/checks";
import { refuse } from "../core/errors";
import { tabulate } from "../core/numeric/arrays";
import type { Table } from "../library";
import type { Plain } from "../read/cells";
import type { Layout } from "../read/series/series";
import { Instead, NOTHING } from "./arguments";

export type Result = (Plain | CustomFunctions.Error)[][];

type Entry = Plain | undefined;

/** Rows as they are, made rectangular, with empty text where there is no value. */
export function spill(rows: readonly ArrayLike<Entry>[]): Result {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  checkSize(rows.length, width);
  const cell = (entry: Entry): Plain => (typeof entry === "number" ? checkFinite(entry) + 0 : (entry ?? ""));
  return rows.map((row) => tabulate(width, (c) => cell(row[c])));
}

/** These fields of each row, under their names. */
export const withHeader = <K extends string>(
  fields: readonly K[],
  rows: readonly { readonly [F in NoInfer<K>]?: Plain }[],
): Result => spill([fields, ...rows.map((row) => fields.map((field) => row[field]))]);

/** `age, lx`, which is itself a table. */
export const asTable = ({ ages, lx }: Table): Result => spill([["age", "lx"], ...ages.map((age, k) => [age, lx[k]])]);

/** Series that start together, lying the same way as the range that they came from. */
export const alongside = ({ across }: Layout, ...series: ArrayLike<Entry>[]): Result =>
  spill(across ? series : tabulate(series[0].length, (row) => series.map((values) => values[row])));

/** A cell for each row of a range: the kth of `values` where its kth value stood, and the label for its header. */
export function besideRows(
  { across, length, headerRow, rows, folded }: Layout,
  label: string,
  values: ArrayLike<number>,
): (number | Instead)[][] {
  if (folded) refuse("The table is in parts side by side, so no column can line up with it. Wrap it in LIFE.TABLE.");
  const line = tabulate(length, (row): number | Instead => (row === headerRow ? new Instead(label) : NOTHING));
  rows.forEach((row, k) => {
    if (row >= 0 && k < values.length) line[row] = values[k];
  });
  return across ? [line] : line.map((cell) => [cell]);
}

export const byRow = (layout: Layout, label: string, values: ArrayLike<number>): Result =>
  besideRows(layout, label, values).map((row) =>
    row.map((cell) => (cell instanceof Instead ? cell.text : checkFinite(cell))),
  );
