/** Rows of cells, as Excel or a file gives them. */
export type Grid = readonly (readonly unknown[])[];

/** What is written to a sheet. */
export type Plain = string | number;

export const isBlank = (cell: unknown): boolean =>
  cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");

/** Some Excels send a blank cell as 0. */
export const mayBeBlank = (cell: unknown): boolean => cell === 0 || isBlank(cell);

/** An error cell arrives as an object, in one of two shapes. */
export function textOf(cell: unknown): string {
  if (typeof cell !== "object" || cell === null) return String(cell ?? "").trim();
  const { code, basicValue } = cell as { code?: unknown; basicValue?: unknown };
  return String(basicValue ?? code ?? "#VALUE!");
}

export const isText = (cell: unknown): cell is string => typeof cell === "string" && !isBlank(cell);

/** A row's texts, as one line. */
export const lineOf = (row: readonly unknown[]): string =>
  row.map(textOf).filter(Boolean).join(" ").replace(/\s+/g, " ");

const WITHHELD = /^\s*(#?n\/?a|not (applicable|available)|suppressed)\s*$/i;

/** An error, such as #DIV/0! or N/A, that has been pasted as text. */
export const isErrorText = (text: string): boolean => text.startsWith("#") || WITHHELD.test(text);

/** What publishers print where they have no figure. */
export const isMissing = (cell: unknown): boolean =>
  isBlank(cell) ||
  (typeof cell === "string" && (/^\s*([-–—.…:/x*]{1,3}|nan|null)\s*$/i.test(cell) || WITHHELD.test(cell)));

export const widthOf = (grid: Grid): number => grid.reduce((width, row) => Math.max(width, row.length), 0);

export const columnOf = (grid: Grid, column: number): unknown[] => grid.map((row) => row[column]);

export const flip = (grid: Grid): unknown[][] =>
  Array.from({ length: widthOf(grid) }, (_, column) => columnOf(grid, column));

/** Without accents, and with subscripts and the micro sign as plain letters. */
export const unaccented = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").trim();

/** The letters of a column that is counted from 0. */
export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** The column, from 0, of a reference such as AB12. */
export const columnIndex = (reference: string): number =>
  [...(/^[A-Z]{1,3}/i.exec(reference)?.[0].toUpperCase() ?? "A")].reduce(
    (n, letter) => 26 * n + letter.charCodeAt(0) - 64,
    0,
  ) - 1;
