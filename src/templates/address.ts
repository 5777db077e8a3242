import { columnIndex, columnName } from "../read/cells";

/** A cell, counted from 0. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface Box extends Cell {
  readonly rows: number;
  readonly columns: number;
}

export const a1 = ({ row, column }: Cell): string => `${columnName(column)}${row + 1}`;

export const fixedA1 = ({ row, column }: Cell): string => `$${columnName(column)}$${row + 1}`;

export function boxName(box: Box, name = a1): string {
  const end = { row: box.row + box.rows - 1, column: box.column + box.columns - 1 };
  return box.rows * box.columns === 1 ? name(box) : `${name(box)}:${name(end)}`;
}

export const onSheet = (sheet: string, address: string): string => `'${sheet.replaceAll("'", "''")}'!${address}`;

/** From an address such as B5 or $A$7:$B$207. */
export function boxAt(address: string): Box {
  const [start, end = start] = address.split(":").map((part) => ({
    row: Number(part.replace(/\D/g, "")) - 1,
    column: columnIndex(part.replace("$", "")),
  }));
  return { ...start, rows: end.row - start.row + 1, columns: end.column - start.column + 1 };
}

export const overlap = (a: Box, b: Box): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;
