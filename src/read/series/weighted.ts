import { refuse } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import type { Grid } from "../cells";
import { filled, type Layout, readSeries, refuseEmpty } from "./series";

/** Values and their weights, row for row. A value may be empty, or an error, only where its weight is 0. */
export function readWeighted(
  valueRange: Grid,
  weightRange?: Grid,
): { values: number[]; weights: number[]; layout: Layout } {
  if (!weightRange) {
    const series = readSeries(valueRange, "values");
    return { values: filled(series), weights: series.values.map(() => 1), layout: series.layout };
  }
  // The logarithm of no deaths is an error cell, and its weight is 0.
  const values = readSeries(
    valueRange.map((row) => row.map((cell) => (typeof cell === "object" ? "" : cell))),
    "values",
  );
  const weights = readSeries(weightRange, "weights");
  const shift = values.layout.length === weights.layout.length ? 0 : weights.offset - values.offset;
  if (values.layout.length + shift !== weights.layout.length) {
    refuse(
      `values has ${values.cells.length} cells and weights has ${weights.cells.length}. Select the same rows for both.`,
    );
  }
  const valueAt = (row: number): number | undefined => values.cells[row - values.offset];
  const weightAt = (row: number): number | undefined => weights.cells[row + shift - weights.offset];
  const first = Math.min(values.layout.rows[0], weights.layout.rows[0] - shift);
  // A row at the end is blank if it has no weight and no value, or if both are the 0 that some Excels send.
  const isBlankRow = (row: number): boolean =>
    weightAt(row) === undefined ? !valueAt(row) : weightAt(row) === 0 && valueAt(row) === 0;
  let last = values.layout.length - 1;
  while (last > first && isBlankRow(last)) last--;
  const rows = tabulate(last - first + 1, (k) => first + k);
  return {
    values: rows.map((row) => valueAt(row) ?? (weightAt(row) ? refuseEmpty(values, row) : 0)),
    weights: rows.map((row) => weightAt(row) ?? (valueAt(row) ? refuseEmpty(weights, row + shift) : 0)),
    layout: { ...values.layout, rows },
  };
}
