import { refuse, show } from "../../core/errors";
import { MAX_ROWS } from "../../core/limits";
import { ageIn, type AgeLabel } from "../age";
import { isBlank, isMissing, mayBeBlank, textOf } from "../cells";
import { isNumeric } from "../number";
import { type Heading, refuseLength, type Survey } from "./survey";

/**
 * The column of ages: the one so headed, else the only unnamed one that could be, else the first of several unnamed.
 */
export function ageHeading({ headings, grid, start }: Survey): Heading | undefined {
  const named = headings.find(({ role }) => role === "age");
  if (named || headings.length < 2) return named;
  const unnamed = headings.filter(({ role }) => !role);
  if (unnamed.length === headings.length) return headings[0];
  const rising = unnamed.filter(({ column }) => {
    const ages = grid.slice(start).flatMap((row) => (row[column] === 0 ? [] : (ageIn(row[column])?.age ?? [])));
    return ages.length > 0 && ages.every((age, k) => k === 0 || age > ages[k - 1]);
  });
  if (rising.length > 1) refuse('More than one column could be the ages. Head the right one "age".');
  return rising[0];
}

/** The rows that have an age, from the first with a value in any of `columns` to the last, and their ages. */
export function agedRows(
  { grid, start }: Survey,
  ageColumn: number,
  columns: readonly number[],
): { rows: number[]; labels: AgeLabel[] } {
  const cellsAt = (row: number): unknown[] => columns.map((column) => grid[row][column]);
  const labelAt = (row: number): AgeLabel | undefined => ageIn(grid[row][ageColumn]);
  const all: number[] = [];
  for (let row = start; row < grid.length; row++) {
    const emptyRow = mayBeBlank(grid[row][ageColumn]) && cellsAt(row).every(mayBeBlank);
    const title = !all.length && grid[row][ageColumn] === 0 && !cellsAt(row).some(isNumeric);
    if (!emptyRow && !title) all.push(row);
  }
  const first = all.findIndex((row) => labelAt(row) && !cellsAt(row).every(isBlank));
  let last = all.findLastIndex((row) => labelAt(row) && cellsAt(row).some(isNumeric));
  if (first < 0 || last < 0)
    refuse("table has no row with both an age and a value. Select the ages and the values together.");
  // Text just after the last number is a fault if its age carries on the table, and a footnote if not.
  const carriesOn = (k: number): boolean => (labelAt(all[k])?.age ?? -1) > (labelAt(all[k - 1])?.age ?? Infinity);
  while (last + 1 < all.length && carriesOn(last + 1) && !cellsAt(all[last + 1]).every(isMissing)) last++;

  const rows = all.slice(first, last + 1).filter((row) => {
    if (labelAt(row)) return true;
    if (cellsAt(row).every((cell) => cell === 0 || !isNumeric(cell))) return false;
    return refuse(`Row ${row + 1} has a value, but its age is ${show(textOf(grid[row][ageColumn]))}. Give it an age.`);
  });
  if (rows.length > MAX_ROWS) refuseLength(rows.length);
  return { rows, labels: rows.flatMap((row) => labelAt(row) ?? []) };
}
