// Where a grid has figures beside terms, as a curve of interest does, with the words that stand round them.
import { tabulate } from "../../core/numeric/arrays";
import { flip, type Grid, isText, lineOf, mayBeBlank, textOf, widthOf } from "../cells";
import { isNumeric } from "../number";
import { tenorIn, termsPerYear } from "../words/interest";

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

export const isTerm = (cell: unknown): boolean => isNumeric(cell) || tenorIn(cell) !== undefined;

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

/** The rows of words alone that stand directly over a block. */
function titlesOver(grid: Grid, row: number): string[] {
  const above = grid.slice(Math.max(0, row - 30), row);
  const end = above.findLastIndex((cells) => isTerm(cells.find((cell) => !mayBeBlank(cell))));
  return above
    .slice(end + 1)
    .map((cells) => lineOf(cells.filter((cell) => cell !== 0)))
    .filter(Boolean);
}

function blockAt(grid: Grid, corners: readonly Corner[], corner: Corner, sheet?: Grid): TermBlock {
  const { row, column } = corner;
  const beside = corners.filter((one) => one.row === row);
  const below = corners.find((one) => one.column === column && one.row > row)?.row;
  const between = grid.slice(row + 1, below);
  // A line of units may follow the header, and the next block's titles precede its own.
  const skipped = Math.max(
    0,
    between.findIndex((cells) => cells.some(isTerm) && !cells.some((cell, k) => !cells[column] && k && isWords(cell))),
  );
  const rows = between.slice(skipped);
  const over = grid.slice(sheet ? 0 : row, row + 1 + skipped).toReversed();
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
    perYear: termsPerYear(textOf(grid[row]?.[column]).replace(/:$/, "")) ?? 1,
    strips,
    titles: sheet ? titlesOver(sheet, column) : titlesOver(grid, row),
    across: sheet !== undefined,
  };
}

/** The blocks whose terms run down or, if there are none, across. */
export function termBlocksIn(sheet: Grid, cornersIn = headedCorners): TermBlock[] {
  const down = cornersIn(sheet);
  if (down.length) return down.map((corner) => blockAt(sheet, down, corner));
  const turned = flip(sheet);
  const across = cornersIn(turned);
  return across.map((corner) => blockAt(turned, across, corner, sheet));
}
