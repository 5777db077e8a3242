import { columnIndex, columnName } from "../read/cells";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A cell, counted from 0. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

export interface Box extends Cell {
  readonly rows: number;
  readonly columns: number;
}

export interface Place extends Box {
  readonly sheet: string;
}

export const a1 = ({ row, column }: Cell): string => `${columnName(column)}${row + 1}`;

export const fixedA1 = ({ row, column }: Cell): string => `$${columnName(column)}$${row + 1}`;

export function boxName(box: Box, name = a1): string {
  const end = { row: box.row + box.rows - 1, column: box.column + box.columns - 1 };
  return box.rows * box.columns === 1 ? name(box) : `${name(box)}:${name(end)}`;
}

export const onSheet = (sheet: string, address: string): string => `'${sheet.replaceAll("'", "''")}'!${address}`;

/** As a formula refers to it. */
export const referenceTo = (place: Place): string => onSheet(place.sheet, boxName(place, fixedA1));

/** As a person would write it. */
export const placeName = (place: Place): string => `${place.sheet}!${boxName(place)}`;

/** From an address such as B5 or $A$7:$B$207. */
export function boxAt(address: string): Box {
  const [start, end = start] = address.split(":").map((part) => ({
    row: Number(part.replace(/\D/g, "")) - 1,
    column: columnIndex(part.replace("$", "")),
  }));
  return { ...start, rows: end.row - start.row + 1, columns: end.column - start.column + 1 };
}

const REFERENCE = /^=?(?:'((?:[^'[]|'')+)'|([^'[!(#]+))!(\$[A-Z]+\$\d+(?::\$[A-Z]+\$\d+)?)$/;

/** The place that a formula refers to, if it is just one fixed block of cells. */
export function placeIn(formula: string): Place | undefined {
  const [, quoted, plain, address] = REFERENCE.exec(formula) ?? [];
  return address ? { sheet: plain ?? quoted.replaceAll("''", "'"), ...boxAt(address) } : undefined;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.row < b.row + b.rows &&
  b.row < a.row + a.rows &&
  a.column < b.column + b.columns &&
  b.column < a.column + a.columns;
