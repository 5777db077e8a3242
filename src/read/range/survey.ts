// A first look at a range: which way it lies, where its header ends, and what each column is called.
import { refuse } from "../../core/errors";
import { MAX_ROWS } from "../../core/limits";
import { isFigure } from "../age";
import { flip, type Grid, isBlank, isErrorText, mayBeBlank, widthOf } from "../cells";
import { isKind, type Role, roleOf } from "../header";

export interface Heading {
  readonly column: number;
  readonly role?: Role;
  /** The text above the column, nearest first. */
  readonly texts: readonly string[];
}

export interface Survey {
  /** The range, turned if need be so that ages run down. */
  readonly grid: Grid;
  readonly across: boolean;
  readonly length: number;
  /** The columns that hold figures. */
  readonly headings: readonly Heading[];
  readonly titles: readonly string[];
  readonly headerRow?: number;
  /** The first row that may be data. */
  readonly start: number;
}

/** Titles and notes may add this many rows to the longest table. */
const MARGIN = 100;

const isSomeFigure = (cell: unknown): boolean => cell !== 0 && isFigure(cell);
const isText = (cell: unknown): cell is string => typeof cell === "string" && !isBlank(cell) && !isFigure(cell);

/** Two rows of zeros are kept, since one closes a table and several may be blanks. */
function trimmed(grid: Grid): Grid {
  const rows = grid.slice(0, grid.findLastIndex((row) => !row.every(mayBeBlank)) + 3);
  return rows.length > MAX_ROWS + MARGIN ? refuseLength(rows.length - 2) : rows;
}

export const refuseLength = (rows: number): never =>
  refuse(`The table has about ${rows.toLocaleString("en")} rows. Give at most 10,000.`);

function liesAcross(grid: Grid): boolean {
  const isHeader = (line: readonly unknown[]): boolean => {
    const roles = line.slice(0, MARGIN).map(roleOf);
    return roles.includes("age") && roles.some((role) => role && role !== "age");
  };
  const corner = grid.slice(0, MARGIN).map((row) => row.slice(0, MARGIN));
  if (corner.some(isHeader)) return false;
  const columns = flip(corner);
  const used = (lines: Grid): number => lines.filter((line) => line.some(isSomeFigure)).length;
  return columns.some(isHeader) || used(columns) > Math.max(used(corner), used(corner) > 1 ? 2 : 1);
}

/** The first row with figures in more than one column, or in any if no row has more. */
function firstDataRow(grid: Grid): number {
  const isData = (row: readonly unknown[]): boolean => {
    const figures = row.filter(isSomeFigure).length;
    return figures > 1 || (figures === 1 && row.filter(isFigure).length > 1 && !row.some(isText));
  };
  const wide = grid.findIndex(isData);
  return wide >= 0 ? wide : grid.findIndex((row) => row.some(isSomeFigure));
}

export function survey(range: Grid, across = liesAcross(range)): Survey {
  const grid = trimmed(across ? flip(trimmed(range)) : range);
  const first = firstDataRow(grid);
  if (first < 0)
    refuse(
      "table has no numbers. Select a column of ages and a column of l or q, or name a built-in table such as SULT.",
    );
  const body = grid.slice(first);
  const enough = Math.min(2, body.filter((row) => row.some(isSomeFigure)).length - 1);
  const above = grid.slice(0, first);
  const columns = Array.from({ length: widthOf(grid) }, (_, column) => column).filter((column) => {
    const figures = body.filter((row) => isSomeFigure(row[column])).length;
    return (
      figures >= Math.max(1, enough) || isKind(roleOf(above.at(-1)?.[column])) || (figures > 0 && body.length <= 3)
    );
  });

  // Text alone over the first column is a title, unless it is short enough to be that column's name.
  const isTitle = (row: readonly unknown[]): boolean => {
    const texts = row.filter(isText);
    const namesAge = roleOf(texts[0]) === "age" && texts[0].length < 16;
    return columns.length > 1 && texts.length === 1 && row.findIndex(isText) <= columns[0] && !namesAge;
  };
  const headers = above.filter((row) => !isTitle(row)).reverse();
  const headings = columns.map((column) => {
    const texts = headers.map((row) => row[column]).filter(isText);
    return { column, texts, role: texts.map(roleOf).find(Boolean) };
  });
  const headerRow = above.findLastIndex((row) =>
    columns.some((column) => isText(row[column]) && !isErrorText(row[column])),
  );
  const named = above.findLastIndex((row) => !isTitle(row) && row.some(roleOf));
  return {
    grid,
    across,
    length: across ? widthOf(range) : range.length,
    headings,
    titles: above.filter(isTitle).flat().filter(isText),
    headerRow: named >= 0 ? named : headerRow >= 0 ? headerRow : undefined,
    start: named + 1,
  };
}
