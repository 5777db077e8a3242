// Desktop Excel sends an empty cell as 0.
import { isFigure } from "../age";
import { type Grid, isText } from "../cells";
import { roleOf } from "../words/roles";
import { yearOf } from "../words/people";

const isSomeFigure = (cell: unknown): boolean => cell !== 0 && isFigure(cell);

/** Age 0 with a rate of 0 looks like an empty row, but leads into ages 1 and 2, or 1 and 5. */
function isBirth(row: readonly unknown[], next: readonly unknown[] = [], later?: readonly unknown[]): boolean {
  const leadsOn = (cell: unknown, k: number): boolean =>
    cell === 0 && next[k] === 1 && (!later || later[k] === 2 || later[k] === 5);
  return row.some(leadsOn) && row.every((cell, k) => !isText(cell) || isText(next[k]));
}

function isHeading(row: readonly unknown[]): boolean {
  const figures = row.filter(isSomeFigure);
  if (!figures.length || row.some((cell) => roleOf(cell) === "age")) return true;
  const years = figures.map(yearOf);
  return (years.length > 1 || row.some(isText)) && years.every((year, k) => year && year >= (years[k - 1] ?? 0));
}

/**
 * The grid with those zeros emptied that cannot be figures: in titles, headers, notes and empty rows. A header keeps
 * the 0 that begins a run of durations.
 */
export const withoutBlankZeros = (grid: Grid): Grid =>
  grid.map((row, r) =>
    row.includes(0) && isHeading(row) && !isBirth(row, grid[r + 1], grid[r + 2])
      ? row.map((cell, k) => (cell === 0 && !(k > 0 && /^1\+?$/.test(String(row[k + 1]))) ? "" : cell))
      : row,
  );
