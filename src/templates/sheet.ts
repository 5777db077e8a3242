// What is to be written to a sheet, in terms that Excel, the preview and an .xlsx file can all follow.
import { type Box, boxAt, type Cell } from "./address";

/** Only this is ever written as a formula. A string is text, whatever it starts with. */
export interface Formula {
  /** Without its equals sign. */
  readonly formula: string;
}

export type Content = number | string | Formula;

export const formula = (text: string): Formula => ({ formula: text });

export const isFormula = (content: Content | undefined): content is Formula => typeof content === "object";

export interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "right";
  /** A number format, as Excel writes it. */
  readonly format?: string;
}

export const LOOKS = {
  title: { bold: true, size: 15, colour: "#1F4E5F" },
  note: { colour: "#555555" },
  caption: { bold: true, colour: "#1F4E5F" },
  header: { bold: true, colour: "#FFFFFF", fill: "#1F4E5F", align: "right" },
  input: { colour: "#0B3D91", fill: "#FFF6D6" },
} as const satisfies Record<string, Look>;

export const decimals = (places: number): Look => ({ format: places ? `#,##0.${"0".repeat(places)}` : "#,##0" });

export const SCIENTIFIC: Look = { format: "0.0E+00" };

/** Contents, a look, or both, for a box of cells. Later patches lie over earlier ones. */
export interface Patch extends Box {
  readonly cells?: readonly (readonly Content[])[];
  readonly look?: Look;
}

export interface SheetPlan {
  readonly name: string;
  readonly patches: readonly Patch[];
  /** In characters. */
  readonly widths: readonly number[];
  readonly frozenRows: number;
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

/** Calls `visit` for every cell of every patch, in order. */
export function eachCell(
  patches: readonly Patch[],
  visit: (cell: Cell, content: Content | undefined, look: Look | undefined) => void,
): void {
  for (const { row, column, rows, columns, cells, look } of patches) {
    for (let r = 0; r < rows; r++)
      for (let c = 0; c < columns; c++) visit({ row: row + r, column: column + c }, cells?.[r][c], look);
  }
}

/** Text as a formula quotes it. */
export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A call to one of our functions. An undefined argument is left out. */
export function life(name: string, ...args: (string | number | undefined)[]): string {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return `LIFE.${name}(${given.map((arg) => (typeof arg === "number" ? String(arg).toUpperCase() : (arg ?? ""))).join(",")})`;
}
