import type { ReactElement } from "react";
import { SHEET_ROWS } from "../../sheet/address";
import { type ChosenCells, locate, referenceOf } from "../chosen-cells";
import { useFromWorkbook } from "../hooks";
import type { Workbook } from "../workbook";
import { Message } from "./display";

/** The sheet's number for the row straight under the cells, if it has a figure in each of their columns. */
async function figuresUnder(workbook: Workbook, cells: ChosenCells): Promise<number | null> {
  const place = await locate(workbook, cells);
  const row = place.row + place.rows;
  if (row >= SHEET_ROWS) return null;
  const [under] = await workbook.values({ ...place, row, rows: 1 });
  return under.every((cell) => /^[-+]?\.?\d/.test(String(cell))) ? row + 1 : null;
}

/** A name does not grow when terms or ages are added under its cells, and a curve or a scale is whole without them. */
export function RowsUnder({ cells }: { cells: ChosenCells }): ReactElement | null {
  const row = useFromWorkbook(cells, figuresUnder);
  return typeof row === "number" ? (
    <Message intent="warning">
      Row {row} has figures, but is under {referenceOf(cells)} and is not used. If it belongs there, select all the rows
      and use those.
    </Message>
  ) : null;
}
