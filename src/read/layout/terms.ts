// Where a grid has figures beside terms, as a curve of interest does, with the words that stand round them.
import { tabulate } from "../../core/numeric/arrays";
import { flip, type Grid, isText, lineOf, mayBeBlank, widthOf } from "../cells";
import { isNumeric } from "../number";
import { tenorIn, termsPerYear } from "../words/interest";
import { yearOf } from "../words/people";
import { roleOf } from "../words/roles";

/** One column of figures beside terms. Where the terms run across, rows and columns are exchanged throughout. */
export interface Strip {
  /** Its place in the sheet, from 0. */
  readonly index: number;
  /** The cells over it, nearest first. */
  readonly headers: readonly unknown[];
  readonly cells: readonly unknown[];
}

export interface TermBlock {
  /** The cells where the terms should be, from just under their header. */
  readonly terms: readonly unknown[];
  readonly firstRow: number;
  readonly column: number;
  /** How many of the terms make a year. */
  readonly perYear: number;
  readonly strips: readonly Strip[];
  /** The lines above it, from the top. */
  readonly titles: readonly string[];
  readonly across: boolean;
}

/** The cell over a column of terms. */
export interface Corner {
  readonly row: number;
  readonly column: number;
}

const isTerm = (cell: unknown): boolean => isNumeric(cell) || tenorIn(cell) !== undefined;

/** In any script. */
export const hasDigit = (cell: unknown): boolean => typeof cell === "string" && /\p{Nd}/u.test(cell);

const isWords = (cell: unknown): cell is string => isText(cell) && !isTerm(cell);

/** Units or empty rows may come between a header and its first term. */
const MOST_BETWEEN = 10;

/** Each header that says "term", or the like, and has one under it. */
export function headedCorners(grid: Grid): Corner[] {
  const corners: Corner[] = [];
  grid.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!termsPerYear(cell)) return;
      const below = grid.slice(row + 1, row + 1 + MOST_BETWEEN).map((line) => line[column]);
      const next = below.find((one) => (one !== 0 && isTerm(one)) || termsPerYear(one));
      if (next === undefined ? below.includes(0) : isTerm(next)) corners.push({ row, column });
    }),
  );
  return corners;
}

const filled = (cells: readonly unknown[]): unknown[] => cells.filter((cell) => !mayBeBlank(cell));

/** The rows over a header, back to the last of any figures above. */
function rowsOver(grid: Grid, row: number, column: number): Grid {
  const above = grid.slice(Math.max(0, row - 30), Math.max(0, row));
  return above.slice(above.findLastIndex((cells) => cells[column] !== 0 && isTerm(cells[column])) + 1);
}

const titlesOver = (grid: Grid, row: number, column: number): string[] =>
  rowsOver(grid, row, column)
    .map(filled)
    .flatMap((cells) => (cells.length && cells.length <= 2 ? lineOf(cells) : []));

/** The rows of headers above the nearest. Their figures are parameters, but a year stands over all its months. */
function upperHeaders(rows: Grid, column: number, width: number, hasNearest: boolean): Grid {
  const isHeaders = (cells: readonly unknown[]): boolean =>
    filled(cells).length > 2 || filled(cells.slice(column + 1)).some((cell) => !hasNearest || yearOf(cell));
  return rows.filter(isHeaders).map((cells) => {
    let year: number | undefined;
    return tabulate(width, (k) => {
      if (!mayBeBlank(cells[k])) year = yearOf(cells[k]);
      return year ?? (isWords(cells[k]) ? cells[k] : "");
    });
  });
}

/** `sheet` is given if `grid` is that sheet turned. */
function blockAt(grid: Grid, corners: readonly Corner[], corner: Corner, sheet?: Grid): TermBlock {
  const { row, column } = corner;
  const beside = corners.filter((one) => one.row === row);
  const below = corners.find((one) => one.column === column && one.row > row)?.row;
  const between = grid.slice(row + 1, below);
  // A line of units, or more headers, may follow the header.
  const isFigures = (cells: readonly unknown[]): boolean =>
    mayBeBlank(cells[column])
      ? cells.some(isTerm) && !cells.some(isWords)
      : cells.some(isTerm) || hasDigit(cells[column]);
  const skipped = Math.max(0, between.findIndex(isFigures));
  const ages = between.findIndex((cells, k) => k > skipped && isText(cells[column]) && roleOf(cells[column]) === "age");
  const rows = between.slice(skipped, ages < 0 ? undefined : ages);
  const perYear = termsPerYear(grid[row]?.[column]);
  const nearest = sheet ? 0 : perYear ? row : row + 1;
  const upper = upperHeaders(rowsOver(grid, nearest, column), column, widthOf(rows), perYear !== undefined);
  const over = [...upper, ...grid.slice(nearest, row + 1 + skipped)].reverse();
  const from = beside.length > 1 ? column : 0;
  const to = beside.find((one) => one.column > column)?.column ?? widthOf(rows);
  const strips = tabulate(to - from, (k) => from + k)
    .filter((index) => index !== column && !(sheet && index < column))
    .map((index) => ({
      index,
      headers: over.map((cells) => cells[index]).filter((cell) => !mayBeBlank(cell)),
      cells: rows.map((cells) => cells[index]),
    }))
    .filter(({ headers, cells }) => headers.length || !cells.every(mayBeBlank));
  return {
    terms: rows.map((cells) => cells[column]),
    firstRow: row + 1 + skipped,
    column,
    perYear: perYear ?? 1,
    strips,
    titles: sheet ? titlesOver(sheet, column, 0) : titlesOver(grid, row, column),
    across: sheet !== undefined,
  };
}

/** A larger figure is a calendar year or a date. */
export const LONGEST_TERM = 250;

/** The blocks whose terms run down; or across, if what runs down is nothing or dates. */
export function termBlocksIn(sheet: Grid, cornersIn = headedCorners): TermBlock[] {
  const down = cornersIn(sheet).map((corner, _, all) => blockAt(sheet, all, corner));
  if (down.some(({ terms }) => !(Number(terms.find(isTerm)) > LONGEST_TERM))) return down;
  const turned = flip(sheet);
  const across = cornersIn(turned).map((corner, _, all) => blockAt(turned, all, corner, sheet));
  return across.length ? across : down;
}
