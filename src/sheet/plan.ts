// What is to be written to a workbook, in terms that Excel, the preview and an .xlsx file can all follow.
import { type Box, boxAt, type Cell, type Place } from "./address";
import type { Content } from "./formula";
import type { Look } from "./looks";

/** Contents, a look, or both, for a box of cells. Later patches lie over earlier ones. */
export interface Patch extends Box {
  readonly cells?: readonly (readonly Content[])[];
  readonly look?: Look;
}

/** The choices are in cells, since a typed list would depend on the user's list separator. */
export interface DropDown extends Box {
  readonly choices: Place;
}

export interface Series {
  /** As the cell above `y` has it. */
  readonly name: string;
  readonly x: Place;
  readonly y: Place;
  /** Points alone, with no line. */
  readonly dots?: boolean;
}

export interface Chart {
  readonly kind: "scatter" | "columns";
  readonly title: string;
  readonly x: { readonly title: string; readonly slanted?: boolean };
  readonly y: { readonly title: string; readonly format: string; readonly log?: boolean; readonly most?: number };
  readonly series: readonly Series[];
  /** The cells that it covers. */
  readonly over: Box;
}

export interface SheetPlan {
  readonly name: string;
  readonly patches: readonly Patch[];
  /** In characters. */
  readonly widths: readonly number[];
  readonly frozenRows: number;
  /** For whole columns, under the patches, so that they hold for any number of rows. */
  readonly columnLooks?: readonly Look[];
  readonly dropDowns?: readonly DropDown[];
  readonly charts?: readonly Chart[];
  readonly hideGrid?: boolean;
}

export interface BookPlan {
  /** The first is the one that is shown. */
  readonly sheets: readonly SheetPlan[];
  /** Each defined name with its formula, after the names that it uses. */
  readonly names: Readonly<Record<string, string>>;
}

/** Rows of contents, all of one length, from a cell. */
export function put(at: string | Cell, cells: readonly (readonly Content[])[], look?: Look): Patch {
  const { row, column } = typeof at === "string" ? boxAt(at) : at;
  return { row, column, rows: cells.length, columns: cells[0].length, cells, look };
}

/** A look for a box; or with none, a claim on the cells into which a formula will spill. */
export const paint = (box: string | Box, look?: Look): Patch => ({
  ...(typeof box === "string" ? boxAt(box) : box),
  look,
});

/** The smallest box that holds all the patches. */
export function extentOf(patches: readonly Patch[]): Box {
  const least = (edge: (patch: Patch) => number): number =>
    patches.reduce((a, patch) => Math.min(a, edge(patch)), Infinity);
  const [row, column] = [least((patch) => patch.row), least((patch) => patch.column)];
  return {
    row,
    column,
    rows: -least((patch) => -patch.row - patch.rows) - row,
    columns: -least((patch) => -patch.column - patch.columns) - column,
  };
}

export interface PlannedCell extends Cell {
  content?: Content;
  look?: Look;
}

/** Each cell that the patches give a content or a look, with the look of its column beneath its own. */
export function cellsOf(patches: readonly Patch[], columnLooks: readonly Look[] = []): PlannedCell[] {
  const planned = new Map<string, PlannedCell>();
  for (const { row, column, rows, columns, cells, look } of patches.filter((patch) => patch.cells ?? patch.look)) {
    for (let r = row; r < row + rows; r++)
      for (let c = column; c < column + columns; c++) {
        const cell = planned.get(`${r} ${c}`) ?? { row: r, column: c };
        if (cells) cell.content = cells[r - row][c - column];
        if (look) cell.look = { ...(cell.look ?? columnLooks[c]), ...look };
        planned.set(`${r} ${c}`, cell);
      }
  }
  return [...planned.values()];
}
